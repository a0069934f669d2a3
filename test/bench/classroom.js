// What a class costs, and how quickly it answers, against a server that this starts. See docs/capacity.md.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { percentile, rehearse } from '../../apps/server/dist/bots.js';
import { rehearseApart } from './classroom/bots-apart.js';
import { weighPage } from './classroom/page-weight.js';
import { cpuMs, megabytes } from './classroom/processes.js';
import { OWN_ACTIVITY, withSchool } from './classroom/school.js';

const USAGE = `node test/bench/classroom.js [MODEL] [--rows ROW,ROW] [--seconds 20] [--minutes 30] [--setup COMMANDS] [--apart]
Rows: class, crowd, school, idle, launch, page and memory. All but memory run by default.`;
const RATE = 2;
const LAUNCHES = 5;
const MEMORY_SAMPLES = 30;
/** Memory has levelled off if the run's last third is no more than this above its middle third. */
const LEVEL_PERCENT = 5;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: 'string', default: 'class,crowd,school,idle,launch,page' },
    seconds: { type: 'string', default: '20' },
    minutes: { type: 'string', default: '30' },
    setup: { type: 'string' },
    apart: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});
const [seconds, minutes] = [Number(flags.seconds), Number(flags.minutes)];

const show = (name, text) => console.log(`  ${name.padEnd(34)}${text}`);
const mapValues = (object, change) => Object.entries(object).map(([name, value]) => change(value, name));
const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

function judge(name, value, limit, unit) {
  const holds = value !== null && value < limit;
  const figure = value === null ? 'none' : `${value.toFixed(1)} ${unit}`;
  show(name, `${figure.padEnd(14)}${holds ? 'under' : 'MISSES'} ${limit} ${unit}`);
  if (!holds) process.exitCode = 1;
}

/** Returns a function that gives the percentage of a core that each kind of process has used since now. */
function watchCpu(school) {
  const read = () =>
    new Map(
      mapValues({ ...school.processes(), ...(flags.apart ? {} : { bots: [process.pid] }) }, (pids, name) => [
        name,
        cpuMs(pids),
      ]),
    );
  const [before, start] = [read(), performance.now()];
  return () =>
    Object.fromEntries(
      [...read()].map(([name, ms]) => [name, (100 * (ms - before.get(name))) / (performance.now() - start)]),
    );
}

const showCpu = (shares) =>
  show('CPU, % of a core', mapValues(shares, (share, name) => `${name} ${share.toFixed(1)}`).join(', '));

/** PostgreSQL's processes share most of their memory, so it is counted once. */
const memoryOf = (school) =>
  Object.fromEntries(
    mapValues(school.processes(), (pids, name) => [name, megabytes(pids, name === 'database' ? 'Pss' : 'Rss')]),
  );
const describeMemory = (memory) => mapValues(memory, (size, name) => `${name} ${size.toFixed(0)}`).join(', ');

/** Every class's students join at the same moment, and play once all have. The figures are those of the class that did worst. */
async function play(school, { classes = 1, count, seconds, p99, meanwhile }) {
  const codes = [];
  while (codes.length < classes) codes.push(await school.startClass());
  let [cpuSince, classesJoined] = [undefined, 0];
  const everyone = signalled();
  const onJoined = () => {
    if (++classesJoined < classes) return everyone.promise;
    cpuSince = watchCpu(school);
    return everyone.onJoined();
  };
  const { serverUrl } = school;
  const run = flags.apart ? rehearseApart : rehearse;
  const playing = Promise.all(codes.map((code) => run({ serverUrl, code, count, seconds, rate: RATE, onJoined })));
  const [results] = await Promise.all([playing, meanwhile?.()]);
  const worst = (read) => Math.max(...results.map(read));
  const [joined, sent, acknowledged, fetched] = ['joined', 'sent', 'acknowledged', 'fetched'].map((name) =>
    results.reduce((sum, result) => sum + result[name], 0),
  );
  const isWhole = joined === classes * count && sent > 0 && acknowledged === sent && fetched === sent;
  show('Inputs', `${sent} sent by ${joined}, ${acknowledged} stored, ${fetched} fetched${isWhole ? '' : ': MISSES'}`);
  if (!isWhole) process.exitCode = 1;
  for (const { message, count } of results.flatMap(({ problems }) => problems)) show(`Refused ${count} times`, message);
  show('Latency, median', `${worst(({ latencyMs }) => latencyMs.p50)} ms`);
  const latency = worst(({ latencyMs }) => latencyMs.p99);
  if (p99) judge('Latency, p99', latency, p99, 'ms');
  else show('Latency, p99', `${latency} ms`);
  showCpu(cpuSince());
  show('Memory, MB', describeMemory(memoryOf(school)));
  return { joinMs: worst(({ joinMs }) => joinMs), kB: worst((result) => result.bytesPerClientPerSecond) / 1000 };
}

const ROWS = {
  async class(school) {
    console.log('30 students');
    const { kB } = await play(school, { count: 30, seconds, p99: 50 });
    judge('Received by each', kB, 5, 'kB/s');
  },

  async crowd(school) {
    console.log('300 students in one session');
    const { joinMs, kB } = await play(school, { count: 300, seconds, p99: 250 });
    judge('All joined', joinMs / 1000, 5, 's');
    show('Received by each', `${kB.toFixed(1)} kB/s`);
  },

  async school(school) {
    console.log('20 sessions of 30');
    const { joinMs } = await play(school, { classes: 20, count: 30, seconds, p99: 250 });
    show('All joined', `${(joinMs / 1000).toFixed(1)} s`);
  },

  async idle(school) {
    console.log('A session whose go is down, with 30 students and no input');
    const code = await school.startClass();
    const { promise: joined, onJoined } = signalled();
    const watching = rehearse({
      serverUrl: school.serverUrl,
      code,
      count: 30,
      seconds: seconds + 4,
      rate: 0,
      onJoined,
    });
    await joined;
    await sleep(3000);
    const cpuSince = watchCpu(school);
    await sleep(1000 * seconds);
    const [cpu, memory] = [cpuSince(), memoryOf(school)];
    await watching;
    judge("The session's process", cpu.sessions, 3, '%');
    judge('Its memory', memory.sessions, 120, 'MB');
    showCpu(cpu);
  },

  async launch(school) {
    console.log("Launch, from the request to a student's first frame");
    const times = [];
    while (times.length < LAUNCHES) {
      const start = performance.now();
      const session = await school.launch();
      const onJoined = (joined) => times.push(joined === 1 ? performance.now() - start : Number.POSITIVE_INFINITY);
      await rehearse({ serverUrl: school.serverUrl, code: session.code, count: 1, seconds: 0, rate: 0, onJoined });
      await school.end(session);
    }
    times.sort((a, b) => a - b);
    show('Median', `${percentile(times, 0.5)} ms`);
    judge(`Slowest of ${LAUNCHES}`, times.at(-1), 1000, 'ms');
  },

  async page(school) {
    console.log("The student's page, gzipped");
    const { toForm, whileTyping, inAll } = await weighPage(`${school.serverUrl}/join/${await school.startClass()}`);
    judge('To the join form', toForm, 120, 'kB');
    show('Fetched while the form shows', `${whileTyping.toFixed(1)} kB`);
    judge('In all', inAll, 300, 'kB');
  },

  async memory(school) {
    console.log(`30 students for ${minutes} minutes`);
    const samples = [];
    const meanwhile = async () => {
      while (samples.length < MEMORY_SAMPLES) {
        await sleep((60_000 * minutes) / MEMORY_SAMPLES);
        samples.push(memoryOf(school));
        show(
          `MB at minute ${((samples.length * minutes) / MEMORY_SAMPLES).toFixed(1)}`,
          describeMemory(samples.at(-1)),
        );
      }
    };
    await play(school, { count: 30, seconds: 60 * minutes + 1, meanwhile });
    for (const name of Object.keys(samples[0])) {
      const third = (nth) => samples.slice((nth * MEMORY_SAMPLES) / 3, ((nth + 1) * MEMORY_SAMPLES) / 3);
      const [middle, last] = [1, 2].map((nth) => mean(third(nth).map((sample) => sample[name])));
      judge(`Late growth: ${name}`, 100 * (last / middle - 1), LEVEL_PERCENT, '%');
    }
  },
};

function signalled() {
  let onJoined;
  const promise = new Promise((resolve) => {
    onJoined = resolve;
  });
  return { promise, onJoined };
}

const rows = flags.rows.split(',');
const isBounded = seconds >= 1 && seconds <= 600 && minutes > 0 && minutes <= 120;
if (flags.help || !isBounded || !rows.every((row) => Object.hasOwn(ROWS, row))) {
  console.error(`${USAGE}\n--seconds is from 1 to 600, and --minutes at most 120.`);
  process.exit(flags.help ? 0 : 1);
}
if (process.platform !== 'linux')
  throw new Error("This benchmark reads processes' CPU time and memory from Linux's /proc.");
for (const row of rows) await withSchool({ model: positionals[0] ?? OWN_ACTIVITY, setup: flags.setup }, ROWS[row]);
