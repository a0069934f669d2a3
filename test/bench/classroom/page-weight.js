import { importSource } from './school.js';

/** The compressed kilobytes that a first visit downloads in Chromium: up to the join form, and once the view is drawn. */
export async function weighPage(joinUrl) {
  const { launchBrowser, phone } = await importSource('test/support/browser.ts');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage(phone);
    // A school's plain-HTTP address gets gzip, where loopback would get the smaller Brotli.
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Network.enable');
    await devtools.send('Network.setAcceptedEncodings', { encodings: ['gzip'] });
    let bytes = 0;
    devtools.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));

    await page.goto(joinUrl, { waitUntil: 'commit' });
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
