import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openModel } from './open-model.ts';
import { writeVoteModel } from './testing/vote-model.ts';

const { folder, path } = writeVoteModel();
afterAll(() => rmSync(folder, { recursive: true }));

const failure = (kind, more = {}) => expect.objectContaining({ name: 'HubbubError', kind, ...more });

test('a scripted student waits for hubnet-reset, votes and sees the answer', async () => {
  const model = await openModel(path);
  model.join('Ada');
  expect(() => model.join('Ada')).toThrow(failure('request'));
  model.command('startup');
  model.send('Ada', 'choice', ['a', 1, null]);
  model.command('go');
  expect(model.screen('Ada').sent).toEqual({ 'Your vote': '["a" 1 nobody]' });
  model.command('hubnet-kick-client "Ada"');
  expect(() => model.send('Ada', 'choice', 1)).toThrow(failure('request'));
  model.join('Ada');
  expect(model.screen('Ada').sent).toEqual({});
});

test('every fires at once in each Command Center entry, and then holds for the rest of it', async () => {
  const model = await openModel(path, { clock: 'manual' });
  const entry = 'repeat 3 [ every 10 [ type "x" ] ]';
  expect([model.command(entry).output, model.command(entry).output]).toEqual(['x', 'x']);
});

test('models that are open at once share nothing', async () => {
  const [first, second, alone] = await Promise.all([1, 1, 1].map((seed) => openModel(path, { seed })));
  alone.command('crt 5 ask one-of turtles [ die ] crt 5');
  first.command('crt 5');
  second.command('crt 9 startup');
  first.command('ask one-of turtles [ die ]');
  second.command('clear-all');
  first.command('crt 5');
  const state = '[ list who heading ] of turtles';
  expect(first.report(state)).toEqual(alone.report(state));
  expect(() => first.command('hubnet-fetch-message')).toThrow(/Not logged in/);
});

test('values come back as JSON', async () => {
  const model = await openModel(path);
  model.command('crt 3 ask turtle 1 [ create-bond-with turtle 0 ]');
  expect(model.report('(list nobody patch 1 2 one-of links (turtle-set turtle 2 turtle 0) [ x -> x ])')).toEqual([
    null,
    { patch: [1, 2] },
    { link: [0, 1], breed: 'bonds' },
    { agents: [{ turtle: 0 }, { turtle: 2 }] },
    { text: '(anonymous reporter: [ x -> x ])' },
  ]);
  expect(model.evaluate('"a\\"b"')).toEqual({ value: 'a"b', text: '"a\\"b"', output: '' });
  expect(model.command('type 1', { agent: 'turtles' }).output).toBe('111');
});

test('a manual clock moves only when told, without rounding drift', async () => {
  const model = await openModel(path, { clock: 'manual' });
  for (let step = 0; step < 10; step++) model.advance(0.1);
  model.command('repeat 30 [ go wait 0.1 ] wait 3600');
  expect(model.report('list timer rounds')).toEqual([3604, 30]);
  const real = await openModel(path);
  expect(() => real.advance(1)).toThrow(failure('request'));
});

test('dialogs take their answers in order, and then their defaults', async () => {
  const model = await openModel(path);
  const dialogs = '(list user-yes-or-no? "?" user-one-of "?" [1 [2]] user-input "?" user-file)';
  expect(model.report(dialogs, { answers: [false, [2], 7, 'f.txt'] })).toEqual([false, [2], '7', 'f.txt']);
  expect(model.report(dialogs)).toEqual([true, 1, '', false]);
  expect(model.command('user-message "hi" print user-input "?"', { answers: ['x'] }).output).toBe('x\n');
  expect(() => model.report(dialogs, { answers: [true, 3] })).toThrow(failure('request'));
});

test('a forever button runs until it stops itself, and a broken button is a warning', async () => {
  const model = await openModel(path);
  model.press('Count', { iterations: 10 });
  expect(model.report('count turtles')).toBe(3);
  expect(model.warnings).toEqual([
    { widget: 1, where: 'button "fly"', message: 'Nothing named FLY has been defined.' },
  ]);
  expect(() => model.press('fly')).toThrow(failure('compile'));
});

test('a runtime error has its place, its agent and what was printed before it', async () => {
  const model = await openModel(path);
  const details = expect.objectContaining({
    position: { source: 'Code', line: 18, column: 36 },
    agent: 'turtle 0',
    primitive: 'FIRST',
    output: 'so far\n',
    stack: [
      { procedure: 'fail', source: 'Code', line: 18, column: 36 },
      { procedure: 'command center', source: 'Command Center', line: 1, column: 7 },
    ],
  });
  expect(() => model.command('crt 1 fail')).toThrow(failure('runtime', { message: 'List is empty.', details }));
  expect(model.report('count turtles')).toBe(1);
});

test('a misspelt name comes with the nearest one', async () => {
  const model = await openModel(path);
  const details = expect.objectContaining({ suggestion: 'count' });
  expect(() => model.report('cuont turtles')).toThrow(failure('compile', { details }));
});

test('a list that unfolds without end is a runtime error', async () => {
  const model = await openModel(path);
  const message = expect.stringMatching(/^That list is too long/);
  const endless = 'reduce [ [ x n ] -> list x x ] fput (range 9999) range 60';
  expect(() => model.report(endless)).toThrow(failure('runtime', { message }));
});

test("a model's relative paths start at its folder, and exports go where they are told", async () => {
  const model = await openModel(path);
  model.command('file-open "note.txt" file-print 1');
  expect(readFileSync(join(folder, 'note.txt'), 'utf8')).toBe('1\n');
  model.exportWorld(join(folder, "Ada's world.csv"));
  expect(readFileSync(join(folder, "Ada's world.csv"), 'utf8')).toContain('"Vote.nlogox"');
});

test('what is no model is a file error', async () => {
  writeFileSync(join(folder, 'letter.nlogo'), 'Dear all');
  for (const name of ['letter.nlogo', 'missing.nlogo', '.']) {
    await expect(openModel(join(folder, name))).rejects.toEqual(failure('file'));
  }
});
