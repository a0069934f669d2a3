import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisTicks, formatTick } from './axis.ts';

const texts = (...range) => axisTicks(...range).map(({ text }) => text);

test('an axis shows its ends, and round values between', () => {
  expect(texts(0, 313, 4)).toEqual(['0', '313', '100', '200']);
  expect(texts(-0.3, 0.3, 6)).toEqual(['-0.3', '0.3', '-0.2', '-0.1', '0', '0.1', '0.2']);
  expect(texts(0, 10, 1)).toEqual(['0', '10']);
  expect(texts(1000.1, 1000.2, 1)).toEqual(['1000.1', '1000.2']);
  expect(texts(3, 3, 5)).toEqual([]);
});

test('millions and billions get a letter, and the extremes an exponent', () => {
  expect([-8e6, 2.5e7, 1e10, 3e15, -1.2e-6, 123456.7].map((value) => formatTick(value))).toEqual([
    '-8M',
    '25M',
    '10B',
    '3e15',
    '-1.2e-6',
    '123457',
  ]);
});

test('ticks are few and inside the range, whatever it is', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const property = fc.property(number, number, fc.integer({ min: 0, max: 20 }), (min, max, room) => {
    const ticks = axisTicks(min, max, room);
    return (
      ticks.length <= room + 3 && ticks.every(({ value, text }) => value >= min && value <= max && !text.includes('N'))
    );
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
