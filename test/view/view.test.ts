import { createCanvas } from '@napi-rs/canvas';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { misses, PICTURES } from '../../packages/protocol/src/paint/testing/pictures.ts';
import { BLACK, BLUE, GREEN, RED, sceneOf, trail, turtle } from '../../packages/protocol/src/paint/testing/scenes.ts';
import { launchBrowser, openPage, phone } from '../support/browser.ts';
import { capture, serveRig, showView } from './rig.js';

let rig: Awaited<ReturnType<typeof serveRig>>;
let browser: Browser;

beforeAll(async () => {
  [rig, browser] = await Promise.all([serveRig(), launchBrowser()]);
});

afterAll(async () => {
  await browser?.close();
  rig?.close();
});

const small = { viewport: { width: 400, height: 400 } };
const expectPixels = (view, probes) =>
  expect.poll(async () => misses(await capture(view), probes), { timeout: 20_000 }).toEqual([]);
const rendererOf = (view) => view.locator('canvas').getAttribute('data-renderer');

/** Enough hidden turtles that the others are drawn as a crowd. */
function crowded(scene) {
  const extras = Array.from({ length: 400 }, (_, index) => [100 + index, turtle(100 + index, { hidden: true })]);
  return { ...scene, turtles: new Map([...scene.turtles, ...extras]) };
}

describe.each([
  ['WebGL', 'webgl', (scene) => scene],
  ['WebGL with a crowd', 'webgl', crowded],
  ['the canvas renderer', 'canvas', (scene) => scene],
  ['the canvas renderer with a crowd', 'canvas', crowded],
])('on %s', (_, renderer, prepare) => {
  let page: Awaited<ReturnType<typeof openPage>>;
  const show = (scene, style?) => showView(page, prepare(scene), renderer, style);

  beforeAll(async () => {
    page = await openPage(browser, rig.url, { ...small, deviceScaleFactor: 2 });
  });

  afterAll(async () => {
    expect(page.problems).toEqual([]);
    await page.close();
  });

  test.each(PICTURES)('$name', async ({ scene, probes }) => {
    await expectPixels(await show(scene), probes);
  });

  test('it fits its box, with one canvas pixel for each of the screen’s', async () => {
    const view = await show(sceneOf({ drawing: [trail(0, -5, 0, 5)] }), { width: 380, height: 330 });
    expect(await view.boundingBox()).toEqual({ x: 25, y: 0, width: 330, height: 330 });
    await expect
      .poll(() => view.locator('canvas').evaluate(({ width, height }) => [width, height]))
      .toEqual([660, 660]);
    await expectPixels(view, [
      [0.24, 0, BLUE],
      [0.26, 0, BLACK],
    ]);
    expect(await rendererOf(view)).toBe(renderer);
  });

  test('it follows changes made in place', async () => {
    const view = await show(sceneOf({ turtles: [turtle(0)], drawing: [trail(-4, 3, 4, 3)] }));
    await page.evaluate(
      (line) => {
        const { scene } = window.rig;
        scene.turtles.get(0).x = 2;
        scene.revisions.turtles++;
        scene.patchColors[0] = 0x00ff00ff;
        scene.revisions.patchColors++;
        scene.drawing.push(line);
        window.rig.notify();
      },
      trail(-4, -3, 4, -3),
    );
    await expectPixels(view, [
      [0, 0, BLACK],
      [2, 0, RED],
      [-5, 5, GREEN],
      [0, 3, BLUE],
      [0, -3, BLUE],
    ]);
    await page.evaluate(() => {
      const { scene } = window.rig;
      scene.drawing = [scene.drawing[1]];
      scene.revisions.drawingEpoch++;
      scene.turtles.delete(0);
      scene.revisions.turtles++;
      window.rig.notify();
    });
    await expectPixels(view, [
      [2, 0, BLACK],
      [0, 3, BLACK],
      [0, -3, BLUE],
    ]);
  });

  test('an image stays under what was drawn after it, and a broken one holds nothing up', async () => {
    const picture = createCanvas(4, 4);
    Object.assign(picture.getContext('2d'), { fillStyle: '#0f0' }).fillRect(0, 0, 4, 4);
    const image = { kind: 'image', url: picture.toDataURL(), left: 0, top: 4, width: 4, height: 2 };
    const view = await show(
      sceneOf({ drawing: [{ ...image, url: 'data:image/png;base64,AAAA' }, image, trail(1, 0, 1, 5)] }),
    );
    await expectPixels(view, [
      [3, 3, GREEN],
      [1, 3, BLUE],
      [3, 1, BLACK],
    ]);
  });

  test('turtles too large for sprites still show, and so do small ones afterwards', async () => {
    await expectPixels(await show(sceneOf({ turtles: [turtle(0, { size: 900 })] })), [[4, 4, RED]]);
    await expectPixels(await show(sceneOf({ turtles: [turtle(0)] })), [
      [4, 4, BLACK],
      [0, 0, RED],
    ]);
  });
});

test('a long drawing is painted to its end', async () => {
  const page = await openPage(browser, rig.url, small);
  const view = await showView(page, sceneOf(), 'canvas');
  await page.evaluate(
    ([early, last]) => {
      window.rig.scene.drawing = [...Array(25_000).fill(early), last];
      window.rig.notify();
    },
    [trail(0, 0, 0.1, 0, { width: 1 }), trail(-4, 3, 4, 3)],
  );
  await expectPixels(view, [[0, 3, BLUE]]);
  await page.close();
});

test('without WebGL the view uses the canvas renderer', async () => {
  const plain = await launchBrowser(['--disable-3d-apis']);
  try {
    const view = await showView(await openPage(plain, rig.url, small), sceneOf({ turtles: [turtle(0)] }), undefined);
    await expectPixels(view, [[0, 0, RED]]);
    expect(await rendererOf(view)).toBe('canvas');
  } finally {
    await plain.close();
  }
});

test('a view that loses its WebGL context goes on', async () => {
  const page = await openPage(browser, rig.url, small);
  const view = await showView(page, sceneOf({ drawing: [trail(-4, 3, 4, 3)] }), 'webgl');
  await view
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await view.locator('[data-renderer=canvas]').waitFor();
  await expectPixels(view, [[0, 3, BLUE]]);
  expect(page.problems).toEqual([]);
  await page.close();
});

const presses = (page) =>
  page.evaluate(() =>
    window.rig.events
      .filter(({ type }) => type !== 'move')
      .map(({ type, x, y }) => `${type} ${x.toFixed(2)} ${y.toFixed(2)}`),
  );

test('clicks give unrounded world coordinates across a wrapping edge', async () => {
  const page = await openPage(browser, rig.url, small);
  const perspective = { mode: 'follow', target: { kind: 'turtle', id: 0 }, radius: 2 };
  await showView(page, sceneOf({ turtles: [turtle(0, { x: 5, y: -5 })], perspective }), 'canvas');
  await page.mouse.click(110 + 55, 110 + 33);
  await page.mouse.move(350, 350);
  await expect.poll(() => presses(page)).toEqual(['down -4.75 5.25', 'up -4.75 5.25', 'leave -4.75 5.25']);
  await page.close();
});

test('a touch is the mouse, and scrolls the page only from outside the view', async () => {
  const page = await openPage(browser, rig.url, phone);
  await showView(page, sceneOf(), 'canvas');
  const device = await page.context().newCDPSession(page);
  const swipeUp = async (x) => {
    await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y: 190 }] });
    for (const y of [160, 120, 70, 30])
      await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y }] });
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await swipeUp(120);
  await expect.poll(() => presses(page)).toEqual(['down 0.50 -4.00', 'up 0.50 4.00', 'leave 0.50 4.00']);
  expect(await page.evaluate(() => window.scrollY)).toBe(0);
  await swipeUp(340);
  await expect.poll(() => page.evaluate(() => window.scrollY), { timeout: 20_000 }).toBeGreaterThan(0);
  await page.close();
});

test('a plot is a named picture that follows its points and the colour scheme', async () => {
  const page = await openPage(browser, rig.url, { ...small, deviceScaleFactor: 2 });
  const pen = { name: 'sick', color: BLACK, mode: 'line', interval: 1, inLegend: false, hidden: false, points: [] };
  const plot = {
    name: '<b>Sick',
    xLabel: 'time',
    yLabel: '',
    xMin: 0,
    xMax: 10,
    yMin: 0,
    yMax: 10,
    legend: true,
    pens: [pen],
    revision: 0,
  };
  await page.evaluate((plot) => window.rig.showPlots([plot], { width: 300, height: 200 }), plot);
  const picture = page.getByRole('img', { name: '<b>Sick', exact: true });
  const hasLineOf = async (level) => {
    const { data } = await capture(picture);
    return (
      data.filter((_, at) => at % 4 === 0 && data.subarray(at, at + 3).every((part) => part === level)).length > 500
    );
  };
  expect(await hasLineOf(0)).toBe(false);
  await page.evaluate((color) => {
    const [plot] = window.rig.plots;
    plot.pens[0].points.push({ x: 0, y: 5, color, down: true }, { x: 10, y: 5, color, down: true });
    plot.revision++;
    window.rig.notify();
  }, BLACK);
  await expect.poll(() => hasLineOf(0), { timeout: 20_000 }).toBe(true);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => hasLineOf(240), { timeout: 20_000 }).toBe(true);
  await page.close();
});
