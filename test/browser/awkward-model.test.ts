import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { phone } from '../support/browser.ts';
import { command, everyWidget, monitor, named, press, soon, useClassroom } from './classroom.ts';

// This model lets nobody in by itself, and its ticks are a second apart.
const folder = mkdtempSync(join(tmpdir(), 'hubbub-model-'));
const model = join(folder, 'Slow start.nlogox');
writeFileSync(
  model,
  readFileSync(everyWidget, 'utf8')
    .replace('  hubnet-reset\n', '')
    .replace('updateMode="0"', 'updateMode="1"')
    .replace('frameRate="30"', 'frameRate="1"'),
);
afterAll(() => rmSync(folder, { recursive: true }));

const room = useClassroom(model);

test('a student who comes before hubnet-reset is asked to wait, and is then let in without a touch', async () => {
  const { teacher } = room;
  const page = await room.join('Ada', phone);
  await page.getByText('The activity will appear here').waitFor();
  expect(await named(page, 'button', 'Wave').count()).toBe(0);
  await named(teacher, 'list', 'Students').getByText('waiting').waitFor();
  await teacher.getByText('Students are waiting for the model').waitFor();

  await command(teacher, 'hubnet-reset');
  await press(teacher, 'go');
  await monitor(page, 'Me').toBe('Ada');
  await teacher.getByText('Students are waiting for the model').waitFor({ state: 'detached' });
  await press(teacher, 'Halt');
});

test('the speed slider frees a running model from its frame rate, and outlasts a reload', async () => {
  const { teacher } = room;
  const speed = named(teacher, 'slider', 'Model speed');
  const ticks = () => soon(() => named(teacher, 'timer', 'days').textContent());
  expect(await speed.getAttribute('aria-valuetext')).toBe('normal speed');
  // At normal speed this would take over an hour.
  await command(teacher, 'reset-ticks repeat 5000 [ tick ]');
  await ticks().toMatch(/^\d\d?$/);
  await speed.press('End');
  await ticks().toBe('5000');
  await teacher.reload();
  expect(await speed.getAttribute('aria-valuetext')).toBe('100% faster');
});
