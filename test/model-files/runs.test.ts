import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { convertFile } from '../../apps/server/src/cli/convert.ts';
import { openModel } from '../../apps/server/src/controlling/open-model.ts';
import { DIAGRAM, nlogo } from '../../packages/lang/src/model/testing/samples.ts';

const folder = mkdtempSync(join(tmpdir(), 'hubbub-files-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** The model as it was saved, and after each conversion. */
async function openEachWay(sections) {
  const paths = ['saved.nlogo', 'converted.nlogox', 'back.nlogo'].map((name) => join(folder, name));
  writeFileSync(paths[0], nlogo(sections));
  await convertFile(paths[0], paths[1]);
  await convertFile(paths[1], paths[2]);
  return Promise.all(paths.map((path) => openModel(path, { seed: 1 })));
}

test("a diagram steps by Euler's method", async () => {
  for (const model of await openEachWay({ diagram: DIAGRAM })) {
    model.command('system-dynamics-setup');
    expect(model.report('(list tank bath fill drain)')).toEqual([10, 6, 1.5, 15]);
    model.command('system-dynamics-go');
    expect(model.report('(list tank bath ticks)')).toEqual([8.5, 0, 0.5]);
    model.command('repeat 7 [ system-dynamics-go ]');
    expect(model.report('(list tank bath ticks)')).toEqual([-2, 1.5, 4]);
  }
});

test('NetLogo 5 code means what it meant', async () => {
  const code = `to-report range [ xs ] report max xs - min xs end
    to-report sums report map [ reduce [ ?1 + ?2 ] n-values ? [ ? + 1 ] ] [ 1 2 3 ] end
    to-report results
      let minus task -
      report (list sums range sums (runresult minus 5 2) hsb 85 255 255 extract-hsb [ 0 0 255 ] approximate-hsb 0 0 255)
    end`;
  for (const model of await openEachWay({ code, version: 'NetLogo 5.0.5' })) {
    expect(model.report('results')).toEqual([[1, 3, 6], 5, 3, [0, 255, 0], [170, 255, 255], 9.9]);
  }
});
