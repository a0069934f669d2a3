import { expect, test } from 'vitest';
import { bench } from '../workspace/testing/bench.ts';

// The desktop's optimiser decides how many agents a `with` tests, which a block that draws makes visible.
test.each([
  ['count turtles with [tested?]', 10],
  ['any? turtles with [tested?]', 1],
  ['count turtles with [tested?] > 0', 1],
  ['0 < count turtles with [tested?]', 1],
  ['count turtles with [tested?] = 0', 1],
  ['count turtles with [tested?] != 0', 1],
  ['count turtles with [tested?] >= 0', 10],
  ['count turtles with [tested?] > 1', 10],
  ['one-of turtles with [tested?]', 1],
  ['[count other turtles with [tested?]] of turtle 0', 9],
  ['[count other turtles with [tested?] > 0] of turtle 0', 9],
  ['[any? other turtles with [tested?]] of turtle 0', 1],
  ['[one-of other turtles with [tested?]] of turtle 0', 9],
  ['any? turtles with [tested?] with [true]', 10],
  ['all? turtles with [tested?] [false]', 10],
])('%s tests %d of ten turtles', (reporter, expected) => {
  const { run, text } = bench({ code: 'globals [tests] to-report tested? set tests tests + 1 report true end' });
  run(`crt 10 __ignore ${reporter}`);
  expect(text('tests')).toBe(`${expected}`);
});
