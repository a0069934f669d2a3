import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readModel } from '@hubbub/lang';
import { afterAll, describe, expect, test } from 'vitest';
import { checkFile } from './check.ts';
import { convertFile } from './convert.ts';

const BEES = readFileSync(new URL('../../../../activities/Busy Bees.nlogox', import.meta.url), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'hubbub-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const oldModel = (code) => [code, '', '', '', 'NetLogo 5.3.1', ''].join('\n@#$#@#$#@\n');

/** The text that each problem points at. */
async function faults(path) {
  return (await checkFile(path)).map(
    ({ file, line, column }) =>
      readFileSync(file, 'utf8')
        .split(/\r?\n/)
        [line - 1].slice(column - 1)
        .match(/[\w-]+/y)?.[0],
  );
}

describe('check', () => {
  test('finds nothing wrong with the shipped activity', async () => {
    expect(await checkFile(save('bees.nlogox', BEES))).toEqual([]);
  });

  test('points into the file, in either format', async () => {
    const widgets = BEES.replace('>count bees<', '>1 &lt; wasps<')
      .replace('max="60"', 'max="many"')
      .replace('ticks honey', 'ticks jam');
    await convertFile(save('widgets.nlogox', widgets), join(folder, 'widgets.nlogo'));
    for (const name of ['widgets.nlogox', 'widgets.nlogo'])
      expect(await faults(join(folder, name))).toEqual(['many', 'wasps', 'jam']);

    const code = save('code.nlogox', BEES.replace('  hubnet-reset', '  buzz').replaceAll('\n', '\r\n'));
    expect(await checkFile(code)).toMatchObject([{ file: code, message: 'Nothing named BUZZ has been defined.' }]);
    expect(await faults(code)).toEqual(['buzz']);
  });

  test('points into an included file, as it was before conversion', async () => {
    mkdirSync(join(folder, 'lib'));
    const included = save('lib/parts.nls', '\nto go foreach [1] [ show ? buzz ] end');
    const model = save('includes.nlogo', oldModel('__includes ["lib/parts.nls"]'));
    expect(await checkFile(model)).toMatchObject([{ file: included, line: 2 }]);
    expect(await faults(model)).toEqual(['buzz']);
  });

  test('points into a System Dynamics figure', async () => {
    const diagram =
      '<systemDynamics dt="1">\n<stock name="jar">1</stock>\n<converter name="flow">jar + leak</converter>\n</systemDynamics>';
    expect(await faults(save('diagram.nlogox', `<model>${diagram}</model>`))).toEqual(['leak']);
  });

  test('reports a file that is missing or no model', async () => {
    expect(await checkFile(join(folder, 'absent'))).toMatchObject([
      { line: 1, message: expect.stringContaining('no such file') },
    ]);
    expect(await checkFile(save('bad.nlogox', '<model>\n<code></model>'))).toMatchObject([
      { line: 2, message: expect.stringContaining('bad XML') },
    ]);
  });
});

describe('convert', () => {
  test('goes there and back without a change', async () => {
    await convertFile(save('there.nlogox', BEES), join(folder, 'there.NLOGO'));
    await convertFile(join(folder, 'there.NLOGO'), join(folder, 'back.nlogox'));
    expect(readFileSync(join(folder, 'there.NLOGO'), 'utf8')).toContain('\nGRAPHICS-WINDOW\n');
    expect(readModel(readFileSync(join(folder, 'back.nlogox')))).toEqual(readModel(BEES));
  });

  test('says when it updates the code', async () => {
    const notes = await convertFile(
      save('old.nlogo', oldModel('to go foreach [1] [show ?] end')),
      join(folder, 'old.nlogox'),
    );
    expect(notes).toEqual([expect.stringContaining('its code was updated')]);
  });

  test('writes nothing when the result would not compile, or has no known format', async () => {
    save('tasks.nls', 'to go foreach [1] [show ?] end');
    const model = save('tasks.nlogo', oldModel('__includes ["tasks.nls"]'));
    await expect(convertFile(model, join(folder, 'tasks.nlogox'))).rejects.toThrow(/tasks.nls, line 1, needs updating/);
    await expect(convertFile(model, join(folder, 'tasks.txt'))).rejects.toThrow(/End its name in/);
    expect(existsSync(join(folder, 'tasks.nlogox'))).toBe(false);
  });
});
