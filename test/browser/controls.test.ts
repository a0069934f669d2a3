import { expect, test } from 'vitest';
import { phone } from '../support/browser.ts';
import { BUSY_BEES } from '../support/hubbub.ts';
import { command, enterName, monitor, named, press, roster, soon, useClassroom } from './classroom.ts';

const room = useClassroom(BUSY_BEES);

test('a teacher guards, watches, renames, moves, pauses, projects, puts away and blocks', async () => {
  const { teacher, server } = room;
  await press(teacher, 'go');
  await press(teacher, 'Password and limits');
  await named(teacher, 'switch', 'Ask newcomers for a password').check();
  await teacher.getByLabel('Class password').fill('Honey');
  await press(teacher, 'Save');
  await teacher.getByText('password', { exact: true }).waitFor();

  const laptop = await room.visit(server.joinUrl);
  await enterName(laptop, 'Ada');
  await laptop.getByLabel('Password').fill('honey');
  await press(laptop, 'Join');
  await named(laptop, 'slider', 'Stride').fill('3');

  const secondTab = await laptop.context().newPage();
  await secondTab.goto(server.joinUrl);
  await soon(() => named(secondTab, 'slider', 'Stride').inputValue()).toBe('3');
  await press(laptop, 'Play here');
  await secondTab.getByText('You are playing in another tab').waitFor();
  await secondTab.close();

  await teacher.reload();
  await press(teacher, 'Ada');
  await soon(() => named(teacher, 'region', 'Their screen').locator('input[type=range]').inputValue()).toBe('3');
  await teacher.getByLabel('Message to Ada').fill('Well done');
  await press(teacher, 'Send');
  await laptop.getByText('Well done').waitFor();
  await press(teacher, 'Rename');
  await teacher.getByLabel('New name').fill('Ada L');
  await press(teacher, 'Save');
  await laptop.getByText('Ada L').waitFor();

  await press(teacher, 'Move to a new device');
  const seatCode = await named(teacher, 'status', 'Seat code').textContent();
  const mobile = await room.visit(server.joinUrl, phone);
  await press(mobile, 'I have a seat code');
  await mobile.getByLabel('Seat code').fill(seatCode.toLowerCase());
  await press(mobile, 'Join');
  await soon(() => named(mobile, 'slider', 'Stride').inputValue()).toBe('3');
  await laptop.getByText('Your seat is on another device').waitFor();
  await teacher.getByText('They are connected').waitFor();
  await teacher.keyboard.press('Escape');

  // There and back again, by the link that the QR code holds.
  for (const page of [laptop, mobile]) {
    await press(teacher, 'Move to a new device');
    await page.goto(`${server.joinUrl}#seat=${await named(teacher, 'status', 'Seat code').textContent()}`);
    await named(page, 'slider', 'Stride').waitFor();
    await teacher.keyboard.press('Escape');
  }
  await press(teacher, 'Close');
  await monitor(teacher, 'Bees').toBe('1');

  await press(teacher, 'Practice students');
  await teacher.getByLabel('How many').fill('2');
  await press(teacher, 'Add');
  await roster(teacher).toEqual(['Ada L', 'Practice 1', 'Practice 2']);
  await monitor(teacher, 'Bees').toBe('3');

  await press(teacher, 'Pause everyone');
  await named(mobile, 'heading', 'Paused').waitFor();
  const [projector] = await Promise.all([
    teacher.context().waitForEvent('page'),
    named(teacher, 'link', 'Projector').click(),
  ]);
  await named(projector, 'img', 'View').waitFor();
  for (const text of [server.code, '3 joined', 'Paused']) await projector.getByText(text, { exact: true }).waitFor();
  expect(await projector.locator('button, input, select, a').count()).toBe(0);
  expect(await projector.locator('body').textContent()).not.toContain('Ada');

  await press(teacher, 'Put away');
  await press(teacher, 'Put it away');
  await named(mobile, 'heading', 'The class is put away').waitFor();
  await named(projector, 'heading', 'The class is not running').waitFor();
  await press(teacher, 'Continue the class');
  await named(projector, 'img', 'View').waitFor();
  await projector.close();
  await press(mobile, 'Join again');
  await named(mobile, 'heading', 'Paused').waitFor();
  await roster(teacher).toEqual(['Ada L', 'Practice 1', 'Practice 2']);
  await press(teacher, 'Resume');
  await named(mobile, 'heading', 'Paused').waitFor({ state: 'detached' });

  await press(teacher, 'Remove Ada L');
  await named(teacher, 'switch', 'Block them from this class').check();
  await press(teacher, 'Remove');
  await press(mobile, 'Join again');
  await enterName(mobile, 'Somebody else');
  await mobile.getByLabel('Password').fill('honey');
  await press(mobile, 'Join');
  await mobile.getByText('You cannot join this class').waitFor();

  await press(teacher, 'Practice students');
  await press(teacher, 'Remove them all');
  await command(teacher, 'beep print (user-input "Who?" "Bees") __hubnet-create-client');
  expect(await teacher.getByLabel('Your answer').inputValue()).toBe('Bees');
  await press(teacher, 'OK');
  const [local] = await Promise.all([teacher.context().waitForEvent('page'), press(teacher, 'Open a window')]);
  await roster(teacher).toEqual(['Local 1']);
  await local.close({ runBeforeUnload: true });
}, 180_000);
