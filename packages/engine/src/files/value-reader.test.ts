import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dump } from '../values/dump.ts';
import { List } from '../values/list.ts';
import { BadValue, ValueReader } from './value-reader.ts';

function readAll(text) {
  const reader = new ValueReader(text, (head, items) => `${head}(${items.map((item) => dump(item))})`);
  const values = [];
  while (!reader.atEnd) values.push(reader.read());
  return dump(List.of(values), true);
}

test('reads every kind of value, and passes over comments and space', () => {
  expect(readAll(' -1.5e3 .5 ; note\r\n[TRUE[]"a\\n"](nobody) Sky {Breed Wolves}{patch 1 -2} \n')).toBe(
    '[-1500 0.5 [true [] "a\\n"] nobody 95 "breed(wolves)" "patch(1,-2)"]',
  );
});

test.each([
  ['1 A', 'Expected a literal value.', 2],
  ['1,2', 'Expected a literal value.', 1],
  ['constructor', 'Expected a literal value.', 0],
  ['[1 [2]', 'No closing bracket for this open bracket.', 0],
  ['(1 2)', 'Expected a closing parenthesis.', 3],
  ['2x', 'Illegal number format', 0],
  ['1e999', 'Number too large', 0],
  ['9007199254740993', '9007199254740993 is too large to be represented exactly as an integer in NetLogo', 0],
  ['1 "a\nb"', 'Closing double quote is missing', 2],
  ['"\\q"', 'Illegal character after backslash', 0],
])('refuses %j', (text, message, position) => {
  expect(() => readAll(text)).toThrow(expect.objectContaining({ message, position }));
});

test('reads back whatever `write` prints', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.string({ unit: 'binary' }),
      fc.boolean(),
      fc.array(tie('value'), { maxLength: 4 }).map(List.of),
    ),
  }));
  fc.assert(
    fc.property(value, (item) => readAll(dump(item, true)) === `[${dump(item, true)}]`),
    { seed: 3, numRuns: 300 },
  );
});

test('any text is read or refused, and nothing else', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'[]{}()"\\; \n1-.e') }), (text) => {
    try {
      return readAll(text).startsWith('[');
    } catch (error) {
      return error instanceof BadValue;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
