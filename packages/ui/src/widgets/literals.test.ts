import { expect, test } from 'vitest';
import { literalText, parseTypedNumber } from './literals.ts';

test('constants read as NetLogo prints them', () => {
  expect(literalText([1.5, 'a b', [true, null]])).toBe('[1.5 a b [true nobody]]');
});

test.each([
  [' 12 ', 12],
  ['-.5', -0.5],
  ['1e3', 1000],
  ['2,5', 2.5],
  ['−3', -3],
  ['４２', 42],
  ['1,000', undefined],
  ['', undefined],
  ['0x10', undefined],
  ['1e999', undefined],
  ['ten', undefined],
])('typing %j gives %s', (text, number) => {
  expect(parseTypedNumber(text)).toBe(number);
});
