import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { modelText } from '../http/testing/test-server.ts';
import { bundleFromDisk } from './from-disk.ts';

const root = mkdtempSync(join(tmpdir(), 'hubbub-test-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, content = '') {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
  return join(root, path);
}

test('a model brings the files that its code names, and no others', () => {
  const named = [
    'Map.PNG',
    'art/bee.png',
    'level1.txt',
    'level2.txt',
    'lib/deep.nls',
    'lib/help.nls',
    'sounds/a.wav',
    'table.csv',
  ];
  for (const path of [...named, 'marks.csv', 'commented.txt', 'art/other.png', '../outside.txt']) write(`pond/${path}`);
  write('pond/lib/help.nls', '__includes ["deep.nls"] to help file-open "table.csv" end');
  symlinkSync(join(root, 'outside.txt'), join(root, 'pond/linked.txt'));
  const code = `__includes ["lib/help.nls"]
    to go ; "commented.txt"
      import-drawing "./map.png" import-drawing "art\\\\bee.png"
      file-open (word "level" 1 ".txt") show (word "sounds/" 1)
      show ["../outside.txt" "${join(root, 'outside.txt')}" "linked.txt" "" "." "art" ".." "a;b"]
    end`;
  const bundle = bundleFromDisk(write('pond/Pond.nlogo', modelText(code)));
  expect(bundle.mainPath).toBe('Pond.nlogo');
  expect(
    bundle.files
      .slice(1)
      .map((file) => file.path)
      .sort(),
  ).toEqual(named);
});

test('what is no model is refused by name', () => {
  expect(() => bundleFromDisk(join(root, 'absent.nlogo'))).toThrow('absent.nlogo: There is no such file.');
  expect(() => bundleFromDisk(root)).toThrow('This is a folder');
  expect(() => bundleFromDisk(write('letter.nlogo', 'Dear all'))).toThrow('letter.nlogo: This is not a NetLogo model');
});
