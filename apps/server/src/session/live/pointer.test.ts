import { expect, test } from 'vitest';
import { Pointer } from './pointer.ts';

function tapped() {
  const pointer = new Pointer();
  pointer.move({ x: 1, y: 2, down: true, inside: true }, 0);
  pointer.move({ x: 9, y: 9, down: false, inside: false }, 1);
  return pointer;
}

test('a finished tap stays down until the end of the round that saw it', () => {
  const pointer = tapped();
  pointer.endRound();
  expect([pointer.read(10), pointer.read(11)]).toEqual(Array(2).fill({ x: 1, y: 2, down: true, inside: true }));
  pointer.endRound();
  expect(pointer.read(12)).toEqual({ x: 1, y: 2, down: false, inside: false });
});

test('a tap from long ago is not seen', () => {
  expect(tapped().read(5000).down).toBe(false);
});
