import { prepare } from './prepare.js';

await prepare();

// The server runs in this very process, so it gets every signal and its exit status is npm's.
// npm starts scripts in the project's folder, but a relative --data means the folder where the user typed it.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'serve');
await import('../bin/hubbub.js');
