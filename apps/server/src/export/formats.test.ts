import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportEvents } from './formats.ts';

const session = { code: 'CFH347', title: 'Bees & <Co>' };
const base = { position: 1, time: new Date(1000), tick: null, seat: null, student: null, tag: null, data: {} };
const input = (student, value) => ({ ...base, type: 'input', tick: 2, seat: 1, student, tag: 'say', data: { value } });
const written = (format, ...events) => text(exportEvents(format, session, events));

test('JSON Lines gives back any name and value, one event a line', async () => {
  const anyText = fc.string({ unit: 'binary' });
  const property = fc.asyncProperty(
    anyText,
    fc.oneof(anyText, fc.boolean(), fc.array(fc.integer())),
    async (student, value) => {
      const lines = (await written('jsonl', input(student, value))).split('\n');
      expect(lines).toHaveLength(2);
      expect(JSON.parse(lines[0])).toEqual({
        position: 1,
        time: '1970-01-01T00:00:01.000Z',
        tick: 2,
        type: 'input',
        seat: 1,
        student,
        tag: 'say',
        value,
      });
    },
  );
  await fc.assert(property, { seed: 1 });
});

test.each([
  ['=1+1', `"'=1+1"`],
  [' @SUM(A1)', `"' @SUM(A1)"`],
  ['-2+3', `"'-2+3"`],
  ['\tx', `"'\tx"`],
  [-2.5, '-2.5'],
  [false, 'false'],
  ['a, "b"\nc', '"a, ""b""\nc"'],
  [[1, -2], '"[1,-2]"'],
])('CSV writes %j as %s', async (value, cell) => {
  expect(await written('csv', input('+Zoë', value))).toBe(
    `position,time,tick,type,seat,student,tag,value,details\r\n1,1970-01-01T00:00:01.000Z,2,input,1,"'+Zoë",say,${cell},\r\n`,
  );
});

test('XML keeps markup as text, and replaces the characters that it cannot hold', async () => {
  const lines = (
    await written('xml', input('"🐝"', '</value>\0\ud800\n'), { ...base, type: 'end', data: { failure: 'x' } })
  ).split('\n');
  expect(lines[1]).toBe('<eventSet modelName="Bees &#38; &#60;Co&#62;" code="CFH347">');
  expect(lines[2]).toMatch(
    'student="&#34;🐝&#34;"><name>say</name><value>&#60;/value&#62;\uFFFD\uFFFD&#10;</value></event>',
  );
  expect(lines[3]).toMatch('type="end"><details>{&#34;failure&#34;:&#34;x&#34;}</details></event>');
});
