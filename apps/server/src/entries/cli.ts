import { Command } from 'commander';

// Each command loads its code in its action, so that `link` and `check` start without the server's libraries.
const program = new Command('hubbub').description("A classroom platform for NetLogo's participatory simulations.");

await program.parseAsync();
