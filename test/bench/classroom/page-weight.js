import { importSource } from './school.js';

const SCHOOL = 'school.test';

/** The compressed kilobytes that a first visit downloads in Chromium: up to the join form, and once the view is drawn. */
export async function weighPage(joinUrl) {
  const { launchBrowser, phone } = await importSource('test/support/browser.ts');
  // A school's plain-HTTP address gets gzip, where loopback under its own name would get the smaller Brotli.
  const browser = await launchBrowser([`--host-resolver-rules=MAP ${SCHOOL} 127.0.0.1`, '--no-proxy-server']);
  try {
    const page = await browser.newPage(phone);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Network.enable');
    let bytes = 0;
    devtools.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));

    await page.goto(joinUrl.replace('127.0.0.1', SCHOOL), { waitUntil: 'commit' });
    await page.getByLabel('Your name').waitFor();
    const toForm = bytes;
    await page.waitForLoadState('networkidle');
    const whileTyping = bytes - toForm;
    await page.getByLabel('Your name').fill('Bench');
    await page.getByRole('button', { name: 'Join', exact: true }).click();
    await page.getByLabel('Your name').waitFor({ state: 'detached' });
    for (let before = -1; before !== bytes; await page.waitForTimeout(2000)) before = bytes;
    return { toForm: toForm / 1000, whileTyping: whileTyping / 1000, inAll: bytes / 1000 };
  } finally {
    await browser.close();
  }
}
