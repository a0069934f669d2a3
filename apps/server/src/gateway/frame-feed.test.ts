import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FrameFeed } from './frame-feed.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const frame = (...bytes) => [Uint8Array.from(bytes)];

/** A feed that has had its keyframe, on a server so busy that shared frames are 200 ms apart. */
function strainedFeed(auth = {}) {
  const sent = [];
  const emit = (event, data) => event !== 'sync' && sent.push(event === 'f' ? [...data] : data);
  const feed = new FrameFeed({ emit, handshake: { auth } }, { needsKeyframe() {}, lagChanged() {} }, () => 200);
  feed.offer([], frame(1), true);
  return { feed, sent };
}

test("a busy server joins shared frames, and sends them at once with the student's own", () => {
  const { feed, sent } = strainedFeed();
  feed.offer(frame(2), undefined, true);
  feed.offer(frame(3), undefined, true);
  expect(sent).toEqual([[1]]);
  feed.offer(frame(4), undefined);
  feed.offer(frame(5), undefined, true);
  expect(sent).toEqual([[1], [2, 3, 4]]);
  vi.advanceTimersByTime(200);
  expect(sent).toEqual([[1], [2, 3, 4], [5]]);
});

test('a keyframe replaces what was held', () => {
  const { feed, sent } = strainedFeed();
  feed.offer(frame(2), undefined, true);
  feed.offer(frame(3), frame(9), true);
  vi.runAllTimers();
  expect(sent).toEqual([[1], [9]]);
});

test('a page that confirms nothing is sent a bounded amount, and nothing is kept for it', () => {
  const { feed, sent } = strainedFeed();
  for (let count = 0; count < 1000; count++) feed.offer([new Uint8Array(10_000)], undefined, true);
  expect([feed.isLagging, vi.getTimerCount()]).toEqual([true, 0]);
  expect(sent.flat().length).toBeLessThan(300_000);
});

test('only a page that asks gets text, and only for small frames', () => {
  const { feed, sent } = strainedFeed({ textFrames: true });
  feed.offer([new Uint8Array(2000)], undefined);
  expect([sent[0], sent[1].length]).toEqual(['AQ==', 2000]);
});
