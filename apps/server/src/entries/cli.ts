import { Command } from 'commander';
import { addBotsCommand } from '../bots/command.ts';
import { addServerCommands } from '../commands/server-commands.ts';

// Each command loads its code in its action, so that `link` and `check` start without the server's libraries.
const program = new Command('hubbub').description("A classroom platform for NetLogo's participatory simulations.");

program
  .command('link')
  .description('Control a model from any language: one JSON request a line in, one JSON reply a line out.')
  .action(async () => {
    const { runLink } = await import('../controlling/link.ts');
    await runLink(new URL('./link-engine.js', import.meta.url));
  });
addServerCommands(program);
addBotsCommand(program);

program
  .command('check')
  .description("Compile models and their widgets' code. Prints file:line:column: message for each error.")
  .argument('<model...>', '.nlogo or .nlogox files')
  .action(async (paths: string[]) => {
    const { runCheck } = await import('../cli/check.ts');
    process.exitCode = await runCheck(paths);
  });

program
  .command('convert')
  .description('Rewrite a model as .nlogo or .nlogox.')
  .argument('<in>', 'the model to read')
  .argument('<out>', 'the file to write, whose ending names the format')
  .action(async (input: string, output: string) => {
    const { runConvert } = await import('../cli/convert.ts');
    process.exitCode = await runConvert(input, output);
  });

await program.parseAsync();
