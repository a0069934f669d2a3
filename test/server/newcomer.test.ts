import { afterAll, expect, test } from 'vitest';
import { modelText, PASSWORD } from '../../apps/server/src/http/testing/test-server.ts';
import { launchBrowser, openPage, phone } from '../support/browser.ts';
import { temporaryData } from '../support/hubbub.ts';

const folder = temporaryData();
const browser = await launchBrowser();
afterAll(() => Promise.all([browser.close(), folder.remove()]));

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

async function upload(page, scope, button, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(scope, button)]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) });
}

async function enter(page, email, button) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, button);
}

test('a newcomer goes from the first link to a running class, and invites a colleague', {
  timeout: 180_000,
}, async () => {
  const server = await folder.serve();
  const page = await openPage(browser, server.setupUrl);
  await page.getByLabel('Your name').fill('Admin');
  await enter(page, 'admin@school.example', 'Create account');
  await page.getByRole('region', { name: 'Busy Bees' }).getByRole('button', { name: 'Launch' }).waitFor();

  await upload(page, page, 'Upload a model', 'Letter.nlogo', 'Dear parents');
  await page.getByRole('alert').getByText('Letter.nlogo: This is not a NetLogo model').waitFor();

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], '<b>Pond.nlogo'));
    return transfer;
  }, modelText('to go\n  fd 1 jiggle\nend'));
  await page.getByText('Drop your own model here').dispatchEvent('drop', { dataTransfer });
  const card = page.getByRole('region', { name: '<b>Pond' });
  await card.getByText('Line 2, column 8').waitFor();
  expect(await card.locator('mark').textContent()).toBe('jiggle');
  expect(await card.getByRole('button', { name: 'Launch' }).count()).toBe(0);

  await upload(page, card, 'Upload a new version', '<b>Pond.nlogo', modelText('extensions [ abacus ]'));
  await card.getByText('lacks that extension').waitFor();

  await upload(page, card, 'Upload a new version', '<b>Pond.nlogo', modelText());
  await press(card, 'Launch');
  await page.getByRole('img', { name: 'View' }).waitFor();
  const { joinUrls, code } = await (await page.request.get(page.url().replace('/teach/', '/api/'))).json();
  const student = await openPage(browser, joinUrls[0], phone);
  await student.getByLabel('Your name').fill('Ana');
  await press(student, 'Join');
  await student.getByRole('button', { name: 'Hello' }).waitFor();

  await page.goto(`${server.origin}/teach/`);
  await press(page.getByRole('region', { name: `Class ${code}` }), 'End');
  await press(page, 'End class');
  await press(page.getByRole('region', { name: 'Past classes' }), 'Downloads');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Spreadsheet' }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(`Pond ${code}.csv`);
  await press(page, 'Close');

  await page.getByRole('link', { name: 'People' }).click();
  await press(page, 'Invite a teacher');
  await page.getByLabel('Name').fill('Teacher');
  await press(page, 'Create link');
  const colleague = await openPage(browser, await page.getByLabel('Invitation link').inputValue());
  await enter(colleague, 'teacher@school.example', 'Create account');
  await press(colleague, 'Sign out');
  await enter(colleague, 'teacher@school.example', 'Sign in');
  await colleague.getByRole('heading', { name: 'Busy Bees' }).waitFor();
  expect(await colleague.getByText(/Pond|People/).count()).toBe(0);

  await colleague.goto(server.setupUrl);
  await colleague.getByText('This link has been used').waitFor();
  expect([...page.problems, ...student.problems, ...colleague.problems]).toEqual([]);
  await server.stop();
  expect((await folder.serve()).setupUrl).toBeUndefined();
});
