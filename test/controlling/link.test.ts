import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { writeVoteModel } from '../../apps/server/src/controlling/testing/vote-model.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const { folder, path } = writeVoteModel();
afterAll(() => rmSync(folder, { recursive: true }));

const OPEN = { op: 'open', path };
const report = (code) => ({ op: 'report', code });

/** Sends all of the requests at once, and gives the replies. */
function link(requests, env = {}) {
  const input = requests
    .map((request) => (typeof request === 'string' ? request : JSON.stringify(request)))
    .join('\r\n');
  const { stdout, status } = spawnSync(process.execPath, [join(ROOT, 'bin/hubbub.js'), 'link'], {
    input: `\ufeff${input}`,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  expect(status).toBe(0);
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test('a class is played over standard input and output', () => {
  const replies = link([
    { ...OPEN, seed: 1, clock: 'manual' },
    { op: 'command', code: 'startup print "ready"', agent: null },
    { op: 'join', name: '李\u2028明' },
    { op: 'send', name: '李\u2028明', tag: 'choice', value: null },
    { op: 'advance', seconds: 2 },
    { op: 'command', code: 'go' },
    { op: 'screen', name: '李\u2028明' },
    report('list timer turtle 0'),
  ]);
  expect(replies.map(({ ok }) => ok)).toEqual(Array(8).fill(true));
  expect(replies[1].output).toBe('ready\n');
  expect(replies[6].sent).toEqual({ 'Your vote': 'nobody' });
  expect(replies[7]).toMatchObject({ value: [2, { turtle: 0 }], text: '[2 (turtle 0)]' });
});

test('a bad request gets an answer, and the link goes on', () => {
  const bad = [
    '{',
    '[]',
    'null',
    {},
    { op: 'constructor' },
    { op: 'command' },
    { op: 'command', code: '', agent: 'cats' },
  ];
  bad.push({ op: 'leave', name: 'Zed' }, { op: 'advance', seconds: -1 }, { op: 'report', code: '1', answers: [{}] });
  const replies = link([
    report('1'),
    { ...OPEN, seed: 0.5 },
    OPEN,
    ...bad,
    report('1 +'),
    report('1 / 0'),
    report('1'),
  ]);
  expect(replies.map(({ error }) => error?.kind)).toEqual([
    'request',
    'request',
    undefined,
    ...bad.map(() => 'request'),
    'compile',
    'runtime',
    undefined,
  ]);
});

test('an open that fails leaves the open model as it was', () => {
  const replies = link([
    OPEN,
    { op: 'command', code: 'crt 2' },
    { op: 'open', path: `${path}.gone` },
    report('count turtles'),
  ]);
  expect([replies[2].error.kind, replies[3].value]).toEqual(['file', 2]);
});

test('deep recursion works, and endless recursion is an ordinary error', () => {
  const [, deep, endless, after] = link([OPEN, report('depth 100000'), report('depth -1'), report('depth 3')]);
  expect([deep.value, endless.error.message, after.value]).toEqual([100000, 'stack overflow (recursion too deep)', 3]);
});

test('a model that runs out of memory is closed, and another can be opened', () => {
  const hoard = { op: 'command', code: 'let all [] loop [ set all fput (n-values 100000 [ i -> list i i ]) all ]' };
  const replies = link([OPEN, hoard, report('1'), OPEN, report('1')], { NODE_OPTIONS: '--max-old-space-size=64' });
  expect(replies.map(({ error }) => error?.kind)).toEqual([undefined, 'runtime', 'request', undefined, undefined]);
});

test("another project imports 'hubbub', with its types", () => {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/hubbub'), 'junction');
  writeFileSync(
    join(folder, 'use.mts'),
    `import { HubbubError, type OpenModel, openModel } from 'hubbub';
    const model: OpenModel = await openModel('Vote.nlogox', { clock: 'manual' });
    try {
      // @ts-expect-error: a name is a string
      model.join(7);
    } catch (error) {
      if (error instanceof HubbubError) console.log(error.kind, model.report('depth 5'));
    }`,
  );
  const run = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  run(
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.mts',
  );
  expect(run('use.mjs')).toBe('request 5\n');
});
