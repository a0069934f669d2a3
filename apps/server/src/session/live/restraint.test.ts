import { expect, test } from 'vitest';
import { Restraint } from './restraint.ts';

test('a journal may burst, and is then held to its rate', () => {
  const restraint = new Restraint({ awakeMs: 0 });
  restraint.noteStored(32 * 2 ** 20, 5000);
  expect(restraint.heldUntil).toBeCloseTo(5000);
  restraint.noteStored(200_000, 5000);
  expect(restraint.heldUntil).toBeCloseTo(7000);
  restraint.noteStored(200_000, 60_000);
  expect(restraint.heldUntil).toBeLessThan(60_000);
});
