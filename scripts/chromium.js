import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, run, runTool } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

/** `HUBBUB_CHROMIUM`, else one on `PATH` or in its usual place, else Playwright's own download. */
export async function findChromium() {
  const named = process.env.HUBBUB_CHROMIUM;
  if (named) return existsSync(named) ? named : onPath([named]);
  const { chromium } = await import('playwright-core');
  return onPath(NAMES) ?? [...USUAL_PLACES, chromium.executablePath()].find((file) => existsSync(file));
}

/** Finds Chromium or gets it, and otherwise ends the script with advice. */
export async function provideChromium() {
  const found = await findChromium();
  if (found) return found;
  if (process.env.HUBBUB_CHROMIUM) fail(`HUBBUB_CHROMIUM names ${process.env.HUBBUB_CHROMIUM}, which is not there.`);

  // The system's package comes first where it can be had, as it brings the libraries that Chromium needs.
  if (process.getuid?.() === 0 && onPath(['apt-get'])) {
    console.error('The browser tests need Chromium. Installing the system package "chromium" with apt-get.');
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    await run('apt-get', ['update', '-qq'], { env });
    await run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', 'chromium'], { env });
  }
  if (!(await findChromium())) {
    console.error("The browser tests need Chromium. Downloading Playwright's copy.");
    await runTool('playwright-core', ['install', '--no-shell', 'chromium']);
  }
  return (
    (await findChromium()) ??
    fail(
      'Chromium could not be installed. Install it yourself (on Debian: sudo apt-get install chromium), ' +
        'or set HUBBUB_CHROMIUM to a Chrome or Chromium program, and run npm test again.',
    )
  );
}
