import { LIMITS } from '@hubbub/protocol';
import { type Command, InvalidArgumentError } from 'commander';

export interface JoinLink {
  readonly serverUrl: string;
  readonly code: string;
}

export interface BotFlags {
  readonly count: number;
  readonly seconds: number;
  readonly rate: number;
  readonly password?: string;
  readonly json?: boolean;
}

const DAY_SECONDS = 24 * 3600;

/** Takes a link as it may be copied from a projector: without its `http://`, or in another case. */
export function parseJoinLink(text: string): JoinLink {
  const address = text.includes('://') ? text.trim() : `http://${text.trim()}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const [, prefix, code] = /^(.*)\/join\/([\w-]+)\/?$/i.exec(url?.pathname ?? '') ?? [];
  if (!url || !code || !/^https?:$/.test(url.protocol)) {
    throw new InvalidArgumentError("Give the students' link, such as http://localhost:9173/join/CFH347.");
  }
  return { serverUrl: url.origin + prefix, code };
}

function numberWhere(isAllowed: (value: number) => boolean, advice: string): (text: string) => number {
  return (text) => {
    if (text.trim() === '' || !isAllowed(Number(text))) throw new InvalidArgumentError(advice);
    return Number(text);
  };
}

export function addBotsCommand(program: Command): void {
  const { studentsPerSession, inputsPerSecond } = LIMITS;
  const count = numberWhere(
    (value) => Number.isInteger(value) && value >= 1 && value <= studentsPerSession,
    `Give a whole number from 1 to ${studentsPerSession}.`,
  );
  const seconds = numberWhere((value) => value > 0 && value <= DAY_SECONDS, `Give more than 0, up to ${DAY_SECONDS}.`);
  const rate = numberWhere((value) => value >= 0 && value <= inputsPerSecond, `Give from 0 to ${inputsPerSecond}.`);
  program
    .command('bots')
    .description('Join a class with made-up students who use its controls, and report how quickly it answers.')
    .argument('<join-url>', "the students' link", parseJoinLink)
    .option('--count <n>', 'how many students', count, 10)
    .option('--seconds <s>', 'how long they play, once all have joined', seconds, 60)
    .option('--rate <per-second>', 'inputs a second from each; with 0 they only watch', rate, 2)
    .option('--password <text>', "the class's password, if the teacher set one")
    .option('--json', 'print the figures as one line of JSON')
    .action(async (link: JoinLink, flags: BotFlags) => {
      process.exitCode = await (await import('./run-bots.ts')).runBots(link, flags);
    });
}
