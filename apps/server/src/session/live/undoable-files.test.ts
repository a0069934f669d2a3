import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { confinedFiles } from '../../host-io/confined-files.ts';
import { UndoableFiles } from './undoable-files.ts';

function temporaryFolder(onTestFinished) {
  const parent = mkdtempSync(join(tmpdir(), 'hubbub-test-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  mkdirSync(join(parent, 'class'));
  return join(parent, 'class');
}

test('appends in lost chunks are taken back, and no others', ({ onTestFinished }) => {
  const options = { folder: temporaryFolder(onTestFinished), mainPath: 'Test.nlogo' };
  let chunk = 0;
  const { files } = new UndoableFiles(options, () => chunk);
  files.writeText('log.txt', 'kept', 'append');
  for (chunk = 1; chunk < 3; chunk++) {
    for (const name of ['LOG.txt', 'log.txt', 'new.txt']) files.writeText(name, ' lost', 'append');
  }
  new UndoableFiles(options, () => 1).undoFrom(1);
  expect(readdirSync(options.folder)).toEqual(['log.txt']);
  expect(readFileSync(join(options.folder, 'log.txt'), 'utf8')).toBe('kept');
});

test("an upload during the class counts against the model's quota", async ({ onTestFinished }) => {
  const folder = temporaryFolder(onTestFinished);
  const files = confinedFiles(folder, { bytes: 100_000, entries: 10 });
  expect(files.writeText('log.txt', 'a', 'append').ok).toBe(true);
  writeFileSync(join(folder, 'upload.txt'), 'x'.repeat(100_000));
  await vi.waitFor(() => expect(files.writeText('log.txt', 'a', 'append').ok).toBe(false), 10_000);
});
