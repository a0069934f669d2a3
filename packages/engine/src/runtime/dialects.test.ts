import { expect, test } from 'vitest';
import { outcome, smallWorld } from '../workspace/testing/cases.ts';

const RELEASES = [
  [6, 0, 2],
  [6, 0, 3],
  [6, 1, 0],
  [6, 3, 0],
  [6, 4, 0],
  [7, 0, 0],
];

/** For each result that differs from the release before, the release that first gives it. */
function history(commands, reporter) {
  const results = RELEASES.map((version) => {
    const { run, text } = smallWorld({ version });
    run(commands);
    return [version.join('.'), outcome(() => text(reporter))];
  });
  return Object.fromEntries(results.filter(([, result], index) => result !== results[index - 1]?.[1]));
}

test.each([
  ['', 'ifelse-value true [ 1 ] [ 2 ] + 3', { '6.0.2': '4', '6.1.0': expect.stringMatching(/^error: /) }],
  ['', '(map list [1] [2] [3])', { '6.0.2': '[[1 2]]', '6.3.0': '[[1 2 3]]' }],
  ['', 'tan 180 = 0', { '6.0.2': 'false', '6.3.0': 'true' }],
  // 1.005 is a little less in binary.
  ['', 'precision 1.005 2', { '6.0.2': '1', '7.0.0': '1.01' }],
  ['crt 2', 'count turtles-on turtles', { '6.0.2': '4', '7.0.0': '2' }],
  // The manual's example. Joining the words differently adds 2^31 to the draw, which is 48 modulo 100.
  ['random-seed 47822', 'list random 100 random 100', { '6.0.2': '[50 35]', '7.0.0': '[98 35]' }],
  ['', 'mean [1 "a" 3]', { '6.0.2': '2' }],
])('%s %s', (commands, reporter, expected) => {
  expect(history(commands, reporter)).toEqual(expected);
});

test('in-radius goes from the south-west, and from 6.1 in reading order', () => {
  const visits = 'set g [] ask patch 0 0 [ set h all? patches in-radius 3 [ noted ] ]';
  const firsts = [RELEASES[1], RELEASES[2]].map((version) => {
    const { run, text } = smallWorld({ version, code: 'to-report noted set g lput self g report true end' });
    run(visits);
    return text('first g');
  });
  expect(firsts).toEqual(['(patch 0 -3)', '(patch 0 3)']);
});

test('angles convert in two steps, and from 6.3 in one', () => {
  const [before, after] = [(3 / 180) * Math.PI, 3 * (Math.PI / 180)].map(Math.sin);
  expect(history('', 'sin 3')).toEqual({ '6.0.2': `${before}`, '6.3.0': `${after}` });
});

test('diffusion changes only its last bits in 6.0.3', () => {
  const commands = 'ask patches [ set pv abs (pxcor / 7 + pycor / 3) ] diffuse pv 0.3';
  const values = 'map [ one -> [ pv ] of one ] sort patches';
  expect(Object.keys(history(commands, values))).toEqual(['6.0.2', '6.0.3']);
  expect(Object.keys(history(commands, `map [ x -> round (x * 1e6 + 0.1) ] ${values}`))).toEqual(['6.0.2']);
});

test('from 6.4, random-seed seeds the generator of plot code', () => {
  const seeded = RELEASES.map((version) => {
    const { run, workspace } = smallWorld({ version });
    run('random-seed 9');
    return workspace.rt.plotRng.save() === workspace.rt.mainRng.save();
  });
  expect(seeded).toEqual([false, false, false, false, true, true]);
});
