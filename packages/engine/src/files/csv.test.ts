import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvRow, splitRow } from './csv.ts';

test('takes quoted, bare and padded cells', () => {
  expect(splitRow(' "a,""b""" , 1.5 ,,"",x,,,', ',', 4)).toEqual({ line: 4, cells: ['a,"b"', '1.5', '', '', 'x'] });
  expect(splitRow('a\t\t"b"', '\t', 1).cells).toEqual(['a', '', 'b']);
});

test('names the line and cell of broken quoting', () => {
  expect(() => splitRow('1,"a', ',', 7)).toThrow('line 7: Cell 2 has no closing quotation mark.');
  expect(() => splitRow('"a"b', ',', 8)).toThrow('line 8: Cell 1 has text after its closing quotation mark.');
});

test('reads back any row that it wrote', () => {
  const cells = fc.array(fc.string({ unit: fc.constantFrom('"', ',', ' ', 'a', 'é'), minLength: 1 }));
  fc.assert(
    fc.property(cells, (row) => void expect(splitRow(csvRow(row), ',', 1).cells).toEqual(row)),
    { seed: 2 },
  );
});
