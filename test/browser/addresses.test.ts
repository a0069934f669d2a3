import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser, openPage, phone } from '../support/browser.ts';
import { BUSY_BEES, temporaryData } from '../support/hubbub.ts';
import { enterName, named, press, roster, WITHOUT_WEBGL } from './classroom.ts';

const folder = temporaryData();
// The server gets two names that are not loopback, whatever networks the machine has.
const browser = await launchBrowser([
  ...WITHOUT_WEBGL,
  '--no-proxy-server',
  '--host-resolver-rules=MAP *.test 127.0.0.1',
]);
afterAll(() => Promise.all([browser.close(), folder.remove()]));

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as { port: number };
  await once(probe.close(), 'close');
  return port;
}

test('the teacher picks another address, the link and QR code follow, and the browser remembers it', async () => {
  const port = await freePort();
  const [school, lab] = [`http://school.test:${port}`, `http://lab.test:${port}`];
  const server = await folder.host(BUSY_BEES, '--host', '127.0.0.1', '--port', `${port}`, '--public-url', school);
  const teacher = await openPage(browser, server.teacherUrl.replace(school, lab));
  const qrCode = () => teacher.getByRole('img', { name: 'QR code' }).first().locator('path').getAttribute('d');
  await named(teacher, 'link', `${school}/join/${server.code}`).waitFor();
  const firstQrCode = await qrCode();

  await press(teacher, 'Show to class');
  const picker = teacher.getByRole('dialog').getByRole('combobox');
  expect(await picker.locator('option').allTextContents()).toEqual([school, lab]);
  await picker.selectOption(lab);
  await teacher.getByRole('dialog').getByText(`lab.test:${port}`, { exact: true }).waitFor();
  await teacher.reload();
  const link = await named(teacher, 'link', `${lab}/join/${server.code}`).getAttribute('href');
  expect(await qrCode()).not.toBe(firstQrCode);

  const student = await openPage(browser, link, phone);
  await enterName(student, 'Ada');
  await roster(teacher).toEqual(['Ada']);
  expect([...teacher.problems, ...student.problems]).toEqual([]);
});
