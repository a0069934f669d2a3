// The engine's opening time, memory and scaling. See docs/performance.md. Give it a folder to time the opening of the
// models in there instead of the built-in activities.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openModel } from 'hubbub';
import { LISTS, MEMORY, modelFile, SCALING } from './models.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'hubbub-bench-'));
const POPULATIONS = [200, 2000, 20_000];
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function save(code) {
  const path = join(scratch, 'model.nlogox');
  writeFileSync(path, modelFile(code));
  return path;
}

function time(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** Opens a model in a new process, and runs some commands there. */
function inNewProcess(path, commands = '') {
  const script = `
    import { openModel } from 'hubbub';
    const start = performance.now();
    const model = await openModel(process.argv[1]);
    const openingMs = performance.now() - start;
    model.command(process.argv[2]);
    console.log(JSON.stringify({ openingMs, peakMb: process.resourceUsage().maxRSS / 1024 }));`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script, path, commands], { cwd: root }),
  );
}

async function opening(folder) {
  const opened = [];
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => /\.nlogox?$/.test(file))) {
    const [path, start] = [join(folder, name), performance.now()];
    const opens = await openModel(path).then(Boolean, () => false);
    if (opens) opened.push({ path, ms: performance.now() - start });
  }
  opened.sort((a, b) => a.ms - b.ms);
  const describe = ({ path, ms }) => {
    const cold = median([0, 1, 2].map(() => inNewProcess(path).openingMs));
    return `${cold.toFixed(0)} ms in a new process, ${ms.toFixed(0)} ms after the others`;
  };
  console.log(`Opening, median of ${opened.length}: ${describe(opened[opened.length >> 1])}`);
  console.log(`Opening, slowest: ${describe(opened.at(-1))}`);
}

/** The best of several runs of the same 50 ticks, so that the compiler has warmed up. */
async function tickMs(code, agents) {
  const model = await openModel(save(code));
  const runs = Array.from({ length: agents > 10_000 ? 3 : 8 }, () => {
    model.command(`random-seed 1 setup ${agents} repeat 20 [ go ]`);
    return time(() => model.command('repeat 50 [ go ]'));
  });
  return Math.min(...runs) / 50;
}

try {
  await opening(process.argv[2] ?? join(root, 'activities'));
  for (const [name, { code, commands }] of Object.entries(MEMORY)) {
    console.log(
      `${name}: ${inNewProcess(save(code), commands).peakMb.toFixed(0)} MB for the whole process at its peak`,
    );
  }
  for (const [name, { code }] of Object.entries(SCALING)) {
    const ticks = [];
    for (const agents of POPULATIONS) ticks.push(await tickMs(code, agents));
    const growth = (index) => (index > 0 ? ` (${(ticks[index] / ticks[index - 1]).toFixed(1)} times)` : '');
    const steps = ticks.map((ms, index) => `${ms.toFixed(3)} ms with ${POPULATIONS[index]}${growth(index)}`);
    console.log(`${name}, a tick: ${steps.join(', ')}`);
  }
  const lists = await openModel(save(LISTS));
  for (const builder of ['by-lput', 'by-fput']) {
    const best = (items) => Math.min(...[0, 1, 2].map(() => time(() => lists.command(`walk ${builder} ${items}`))));
    const times = [100_000, 1_000_000].map((items) => `${best(items).toFixed(0)} ms for ${items} items`);
    console.log(`Building a list ${builder.replace('-', ' ')} and walking it: ${times.join(', ')}`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
