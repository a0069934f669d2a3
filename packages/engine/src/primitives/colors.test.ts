import { expect, test } from 'vitest';
import { toRgba } from '../color/color.ts';
import { List } from '../values/list.ts';
import { bench } from '../workspace/testing/bench.ts';

const { text } = bench();

test.each([
  ['scale-color green 3 0 4', '57.5'],
  ['scale-color green 3 4 0', '52.5'],
  ['scale-color (green + 140) 9 0 4', '59.9999'],
  ['scale-color green 2 2 2', '50'],
  ['wrap-color -25', '115'],
  ['wrap-color -1e-20', '139.9999999999999'],
  ['list (shade-of? 20 29.9) (shade-of? 29.9 30)', '[true false]'],
  ['last base-colors', '135'],
  ['rgb -4 12.5 300', '[0 12.5 255]'],
  ['extract-rgb white', '[255 255 255]'],
  ['extract-rgb [1 2 3 4]', '[1 2 3]'],
  ['extract-hsb [0 0 255]', '[240 100 100]'],
  // These four are what Java's Color.HSBtoRGB gives.
  ['hsb 37 81 55', '[140 97 27]'],
  ['hsb 200.5 33.3 99.9', '[170 226 255]'],
  ['hsb 300 100 50', '[128 0 128]'],
  ['hsb 100 20 70', '[155 179 143]'],
])('%s is %s', (reporter, expected) => expect(text(reporter)).toBe(expected));

test('every colour number survives a trip through RGB and through HSB', () => {
  for (const model of ['rgb', 'hsb']) {
    const back = `[c -> approximate-${model} first extract-${model} c item 1 extract-${model} c last extract-${model} c]`;
    expect(text(`map ${back} n-values 1400 [i -> i / 10]`)).toBe(text('n-values 1400 [i -> i / 10]'));
  }
});

test('a list that is no colour is an error', () => {
  expect(() => text('extract-rgb [1 2]')).toThrow(/^Color must be a number or a valid RGB/);
  expect(() => text('extract-hsb [1 2 "3"]')).toThrow(/must contain only numbers/);
});

test('toRgba packs numbers and lists', () => {
  expect([0, 9.99, List.of([255, 1.9, 2]), List.of([1, 2, 3, 4])].map(toRgba)).toEqual([
    0xff, 0xffffffff, 0xff0102ff, 0x01020304,
  ]);
});
