import { expect, test } from 'vitest';
import { BatchPace } from './batch-pace.ts';

test('a session waits in step with its own last second, up to a limit', () => {
  const pace = new BatchPace(new Map());
  const gapAfter = (items, now) => {
    pace.sent(items, now);
    return pace.waitMs(now);
  };
  expect([gapAfter(600, 0), gapAfter(9000, 500), gapAfter(1, 900), gapAfter(1, 5000)]).toEqual([0, 30, 80, 0]);
});

test('a flood counts as one busy neighbour, and only while it lasts', () => {
  const busy = new Map();
  const [flooded, quiet] = [new BatchPace(busy), new BatchPace(busy)];
  flooded.sent(100_000, 0);
  quiet.sent(1, 10);
  expect([quiet.waitMs(10), quiet.waitMs(20)]).toEqual([4, 0]);
  quiet.sent(1, 2000);
  expect([quiet.waitMs(2000), busy.size]).toEqual([0, 1]);
});
