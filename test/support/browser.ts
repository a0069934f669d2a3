import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

export const laptop = { viewport: { width: 1366, height: 768 } };
export const phone = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

/** `HUBBUB_CHROMIUM`, else one on `PATH`, else Playwright's own download. */
function findChromium() {
  if (process.env.HUBBUB_CHROMIUM) return process.env.HUBBUB_CHROMIUM;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = [...onPath, chromium.executablePath()].find((file) => existsSync(file));
  if (!found) throw new Error('Chromium was not found. Install it, or set HUBBUB_CHROMIUM to its executable.');
  return found;
}

export function launchBrowser(args = []) {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', ...args] });
}

/**
 * Opens `url` as a new person, with no cookies or storage. `page.problems` collects uncaught errors and
 * violations of the content security policy, for a test to expect none.
 */
export async function openPage(browser, url, device = laptop) {
  const context = await browser.newContext(device);
  context.setDefaultTimeout(30_000);
  const page = await context.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) problems.push(message.text());
  });
  await page.goto(url);
  return Object.assign(page, { problems });
}
