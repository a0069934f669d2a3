import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { confinedFiles } from './confined-files.ts';
import { userFiles } from './user-files.ts';

let outer = '';
let folder = '';
beforeEach(() => {
  outer = mkdtempSync(join(tmpdir(), 'hubbub-files-'));
  folder = join(outer, 'class');
  mkdirSync(join(folder, 'Data'), { recursive: true });
  writeFileSync(join(outer, 'neighbour.txt'), 'next door');
  writeFileSync(join(folder, 'Data', 'Cafe\u0301.TXT'), 'menu');
});
afterEach(() => rmSync(outer, { recursive: true }));

const ok = (value) => ({ ok: true, value });

describe.each([
  ['userFiles', userFiles],
  ['confinedFiles', confinedFiles],
])('%s', (_name, open) => {
  test('writes, appends, reads and removes', () => {
    const files = open(folder);
    expect(files.makeFolder('a/b')).toEqual(ok(null));
    files.writeText('a/b/c.txt', 'old', 'replace');
    files.writeText('a/b/c.txt', 'é', 'replace');
    files.writeText('a/./b/c.txt', '世', 'append');
    expect(readFileSync(join(folder, 'a/b/c.txt'), 'utf8')).toBe('é世');
    expect(['a', 'a/b/c.txt', 'a/x', 'a/b/c.txt/d'].map(files.kind)).toEqual(['folder', 'file', null, null]);
    files.writeBase64('bytes', '/wAB');
    expect(files.readBase64('bytes')).toEqual(ok('/wAB'));
    expect(files.remove('a/b/c.txt')).toEqual(ok(null));
    expect(files.readText('a/b/c.txt')).toMatchObject({ ok: false, cause: 'missing' });
  });

  test.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffé€\r\n')],
    ['UTF-16', Buffer.from('\ufeffé€\r\n', 'utf16le')],
    ['Windows-1252', Buffer.from([0xe9, 0x80, 13, 10])],
  ])('reads %s, and keeps its line ends', (_encoding, bytes) => {
    writeFileSync(join(folder, 'text'), bytes);
    expect(open(folder).readText('text')).toEqual(ok('é€\r\n'));
  });

  test('answers with a cause instead of throwing', () => {
    const files = open(folder);
    expect(files.writeText('none/x.txt', '', 'replace').message).toMatch(/x\.txt \(No such file or directory\)$/);
    expect(files.readText('Data').message).toMatch(/is not a file/);
    expect(files.writeText('a\0b', '', 'replace').message).toMatch(/Invalid file name/);
    writeFileSync(join(folder, 'huge'), '');
    truncateSync(join(folder, 'huge'), 2 ** 30);
    expect(files.readText('huge').message).toMatch(/larger than the \d+ MB/);
  });
});

test("a user's model reaches files beyond its folder", () => {
  expect(userFiles(folder).readText('../neighbour.txt')).toEqual(ok('next door'));
  expect(userFiles(folder).resolve('../neighbour.txt')).toBe(join(outer, 'neighbour.txt'));
});

describe("a class's folder", () => {
  test('finds side files in any letter case, accent form or kind of slash', () => {
    const files = confinedFiles(folder);
    expect(files.readText('data\\café.txt')).toEqual(ok('menu'));
    expect(files.resolve('./DATA/CAFÉ.txt')).toBe('Data/Cafe\u0301.TXT');
  });

  test('has no way out', () => {
    symlinkSync(outer, join(folder, 'door'));
    symlinkSync(join(outer, 'new.txt'), join(folder, 'dangling'));
    const files = confinedFiles(folder);
    const paths = [
      '../neighbour.txt',
      'Data/../../neighbour.txt',
      '..\\neighbour.txt',
      join(outer, 'neighbour.txt'),
      'C:\\neighbour.txt',
      'DOOR/neighbour.txt',
      'dangling',
    ];
    for (const path of paths) {
      for (const answer of [
        files.readText(path),
        files.writeText(path, 'x', 'append'),
        files.remove(path),
        files.makeFolder(path),
      ]) {
        expect(answer).toMatchObject({
          ok: false,
          cause: 'refused',
          message: expect.stringContaining("outside this class's folder"),
        });
      }
      expect(files.kind(path)).toBeNull();
    }
    expect(readdirSync(outer).sort()).toEqual(['class', 'neighbour.txt']);
    expect(readFileSync(join(outer, 'neighbour.txt'), 'utf8')).toBe('next door');
  });

  test("does not show the server's own paths", () => {
    expect(confinedFiles(folder).readText('x.txt').message).toBe('x.txt (No such file or directory)');
  });

  test('keeps to its quota, and gets room back', () => {
    const files = confinedFiles(folder, { bytes: 14, entries: 4 });
    expect(files.writeText('a', '123456', 'append').ok).toBe(true);
    expect(files.writeText('a', '12345', 'append').message).toMatch(/may take up/);
    expect(files.writeText('a', '1234567890', 'replace').ok).toBe(true);
    expect(files.makeFolder('x/y').message).toMatch(/4 files and folders/);
    expect(existsSync(join(folder, 'x'))).toBe(false);
    files.remove('a');
    expect(files.makeFolder('x').ok).toBe(true);
    expect(files.writeText('x/b', '1234567890', 'append').ok).toBe(true);
  });
});
