import { Command } from 'commander';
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

await program.parseAsync();
