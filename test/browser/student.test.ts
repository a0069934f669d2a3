import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { phone } from '../support/browser.ts';
import {
  command,
  enterName,
  everyWidget,
  monitor,
  named,
  placeOf,
  press,
  roster,
  soon,
  useClassroom,
} from './classroom.ts';

const room = useClassroom(everyWidget);
const heard = () => monitor(room.teacher, 'Heard');

beforeAll(() => press(room.teacher, 'go'));

test('a wrong code and a taken name get plain answers, and can be put right', async () => {
  const ada = await room.join('Ada');
  const page = await room.visit(new URL('/join/NOPE', room.server.joinUrl).href, phone);
  expect(await page.getByLabel('Class code').count()).toBe(0);
  await enterName(page, 'ada');
  await page.getByText('No class has that code').waitFor();
  await page.getByLabel('Class code').fill(room.server.code);
  await press(page, 'Join');
  await page.getByText('Someone in this class has that name').waitFor();
  await page.getByLabel('Your name').fill('Bo');
  await named(page, 'button', 'Join').dblclick();
  await monitor(page, 'Me').toBe('Bo');
  await monitor(ada, 'Me').toBe('Ada');
  await roster(room.teacher).toEqual(['Ada', 'Bo']);
});

/** The gzipped size of the page and of every asset that it has fetched so far. */
async function downloaded(page) {
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.name));
  const urls = new Set([page.url(), ...fetched.filter((url) => url.includes('/assets/'))]);
  const bodies = await Promise.all([...urls].map(async (url) => (await page.request.get(url)).body()));
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
}

test('the join form takes under 120 kB, and playing under 300 kB', async () => {
  const page = await room.visit(room.server.joinUrl, phone);
  await page.getByLabel('Your name').waitFor();
  const toJoin = await downloaded(page);
  expect(toJoin).toBeLessThan(120_000);
  await enterName(page, 'Ada');
  await placeOf(page, 0, 0, 5);
  expect(await downloaded(page)).toBeGreaterThan(toJoin);
  expect(await downloaded(page)).toBeLessThan(300_000);
});

test('names stay text, in any script', async () => {
  const name = '<b>ليلى</b> "&amp;" 🐝';
  const page = await room.join(name);
  await monitor(page, 'Me').toBe(name);
  await roster(room.teacher).toEqual([name]);
  expect(await named(room.teacher, 'log', 'Events').textContent()).toContain(name);
  expect((await page.locator('b').count()) + (await room.teacher.locator('b').count())).toBe(0);
});

test('each widget sends its value, and an action key works unless the student is typing', async () => {
  const page = await room.join('Ada');
  await named(page, 'button', 'Wave').waitFor();
  await page.keyboard.press('w');
  await named(page, 'switch', 'ready?').click();
  await named(page, 'combobox', 'team').selectOption('foxes');
  await named(page, 'textbox', 'guess').fill('many');
  await page.keyboard.press('Enter');
  await page.getByText('Type a number').waitFor();
  await named(page, 'textbox', 'guess').fill('-2.5');
  await named(page, 'textbox', 'motto').click();
  await page.keyboard.type('wow');
  await press(page, 'Wave');
  await soon(() => named(room.teacher, 'log', 'Output').textContent()).toContain(
    'Wave=false\nready?=true\nteam=foxes\nguess=-2.5\nmotto=wow\nWave=false\n',
  );
});

test("a slider keeps the file's fractional and negative bounds, and shows a value that the model set outside them", async () => {
  const page = await room.join('Ada');
  const tilt = named(page, 'slider', 'tilt');
  await tilt.press('Home');
  await heard().toBe('tilt=-1.5');
  await tilt.press('ArrowRight');
  await heard().toBe('tilt=-1.4');
  await command(room.teacher, 'hubnet-send "Ada" "tilt" 7.25');
  await page.getByText('7.25', { exact: true }).waitFor();
  expect(await tilt.evaluate((input) => [input.min, input.max, input.ariaValueText])).toEqual(['-1.5', '0.5', '7.25']);
  await heard().toBe('tilt=-1.4');
  await tilt.press('ArrowLeft');
  await heard().toBe('tilt=0.4');
});

test("a monitor shows the model's value to its precision", async () => {
  const page = await room.join('Ada');
  await monitor(page, 'Me').toBe('Ada');
  await command(room.teacher, 'hubnet-send "Ada" "Me" 2 / 3');
  await monitor(page, 'Me').toBe('0.6666666666666666');
});

test('on a phone every target is 44 px, and a finger on the view is the mouse and does not scroll', async () => {
  const page = await room.join('Ada', { ...phone, viewport: { width: 360, height: 560 } });
  const [x, y] = await placeOf(page, -2, -3, 5);
  for (const control of await page.locator('button, input, select').all()) {
    const { width, height } = await control.boundingBox();
    expect(Math.min(width, height), await control.getAttribute('aria-label')).toBeGreaterThanOrEqual(44);
  }
  const touch = await page.context().newCDPSession(page);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  await heard().toBe('View=[-2 -3]');
  for (const row of [-1, 1, 4]) {
    const touchPoints = [{ x, y: (await placeOf(page, -2, row, 5))[1] }];
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints });
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await heard().toBe('Mouse Up=[-2 4]');
  expect(await placeOf(page, -2, -3, 5)).toEqual([x, y]);
});

test('a drag that ends outside the view still sends its release', async () => {
  const page = await room.join('Ada');
  await page.mouse.move(...(await placeOf(page, 1, 2, 5)));
  await page.mouse.down();
  await page.mouse.move(...(await placeOf(page, -9, 2, 5)));
  await page.mouse.up();
  await heard().toBe('Mouse Up=[-5 2]');
});

test("the teacher's and the model's messages arrive as text", async () => {
  const page = await room.join('Ada');
  await named(room.teacher, 'textbox', 'Message to all students').fill('<i>Eyes up</i>');
  await press(room.teacher, 'Broadcast');
  await command(room.teacher, '__hubnet-broadcast-user-message "Round two"');
  await page.getByRole('dialog').getByText('Round two').waitFor();
  await press(page, 'OK');
  expect(await named(page, 'log', 'Messages').textContent()).toBe('Teacher: <i>Eyes up</i>');
});

test('the view goes and comes with mirroring', async () => {
  const page = await room.join('Ada');
  await named(page, 'img', 'Trend').waitFor();
  await named(room.teacher, 'switch', 'Mirror the view to students').click();
  await page.getByText('The view is not being shared').waitFor();
  await named(room.teacher, 'switch', 'Mirror the view to students').click();
  await named(page, 'img', 'View').waitFor();
});

test('a reload keeps the seat, and a move made offline arrives afterwards', async () => {
  const page = await room.join('Ada');
  await page.reload();
  await monitor(page, 'Me').toBe('Ada');
  await page.context().setOffline(true);
  await page.getByText('Reconnecting').waitFor();
  await named(page, 'slider', 'tilt').fill('0.2');
  await page.context().setOffline(false);
  await heard().toBe('tilt=0.2');
  await roster(room.teacher).toEqual(['Ada']);
});

test('a removed student is told, and may join again unless the class is locked', async () => {
  const page = await room.join('Ada');
  await press(room.teacher, 'Remove Ada');
  await press(room.teacher, 'Remove');
  await page.getByText('You were removed').waitFor();
  const lock = named(room.teacher, 'switch', 'Lock the class to newcomers');
  await lock.check();
  await room.teacher.getByText('locked', { exact: true }).waitFor();
  await press(page, 'Join again');
  await press(page, 'Join');
  await page.getByText('This class is locked').waitFor();
  await lock.uncheck();
  await room.teacher.getByText('locked', { exact: true }).waitFor({ state: 'detached' });
  await press(page, 'Join');
  await monitor(page, 'Me').toBe('Ada');
});
