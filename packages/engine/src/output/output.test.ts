import { expect, test } from 'vitest';
import { bench, outputArea } from '../workspace/testing/bench.ts';
import { dateAndTime } from './dates.ts';
import { Transcript } from './transcript.ts';

test('the four ways of printing differ in quotes, spaces and captions', () => {
  const { run, host } = bench();
  run('print "a" type ["b"] write "c" show "d" crt 1 [ show 1 ] ask patch 0 1 [ show self ]');
  expect(host.printed.map(([, text]) => text).join('')).toBe(
    'a\n[b] "c"observer: "d"\n(turtle 0): 1\n(patch 0 1): (patch 0 1)\n',
  );
});

test('output goes to the output area, or to the Command Center when there is none', () => {
  const [withArea, without] = [bench({ widgets: [outputArea()] }), bench()];
  for (const { run } of [withArea, without])
    run('output-print 0 clear-all print 1 output-print "" output-type 2 export-output "o"');
  expect([withArea.host.printed.at(-1), without.host.printed.at(-1)]).toEqual([
    ['output-area', '2'],
    ['command-center', '2'],
  ]);
  expect([withArea.host.written.get('o'), without.host.written.get('o')]).toEqual(['2\n', '1\n2\n']);
});

test('a transcript forgets its beginning, but still gives what came after a point', () => {
  const transcript = new Transcript(4);
  for (const piece of ['abc', 'def', 'ghi']) transcript.append(piece);
  expect([transcript.since(0), transcript.since(7), transcript.since(9)]).toEqual(['fghi', 'hi', '']);
});

test('dialogs show printed text, and user-one-of reports the choice itself', () => {
  const { text, host } = bench();
  host.answers.push(1, 'hi', false);
  expect(text('(list user-one-of 5 [1 [2 "x"]] user-input "Name?" user-yes-or-no? "Sure?")')).toBe(
    '[[2 "x"] "hi" false]',
  );
  expect(host.dialogs[0]).toEqual({ kind: 'one-of', text: '5', choices: ['1', '[2 x]'] });
  expect(() => text('user-one-of "?" []')).toThrow('List is empty.');
});

test('the timer and the mouse come from the host', () => {
  const { run, text, host } = bench();
  host.pointer = { x: 1.5, y: -2, down: true, inside: true };
  run('wait 3 reset-timer wait 0.25 wait -1');
  expect(text('(list timer mouse-xcor mouse-ycor mouse-down? mouse-inside?)')).toBe('[0.25 1.5 -2 true true]');
});

test('date-and-time is local, on a twelve-hour clock', () => {
  const epochMs = Date.UTC(2030, 11, 31, 23, 5, 9, 7);
  expect(dateAndTime({ epochMs, utcOffsetMinutes: 0 })).toBe('11:05:09.007 PM 31-Dec-2030');
  expect(dateAndTime({ epochMs, utcOffsetMinutes: 60 })).toBe('12:05:09.007 AM 01-Jan-2031');
});
