import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gamma } from './gamma.ts';
import { Generator } from './generator.ts';

test('it is the standard Mersenne Twister', () => {
  const rng = new Generator(5489, true);
  const words = Array.from({ length: 10_000 }, () => rng.word() >>> 0);
  // The C++ standard fixes the 10,000th output for this seed.
  expect([words[0], words[9999]]).toEqual([3499211612, 4123659995]);
});

test.each([true, false])('below() is 63 bits modulo n, with bitwiseLongDraw %s', (bitwise) => {
  const limit = fc.oneof(...[40, 2 ** 16, 2 ** 32, 2 ** 40].map((max) => fc.integer({ min: 1, max })));
  fc.assert(
    fc.property(fc.integer(), fc.array(limit, { minLength: 20 }), (seed, limits) => {
      const [rng, words] = [new Generator(seed, bitwise), new Generator(seed, bitwise)];
      for (const n of limits) {
        const [high, low] = [words.word(), words.word()];
        const bits = BigInt.asUintN(64, (BigInt(high) << 32n) + BigInt(bitwise ? low >>> 0 : low)) >> 1n;
        expect(rng.below(n)).toBe(Number(bits % BigInt(n)));
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a saved generator carries on, even between the two halves of a pair of normal numbers', () => {
  const [rng, copy] = [new Generator(7, true), new Generator(8, true)];
  rng.gaussian();
  expect(copy.load(rng.save())).toBe(true);
  const draws = (from) => Array.from({ length: 700 }, () => from.gaussian());
  expect(draws(copy)).toEqual(draws(rng));
  expect(copy.load('0 0 1 2')).toBe(false);
});

test.each([0.4, 2, 9, 30])('gamma numbers of shape %d have that mean and variance', (shape) => {
  const rng = new Generator(3, true);
  const sample = Array.from({ length: 200_000 }, () => gamma(rng, shape));
  const mean = sample.reduce((a, b) => a + b) / sample.length;
  const variance = sample.reduce((sum, x) => sum + (x - mean) ** 2, 0) / sample.length;
  expect(mean / shape).toBeCloseTo(1, 1);
  expect(variance / shape).toBeCloseTo(1, 1);
});

test.each([2, 3, 700, 2_000_000])('skipping a shuffle of %d uses the same words, rejected ones too', (count) => {
  const [skipping, drawing] = [new Generator(count, true), new Generator(count, true)];
  skipping.skipShuffle(count);
  for (let n = count; n > 1; n--) drawing.index(n);
  expect(skipping.save()).toBe(drawing.save());
});
