import { expect, test } from 'vitest';
import { bench } from '../workspace/testing/bench.ts';

// In a table of 16, "B" (66) falls in bucket 2 and "Q" (81) in bucket 1.
test.each([
  [[6, 2, 0], '[(one-q 0 1) (one-b 0 1)]'],
  [[6, 2, 1], '[(one-b 0 1) (one-q 0 1)]'],
])('links with the same ends sort by breed as in NetLogo %j', (version, expected) => {
  const { run, text } = bench({ version, code: 'directed-link-breed [b one-b] directed-link-breed [q one-q]' });
  run('crt 2 ask turtle 0 [ create-one-q-to turtle 1 create-one-b-to turtle 1 ]');
  expect(text('sort links')).toBe(expected);
});

test('a breed stays in who order while turtles leave it, come back and die', () => {
  const { run, text } = bench({ code: 'breed [ants ant] breed [bees bee]' });
  run(
    'create-ants 20 ask ants with [who < 15] [ set breed bees set breed ants ] ask ant 3 [ die ] ask ant 4 [ set breed bees ]',
  );
  const expected = Array.from({ length: 20 }, (_, who) => who).filter((who) => who !== 3 && who !== 4);
  expect([text('count ants'), text('map [a -> [who] of a] sort ants')]).toEqual(['18', `[${expected.join(' ')}]`]);
});
