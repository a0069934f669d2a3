import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberText } from '../values/number-text.ts';
import { wrapHeading } from './angles.ts';
import { pow } from './pow.ts';
import { roundBinary, roundDecimal } from './rounding.ts';

// The expected values of these two tables are Java 17's.
test.each([
  [10.0, -5.0, 9.999999999999999e-6],
  [1.1, 7.0, 1.9487171000000012],
  [0.3, 2.7, 0.038746045822494066],
  [7.0, 22.0, 3.9098210485829878e18],
  [-3.0, 41.0, -3.647299637717079e19],
  [123.456, -0.789, 0.022376742945789785],
  [1.0000000001, 3.0e11, 1.0686501091613775e13],
  [2.0, -1070.0, 7.9e-323],
  [17.0, 0.3333333333333333, 2.571281590658235],
  [0.9, 100.5, 2.5198355497511797e-5],
  [5.0, 23.0, 1.1920928955078124e16],
  [3.7, 11.0, 1779176.217794605],
])('%d ^ %d is %d to the last bit', (base, exponent, expected) => {
  expect(pow(base, exponent)).toBe(expected);
});

test.each([
  [-0, '0'],
  [2 ** 53, '9007199254740992'],
  [0.001, '0.001'],
  [0.00099, '9.9E-4'],
  [9999999.5, '9999999.5'],
  [10000000.5, '1.00000005E7'],
  [2e23, '1.9999999999999998E23'],
  [1e23, '9.999999999999999E22'],
  [2 ** -44, '5.6843418860808015E-14'],
  [2 ** 60, '1.15292150460684698E18'],
  [123456789012345680, '1.2345678901234568E17'],
])('%d prints as %s', (value, text) => {
  expect(numberText(value)).toBe(text);
});

test('a printed number reads back as itself', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, (value) => Number(numberText(value)) === value),
    { seed: 1, numRuns: 5000 },
  );
});

test.each([
  [1.005, 2, 1.01, 1],
  [-1.005, 2, -1, -1],
  [2.5, 0, 3, 3],
  [-2.5, 0, -2, -2],
  [1250, -2, 1300, 1300],
  [0.004, 1, 0, 0],
  [0.1 + 0.2, 20, 0.1 + 0.2, 0.1 + 0.2],
])('%d to %d places is %d in decimal and %d in binary', (value, places, decimal, binary) => {
  expect([roundDecimal(value, places), roundBinary(value, places)]).toEqual([decimal, binary]);
});

test('the quick ways of wrapping a heading agree with the remainders to the bit', () => {
  const byRemainders = (heading) => (heading >= 0 && heading < 360 ? heading : ((heading % 360) + 360) % 360);
  const headings = fc.oneof(
    fc.double({ min: -1100, max: 1100, noNaN: true }),
    fc.integer().map((n) => n / 1.9e6),
  );
  fc.assert(
    fc.property(headings, (heading) => wrapHeading(heading) === byRemainders(heading)),
    { seed: 1, numRuns: 5000 },
  );
});
