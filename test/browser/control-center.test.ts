import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { phone } from '../support/browser.ts';
import { command, everyWidget, monitor, named, placeOf, press, roster, soon, useClassroom } from './classroom.ts';

const room = useClassroom(everyWidget);
const printed = () => soon(() => named(room.teacher, 'log', 'Command Center output').textContent());
const running = (name) => soon(() => named(room.teacher, 'button', name).getAttribute('aria-pressed'));

test('a button waits for ticks, and then answers to its action key', async () => {
  const { teacher } = room;
  expect(await named(teacher, 'button', 'count').isDisabled()).toBe(true);
  await teacher.keyboard.press('c');
  await press(teacher, 'reset-ticks');
  await soon(() => named(teacher, 'button', 'count').isEnabled()).toBe(true);
  await teacher.keyboard.press('c');
  await monitor(teacher, 'presses / 3').toBe('0.33');
  await soon(() => named(teacher, 'timer', 'days').textContent()).toBe('1');
});

test('widgets set their globals, and follow them', async () => {
  const { teacher } = room;
  await named(teacher, 'textbox', 'limit').fill('5');
  await teacher.keyboard.press('Enter');
  await soon(() => named(teacher, 'slider', 'level').getAttribute('max')).toBe('5');
  await named(teacher, 'slider', 'level').fill('4.25');
  const depth = named(teacher, 'slider', 'depth');
  await depth.click({ position: { x: (await depth.boundingBox()).width / 2, y: 2 } });
  await named(teacher, 'switch', 'lit?').click();
  await named(teacher, 'combobox', 'size-of').selectOption('2.5');
  await named(teacher, 'textbox', 'words').fill('hello');
  await press(teacher, 'Pick a colour');
  await press(teacher, 'sky');
  await monitor(teacher, 'Values').toBe('[4.25 10 true 2.5 5 hello 95]');

  await command(teacher, 'set level -9 set lit? false set size-of "small" set words "bye"');
  await soon(() => named(teacher, 'textbox', 'words').inputValue()).toBe('bye');
  expect(await named(teacher, 'slider', 'level').getAttribute('aria-valuetext')).toBe('-9 m');
  expect(await named(teacher, 'switch', 'lit?').isChecked()).toBe(false);
  expect(await named(teacher, 'combobox', 'size-of').inputValue()).toBe('small');
});

test('the model sees the mouse, and Halt stops a forever button and an endless command', async () => {
  const { teacher } = room;
  await press(teacher, 'go');
  await running('go').toBe('true');
  await teacher.mouse.move(...(await placeOf(teacher, 3, -2, 5)));
  await teacher.mouse.down();
  await monitor(teacher, 'Clicked').toBe('[3 -2]');
  await teacher.mouse.up();
  await command(teacher, 'print word "loop" "ing" loop [ ]');
  await printed().toContain('looping');
  await press(teacher, 'Halt');
  await running('go').toBe('false');
  await command(teacher, 'print 6 * 7');
  await printed().toContain('42');
});

test("a finger on the teacher's view is the model's mouse", async () => {
  const tablet = await room.visit(room.server.teacherUrl, { ...phone, viewport: { width: 1180, height: 820 } });
  await named(tablet, 'button', 'go').tap();
  await running('go').toBe('true');
  await tablet.touchscreen.tap(...(await placeOf(tablet, -4, 1, 5)));
  await monitor(tablet, 'Clicked').toBe('[-4 1]');
  await named(tablet, 'button', 'go').tap();
  await running('go').toBe('false');
});

test('a runtime error stops its button and shows its line, and the class stays', async () => {
  const { teacher } = room;
  await room.join('Ada');
  await press(teacher, 'fail');
  const alert = () => teacher.getByRole('alert').textContent();
  await soon(alert).toContain("Can't find element 3 of the list [1], which is only of length 1.");
  expect(await alert()).toContain('Line 28: print item 3 [ 1 ]');
  await running('fail').toBe('false');
  await roster(teacher).toEqual(['Ada']);
  await press(teacher, 'Dismiss');
  expect(await teacher.getByRole('alert').count()).toBe(0);
});

test('the Command Center runs as any kind of agent, reports errors, and recalls its history', async () => {
  const { teacher } = room;
  const agent = named(teacher, 'combobox', 'Who runs the command');
  await agent.selectOption('patches');
  await command(teacher, 'if pxcor = 1 and pycor = 2 [ show 7 ]');
  await printed().toContain('(patch 1 2): 7');
  await agent.selectOption('observer');
  await command(teacher, 'nonsense');
  await printed().toContain('Nothing named NONSENSE has been defined.');
  await teacher.keyboard.press('ArrowUp');
  await teacher.keyboard.press('ArrowUp');
  expect(await named(teacher, 'textbox', 'Command').inputValue()).toContain('show 7');
  expect(await agent.inputValue()).toBe('patch');
  await agent.selectOption('observer');
});

test('dialogs wait for the teacher, who may halt instead', async () => {
  const { teacher } = room;
  await command(
    teacher,
    'user-message "Hi" print (list user-yes-or-no? "Sure?" user-one-of "Which?" [1 "b"] user-input "Say")',
  );
  await press(teacher, 'OK');
  await press(teacher, 'No');
  await teacher.getByLabel('Your choice').selectOption('b');
  await press(teacher, 'OK');
  await teacher.getByLabel('Your answer').fill('cheese');
  await teacher.keyboard.press('Enter');
  await printed().toContain('[false b cheese]');

  await command(teacher, 'user-message "Wait" set words "went on"');
  await press(teacher.getByRole('dialog'), 'Halt');
  await teacher.getByRole('dialog').waitFor({ state: 'detached' });
  await command(teacher, 'print word "stopped: " (words != "went on")');
  await printed().toContain('stopped: true');
});

test('file dialogs take an upload, and what the model saves can be downloaded', async () => {
  const { teacher } = room;
  await command(
    teacher,
    'file-open user-file let line file-read-line file-close file-open user-new-file file-print line file-close print word "sav" "ed"',
  );
  const upload = { name: 'données.txt', mimeType: 'text/plain', buffer: Buffer.from('première\n') };
  await teacher.getByLabel('Upload a file').setInputFiles(upload);
  await press(teacher, 'OK');
  await teacher.getByLabel('File name').fill('copy #1.txt');
  await press(teacher, 'OK');
  await printed().toContain('saved');

  await named(teacher, 'tab', 'Files').click();
  const [download] = await Promise.all([
    teacher.waitForEvent('download'),
    named(teacher, 'link', 'copy #1.txt').click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toBe('première\n');
  await named(teacher, 'tab', 'Interface').click();
});

test('notes and the Info text are Markdown, with nothing in them that runs', async () => {
  const { teacher } = room;
  const bold = teacher.locator('strong', { hasText: 'bold' });
  expect(await bold.evaluate((node) => getComputedStyle(node).color)).toBe('rgb(215, 50, 41)');
  await named(teacher, 'tab', 'Info').click();
  const info = named(teacher, 'tabpanel', 'Info');
  await named(info, 'heading', 'What it is').waitFor();
  expect(await info.getByRole('link').allTextContents()).toEqual(['the guide']);
  expect(await info.locator('script, img').count()).toBe(0);
  expect(await info.textContent()).toContain('A picture');
  // Chromium reports a handler as soon as the sanitiser parses it, before the sanitiser drops it.
  expect(teacher.problems.splice(0).filter((problem) => !problem.includes('inline event handler'))).toEqual([]);
  await named(teacher, 'tab', 'Interface').click();
});

test('the code, link and QR code can be shown large', async () => {
  const { teacher, server } = room;
  await named(teacher, 'link', server.joinUrl).waitFor();
  await press(teacher, 'Show to class');
  const dialog = teacher.getByRole('dialog');
  await dialog.getByText(server.code, { exact: true }).waitFor();
  expect((await dialog.getByRole('img', { name: 'QR code' }).boundingBox()).width).toBeGreaterThan(350);
  await teacher.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
});

test('a local student plays in a window of their own, comes back after a reset, and leaves with it', async () => {
  const { teacher } = room;
  await press(teacher, 'go');
  const [local] = await Promise.all([teacher.context().waitForEvent('page'), press(teacher, 'Local student')]);
  await monitor(local, 'Me').toBe('Local 1');
  await command(teacher, 'hubnet-broadcast "Me" "before"');
  await monitor(local, 'Me').toBe('before');
  await press(teacher, 'Reset the class');
  await press(teacher, 'Reset');
  await monitor(local, 'Me').toBe('Local 1');
  await local.close({ runBeforeUnload: true });
  await roster(teacher).toEqual([]);
});
