import { expect, test } from 'vitest';
import { bench } from '../workspace/testing/bench.ts';

test('the four ways of writing add to a file, which is complete when the command ends', () => {
  const { run, host } = bench({ files: { log: 'old\n' } });
  run('file-open "log" file-type "a" file-print [1 "b"] file-write "c" file-show "d" crt 1 [ file-show 2 ]');
  expect(host.written.get('log')).toBe('old\na[1 b]\n "c"observer: "d"\n(turtle 0): 2\n');
});

test('values, characters and lines with any ending can be read in turn', () => {
  const { run, text } = bench({ files: { data: '1 [2\n"x"]  abc\r\n\rlast' } });
  run('file-open "data"');
  expect(text('(list file-read file-read file-read-characters 2 file-read-line file-read-line file-at-end?)')).toBe(
    '[1 [2 "x"] "ab" "c" "" false]',
  );
  expect(text('list file-read-line file-at-end?')).toBe('["last" true]');
  expect(() => text('file-read-line')).toThrow('The end of file has been reached');
});

test('each open file keeps its place until it is closed', () => {
  const { run, text } = bench({ files: { a: '1 2 3', b: '4 5' } });
  const next = (name) => {
    run(`file-open "${name}"`);
    return text('file-read');
  };
  expect(['a', 'b', 'a'].map(next)).toEqual(['1', '4', '2']);
  run('file-close');
  expect(['a', 'b'].map(next)).toEqual(['1', '5']);
  run('file-close-all');
  expect(next('b')).toBe('4');
});

test('a bad value is reported with its place', () => {
  const { run } = bench({ files: { data: '1\r\n2 oops' } });
  expect(() => run('file-open "data" repeat 3 [ print file-read ]')).toThrow(
    'Expected a literal value. (line number 2, character 3)',
  );
});

test.each([
  ['file-print 1', 'No file has been opened.'],
  ['file-open "a" print file-read file-print 1', 'You can only use READING primitives with this file'],
  ['file-open "a" file-print 1 print file-read', 'You can only use WRITING primitives with this file'],
  ['file-open "a" file-delete "a"', 'You need to close the file before deletion'],
  ['file-delete "b"', 'You cannot delete a non-existent file.'],
  ['foreach range 1001 [ i -> file-open word "f" i ]', 'At most 1000 files can be open'],
])('%s fails', (code, message) => expect(() => bench({ files: { a: '1' } }).run(code)).toThrow(message));

test('relative paths start at the current directory', () => {
  const { run, text } = bench({ files: { 'one/two/x': '', '/y': '' } });
  run('set-current-directory "one" set-current-directory "two"');
  expect(text('map file-exists? ["x" "/y" "y"]')).toBe('[true true false]');
});
