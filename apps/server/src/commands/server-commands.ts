import { type Command, InvalidArgumentError, Option } from 'commander';
import { defaultDataFolder } from '../data-folder/data-folder.ts';
import { EXPORT_FORMATS } from '../export/format-names.ts';
import { PlainError } from '../plain-error.ts';

export interface ServeFlags {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly publicUrl?: string;
}

/** Desktop HubNet's port, which a school's firewall may have open already. */
const DEFAULT_PORT = 9173;
const DATABASE_HELP = '\nSet DATABASE_URL to use your own PostgreSQL in place of the embedded one.';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function parsePublicUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new InvalidArgumentError(
      'Give an http or https address with no path, such as https://hubbub.school.example.',
    );
  }
  return url.origin;
}

const dataOption = (): Option =>
  new Option('--data <dir>', "the folder for the database and the classes' files").default(defaultDataFolder());

function withServeFlags(command: Command): Command {
  return command
    .option('--port <n>', 'the port to listen on; 0 takes a free one', parsePort, DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on', (text) => text.replace(/^\[(.*)\]$/, '$1'), '0.0.0.0')
    .addOption(dataOption())
    .option('--public-url <url>', 'the address that people use, for join links and invitations', parsePublicUrl)
    .addHelpText('after', DATABASE_HELP);
}

function report(error: unknown): void {
  console.error(error instanceof PlainError ? error.message : error);
  process.exitCode = 1;
}

export function addServerCommands(program: Command): void {
  withServeFlags(program.command('serve').description('Run the server.')).action(async (flags) => {
    await (await import('./serve.ts')).serve(flags).catch(report);
  });

  withServeFlags(program.command('host').description('Run the server with one class, ready to join.'))
    .argument('<model>', 'a .nlogo or .nlogox file')
    .option('--json', 'print the code and the links as one line of JSON')
    .option('--new', 'end the unfinished class of this model, and start a new one')
    .action(async (model, flags) => {
      await (await import('./host.ts')).host(model, flags).catch(report);
    });

  program
    .command('export')
    .description("Print a class's events, whether or not the server is running.")
    .argument('<code>', 'a class code; the latest class with it is taken')
    .addOption(new Option('--format <format>', 'how to write the events').choices(EXPORT_FORMATS).default('jsonl'))
    .addOption(dataOption())
    .addHelpText('after', DATABASE_HELP)
    .action(async (code, flags) => {
      await (await import('./export.ts')).exportSession(code, flags).catch(report);
    });
}
