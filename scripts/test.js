import { provideChromium } from './chromium.js';
import { prepare } from './prepare.js';
import { fail, runTool } from './run.js';

await prepare();
const options = { stdio: 'inherit', env: { ...process.env, HUBBUB_CHROMIUM: await provideChromium() } };

// Every step runs even after a failure, so that one run shows all that is wrong. Arguments go to vitest.
const vitest = ['run', ...(process.argv.length > 2 ? ['--passWithNoTests', ...process.argv.slice(2)] : [])];
const steps = [
  ['Linter', 'biome', ['check']],
  ['Type checker', 'tsc', []],
  ['Unit and integration tests', 'vitest', [...vitest, '--project', 'unit']],
  ['System and browser tests', 'vitest', [...vitest, '--project', 'system']],
];
const failed = [];
for (const [name, tool, args] of steps) {
  console.error(`\n${name}…`);
  if (!(await runTool(tool, args, options))) failed.push(name);
}
if (failed.length > 0) fail(`\nFailed: ${failed.join('; ')}.`);
console.error('\nEverything passed.');
