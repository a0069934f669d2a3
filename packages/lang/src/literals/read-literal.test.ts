import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLiteral, readLiteralAt } from '../index.ts';
import { printConstant } from '../model/constants.ts';
import { errorOf } from '../testing/compile.ts';

const plain = { list: (items) => items };
const importing = { ...plain, agents: (literal) => literal, extension: (text) => ({ text }) };

test.each([
  [' ((1.)) ; note', 1],
  ['-9007199254740992', -(2 ** 53)],
  ['[TRUE Nobody [] grey "a\\t\\"b\\\\"]', [true, null, [], 5, 'a\t"b\\']],
  ['{all-patches}', { kind: 'all-patches' }],
  ['{BREED Wolves}', { kind: 'breed', plural: 'wolves' }],
  ['{wolf 3}', { kind: 'turtle', singular: 'wolf', who: 3 }],
  ['{road 1 2}', { kind: 'link', singular: 'road', end1: 1, end2: 2 }],
  ['[{patch -1 2}]', [{ kind: 'patch', x: -1, y: 2 }]],
  ['{turtles 4 2}', { kind: 'turtles', members: [4, 2] }],
  ['{patches [0 1]}', { kind: 'patches', members: [[0, 1]] }],
  ['{links [0 1 {all-links}]}', { kind: 'links', members: [{ end1: 0, end2: 1, breed: 'links' }] }],
  ['{links [0 1 {breed roads}]}', { kind: 'links', members: [{ end1: 0, end2: 1, breed: 'roads' }] }],
  ['[{{box: "}}" {{box: {turtle 0}}}}} 1]', [{ text: 'box: "}}" {{box: {turtle 0}}}' }, 1]],
])('reads %s', (text, value) => expect(readLiteral(text, importing)).toEqual(value));

test.each([
  ['', 'Expected a literal value.'],
  ['ticks', 'Expected a literal value.'],
  ['1 1', 'Extra characters after literal.'],
  ['[1 [2]', 'No closing bracket for this open bracket.'],
  ['(1', 'Expected a closing parenthesis.'],
  ['9007199254740993', '9007199254740993 is too large to be represented exactly as an integer in NetLogo'],
  ['{turtle "a"}', "a turtle's who number must be an integer"],
  ['{turtles 1', "Turtle agentsets are given by a set of turtles' who numbers"],
  ['{patch 1 2 3}', 'Expected closing brace.'],
  ['{wolves}', 'WOLVES is not an agentset'],
  ['{{box: 1\n}}', 'End of line reached unexpectedly'],
  ['{{box: 1', 'End of file reached unexpectedly'],
  ['['.repeat(2000), 'This is nested more than 1000 levels deep.'],
])('refuses bad literal %#', (text, message) => {
  expect(errorOf(() => readLiteral(text, importing)).message).toBe(message);
});

test('agents need a builder that knows them', () => {
  expect(errorOf(() => readLiteral('{turtle 0}', plain)).code).toBe('agent-literal');
  expect(errorOf(() => readLiteral('{{box: 1}}', plain)).code).toBe('agent-literal');
  const empty = { ...plain, agents: () => undefined };
  expect(errorOf(() => readLiteral('{breed elks}', empty)).message).toBe('ELKS is not a breed');
});

test('reading from an offset stops at the end of one literal, whatever follows', () => {
  const text = '1 [2 3]\n"x" @';
  expect(readLiteralAt(text, 1, plain)).toEqual({ value: [2, 3], end: 7 });
  expect(readLiteralAt(text, 7, plain)).toEqual({ value: 'x', end: 11 });
  expect(errorOf(() => readLiteralAt(text, 11, plain)).span.start).toBe(12);
});

test('what is printed reads back', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      number,
      fc.boolean(),
      fc.constant(null),
      fc.string({ unit: 'binary' }),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
  }));
  const readsBack = (literal) => expect(readLiteral(printConstant(literal), plain)).toEqual(literal);
  fc.assert(
    fc.property(value, (literal) => void readsBack(literal)),
    { seed: 1, numRuns: 500 },
  );
});
