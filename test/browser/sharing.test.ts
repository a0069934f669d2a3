import { beforeAll, expect, test } from 'vitest';
import { phone } from '../support/browser.ts';
import { command, enterName, everyWidget, monitor, named, press, soon, useClassroom } from './classroom.ts';

const room = useClassroom(everyWidget);

beforeAll(() => press(room.teacher, 'go'));

const hasRedLine = (page) =>
  soon(() =>
    named(page, 'img', 'Trend')
      .locator('canvas')
      .evaluate((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return data.some((red, at) => at % 4 === 0 && red - data[at + 1] > 100);
      }),
  );

test("a student's plot follows the teacher's while plots are mirrored, and is cleared with it", async () => {
  const { teacher } = room;
  const mirror = named(teacher, 'switch', 'Mirror plots to students');
  expect(await mirror.isChecked()).toBe(true);
  const page = await room.join('Ada');
  await hasRedLine(page).toBe(false);
  await command(teacher, 'set-current-plot "Trend" set-plot-pen-color red plotxy 9 1 plotxy 1 9');
  await hasRedLine(page).toBe(true);
  await mirror.uncheck();
  await hasRedLine(page).toBe(false);
  await hasRedLine(teacher).toBe(true);
  await mirror.check();
  await hasRedLine(page).toBe(true);
  await command(teacher, 'clear-plot');
  await hasRedLine(page).toBe(false);
});

test("with WebSockets blocked a student plays, and downloads no model code and nothing of another's", async () => {
  await room.join('Ada');
  const page = await room.visit('about:blank', phone);
  await page.routeWebSocket(/./, (socket) => socket.close());
  const bodies = [];
  page.on('requestfinished', async (request) => {
    // Chromium drops a body when the page closes.
    const body = await request
      .response()
      .then((response) => response.text())
      .catch(() => '');
    // Long-polling carries frames in Base64: a small one as a `t` event, and a large one after a `b`.
    for (const packet of body.split('\x1e')) {
      const frame = packet.match(/^(?:b|42[^[]*\["t",")([\w+/=]+)/)?.[1];
      bodies.push(frame ? `${Buffer.from(frame, 'base64')}` : packet);
    }
  });
  await page.goto(room.server.joinUrl);
  await enterName(page, 'Bo');
  await monitor(page, 'Me').toBe('Bo');
  await named(page, 'button', 'Wave').tap();
  await monitor(room.teacher, 'Heard').toBe('Wave=false');

  await command(room.teacher, 'hubnet-send "Ada" "Me" "for-her-eyes" hubnet-send "Bo" "Me" "for-his-eyes"');
  await soon(() => bodies.some((body) => body.includes('for-his-eyes'))).toBe(true);
  const secrets = ['for-her-eyes', 'hubnet-fetch-message', 'presses / 3', 'for the browser tests'];
  expect(secrets.filter((secret) => bodies.some((body) => body.includes(secret)))).toEqual([]);
});
