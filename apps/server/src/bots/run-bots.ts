import { stopSignal } from '../commands/signals.ts';
import type { BotFlags, JoinLink } from './command.ts';
import { type RehearsalResult, rehearse } from './rehearsal.ts';

const REACH_PATIENCE_MS = 10_000;

/** Runs `hubbub bots`, and returns its exit status: 1 unless every bot joined. */
export async function runBots(link: JoinLink, { json, ...plan }: BotFlags): Promise<number> {
  const { count, rate } = plan;
  // A student's connection would try for ever, as it should on bad Wi-Fi.
  const problem = await findUnreachable(link.serverUrl);
  if (problem) {
    console.error(`${link.serverUrl} cannot be reached (${problem}). Check the link, and that the server is running.`);
    return 1;
  }
  const onJoined = (joined: number): void => console.error(`${joined} of ${count} bots joined.`);
  const { problems, ...figures } = await rehearse({ ...link, ...plan, onJoined, signal: stopSignal() });
  for (const { message, count: times } of problems) console.error(times > 1 ? `${message} (${times} times)` : message);
  if (figures.joined > 0 && figures.sent === 0 && rate > 0) {
    console.error('Nothing was sent: the activity has not started, or its students have no controls.');
  } else if (figures.fetched < figures.acknowledged) {
    const missed = figures.acknowledged - figures.fetched;
    console.error(`The model never fetched ${missed} of the inputs, so they have no latency. Is its go button down?`);
  }
  if (json) console.log(JSON.stringify(figures));
  else if (figures.joined > 0) console.log(describe(figures));
  return figures.joined === count ? 0 : 1;
}

async function findUnreachable(serverUrl: string): Promise<string | undefined> {
  try {
    const signal = AbortSignal.timeout(REACH_PATIENCE_MS);
    await fetch(`${serverUrl}/socket.io/`, { method: 'HEAD', redirect: 'manual', signal });
    return undefined;
  } catch (error) {
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    return cause?.code ?? cause?.message ?? message;
  }
}

function describe(figures: Omit<RehearsalResult, 'problems'>): string {
  const { joined, joinMs, sent, acknowledged, fetched, latencyMs, bytesPerClientPerSecond } = figures;
  return [
    `Joined    ${joined} in ${(joinMs / 1000).toFixed(1)} s`,
    `Inputs    ${sent} sent, ${acknowledged} stored, ${fetched} fetched by the model`,
    `Latency   ${fetched > 0 ? `median ${latencyMs.p50} ms, 99th percentile ${latencyMs.p99} ms` : 'not measured'}`,
    `Received  ${(bytesPerClientPerSecond / 1000).toFixed(1)} kB a second for each student`,
  ].join('\n');
}
