import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutTrail } from './cut-trail.ts';

const torus = { minPxcor: -2, maxPxcor: 2, minPycor: 0, maxPycor: 3, wrapX: true, wrapY: true };
const cut = (x0, y0, x1, y1, world = torus) =>
  cutTrail({ kind: 'line', x0, y0, x1, y1, width: 1, color: 255, erase: false }, world).map((piece) => [
    piece.x0,
    piece.y0,
    piece.x1,
    piece.y1,
  ]);

test('a trail comes back in at the opposite edge or corner', () => {
  expect(cut(0, 0, 1, 2)).toEqual([[0, 0, 1, 2]]);
  expect(cut(2, 1, 3, 1)).toEqual([
    [2, 1, 2.5, 1],
    [-2.5, 1, -2, 1],
  ]);
  expect(cut(-2, 0, -3, -1)).toEqual([
    [-2, 0, -2.5, -0.5],
    [2.5, 3.5, 2, 3],
  ]);
  expect(cut(-2.5, 1, -3.5, 1)).toEqual([[2.5, 1, 1.5, 1]]);
});

test('it ends at an edge that does not wrap, and an endless one is cut short', () => {
  expect(cut(2, 1, 3, 1, { ...torus, wrapX: false })).toEqual([[2, 1, 2.5, 1]]);
  expect(cut(0, 0, 1e15, 0)).toHaveLength(100);
});

test('the pieces lie in the world and add up to the move', () => {
  const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
  const moves = [hundredths(-2.5, 2.25), hundredths(-0.5, 3.25), hundredths(-30, 30), hundredths(-30, 30)] as const;
  const property = fc.property(...moves, (x, y, dx, dy) => {
    const pieces = cut(x, y, x + dx, y + dy);
    expect(pieces.reduce((sum, [x0, , x1]) => sum + x1 - x0, 0)).toBeCloseTo(dx, 9);
    expect(pieces.reduce((sum, [, y0, , y1]) => sum + y1 - y0, 0)).toBeCloseTo(dy, 9);
    for (const [x0, y0, x1, y1] of pieces) {
      expect(Math.max(Math.abs(x0), Math.abs(x1))).toBeLessThan(2.5 + 1e-9);
      expect(Math.max(Math.abs(y0 - 1.5), Math.abs(y1 - 1.5))).toBeLessThan(2 + 1e-9);
    }
  });
  fc.assert(property, { seed: 1 });
});
