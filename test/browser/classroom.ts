import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { laptop, launchBrowser, openPage } from '../support/browser.ts';
import { temporaryData } from '../support/hubbub.ts';

export const everyWidget = fileURLToPath(new URL('./every-widget.nlogox', import.meta.url));

/** A copy of that model, with the first of each text replaced. It lasts for the test file. */
export function everyWidgetWith(replacements: [string, string][]) {
  const folder = mkdtempSync(join(tmpdir(), 'hubbub-model-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'Variant.nlogox');
  const original = readFileSync(everyWidget, 'utf8');
  writeFileSync(
    path,
    replacements.reduce((text, [from, to]) => text.replace(from, to), original),
  );
  return path;
}

/** Without a graphics card, WebGL is by far the slowest part of a page. */
export const WITHOUT_WEBGL = ['--disable-gpu', '--disable-3d-apis'];

/** Expects what `read` reports to come true, however busy the machine is. */
export const soon = (read) => expect.poll(read, { timeout: 30_000 });

export const named = (page, role, name) => page.getByRole(role, { name, exact: true });
export const press = (page, name) => named(page, 'button', name).click();
export const monitor = (page, name) => soon(() => named(page, 'status', name).textContent());
export const roster = (teacher) => soon(() => named(teacher, 'list', 'Students').locator('bdi').allTextContents());

export async function command(teacher, code) {
  await named(teacher, 'textbox', 'Command').fill(code);
  await named(teacher, 'textbox', 'Command').press('Enter');
}

/** Where the middle of a patch is on the page, in a world that reaches `edge` patches from the origin. */
export async function placeOf(page, x, y, edge) {
  const view = named(page, 'img', 'View');
  await view.locator('canvas').first().waitFor();
  const box = await view.boundingBox();
  const patch = Math.min(box.width, box.height) / (2 * edge + 1);
  return [box.x + box.width / 2 + x * patch, box.y + box.height / 2 - y * patch];
}

export async function enterName(page, name) {
  await page.getByLabel('Your name').fill(name);
  await press(page, 'Join');
}

/** One hosted model and its teacher's page for a whole file. Each test's students leave after it. */
export function useClassroom(model) {
  let browser: Browser;
  let folder: ReturnType<typeof temporaryData>;
  let visitors = [];
  const room = {
    server: undefined,
    teacher: undefined,
    async visit(url, device = laptop) {
      visitors.push(await openPage(browser, url, device));
      return visitors.at(-1);
    },
    async join(name, device = laptop) {
      const page = await room.visit(room.server.joinUrl, device);
      await enterName(page, name);
      await named(page, 'button', 'Leave the class').waitFor();
      return page;
    },
  };

  beforeAll(async () => {
    folder = temporaryData();
    const server = await folder.host(model);
    room.server = { ...server, data: folder.data };
    browser = await launchBrowser(WITHOUT_WEBGL);
    room.teacher = await openPage(browser, room.server.teacherUrl);
    await named(room.teacher, 'img', 'View').waitFor();
  });

  afterEach(async () => {
    const problems = [room.teacher, ...visitors].flatMap((page) => page.problems.splice(0));
    for (const page of visitors) {
      if (await named(page, 'button', 'Leave the class').isVisible()) {
        await press(page, 'Leave the class');
        await press(page, 'Leave');
      }
    }
    await roster(room.teacher).toEqual([]);
    for (const page of visitors) await page.context().close();
    visitors = [];
    expect(problems).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await folder?.remove();
  });

  return room;
}
