// Script time for one frame of a large view and of a long plot, in Chromium. See docs/view.md.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { serveRig } from '../view/rig.js';

const BUDGET_MS = 16;

/** Runs in the page. Encodes a moving world, then times the mirror's apply and the view's animation frame. */
async function measureView(renderer) {
  const { protocol, showView, notify } = window.rig;
  const dimensions = { minPxcor: 0, maxPxcor: 249, minPycor: 0, maxPycor: 249, wrapX: true, wrapY: true };
  const world = protocol.createScene(dimensions, 3);
  const turtles = Array.from({ length: 10_000 }, (_, who) => ({
    who,
    layer: who % 2,
    x: (who * 7.31) % 249,
    y: (who * 0.0249) % 249,
    heading: who % 360,
    size: 2,
    color: protocol.colorNumberToRgba(5 + 10 * (who % 14)),
    shape: who % 2 ? 'default' : 'sheep',
    lineThickness: 0,
    hidden: false,
    label: '',
    labelColor: 0,
  }));
  const source = {
    ...world,
    turtles: (visit) => turtles.forEach(visit),
    links: () => {},
    drawing: { cleared: false, added: [] },
  };
  const encoder = new protocol.SceneEncoder({ turtleShapes: protocol.DEFAULT_TURTLE_SHAPES, linkShapes: [] });
  const mirror = new protocol.Mirror([]);
  const writer = new protocol.ByteWriter();
  encoder.update(new protocol.ByteWriter(), source);
  encoder.keyframe(writer);
  mirror.apply(writer.take());
  showView(mirror.scene, renderer, { width: 750 });
  while (!document.querySelector(`[data-renderer=${renderer}]`)) await new Promise(requestAnimationFrame);

  return window.timeFrames((frame) => {
    for (const turtle of turtles) {
      turtle.heading = (turtle.heading + 3) % 360;
      turtle.x = (turtle.x + 249 + Math.sin(turtle.heading / 57.3)) % 249;
      turtle.y = (turtle.y + 249 + Math.cos(turtle.heading / 57.3)) % 249;
    }
    for (let patch = 0; patch < world.patchColors.length; patch++) {
      world.patchColors[patch] = protocol.colorNumberToRgba(50 + ((patch * 13 + frame) % 50) / 10);
    }
    encoder.update(writer, source);
    const bytes = writer.take();
    return () => {
      mirror.apply(bytes);
      notify();
    };
  });
}

/** Runs in the page. */
function measurePlot(mode) {
  const point = (x) => ({ x, y: 50 + 30 * Math.sin(x / 5000) + ((x * 7919) % 17), color: 0xd73229ff, down: true });
  const points = Array.from({ length: 100_000 }, (_, x) => point(x));
  const pens = [{ name: 'pen', color: 0xd73229ff, mode, interval: 1, inLegend: true, hidden: false, points }];
  const plot = {
    name: mode,
    xLabel: 'x',
    yLabel: 'y',
    xMin: 0,
    xMax: 101_000,
    yMin: 0,
    yMax: 100,
    legend: true,
    pens,
    revision: 0,
  };
  window.rig.showPlots([plot], { width: 500, height: 300 });
  return window.timeFrames(() => () => {
    points.push(point(points.length));
    plot.revision++;
    window.rig.notify();
  });
}

/** Runs in the page. `prepare` is not timed. The function that it returns is, and so is the drawing that follows. */
function installTimer() {
  window.timeFrames = async (prepare) => {
    const samples = [];
    for (let frame = 0; frame < 60; frame++) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      const apply = prepare(frame);
      let drawStart;
      requestAnimationFrame(() => {
        drawStart = performance.now();
      });
      const applyStart = performance.now();
      apply();
      const applying = performance.now() - applyStart;
      const drawing = await new Promise((resolve) =>
        requestAnimationFrame(() => resolve(performance.now() - drawStart)),
      );
      if (frame >= 15) samples.push({ applying, drawing, total: applying + drawing });
    }
    return samples;
  };
}

function report(name, samples) {
  const median = (part) => samples.map((sample) => sample[part]).sort((a, b) => a - b)[samples.length >> 1];
  const [applying, drawing, total] = ['applying', 'drawing', 'total'].map((part) => median(part).toFixed(1));
  const verdict = median('total') < BUDGET_MS ? 'within' : 'over';
  console.log(`${name}: ${total} ms (apply ${applying}, draw ${drawing}), ${verdict} the ${BUDGET_MS} ms budget`);
}

const rig = await serveRig();
const { module: support } = await runnerImport(fileURLToPath(new URL('../support/browser.ts', import.meta.url)));
const browser = await support.launchBrowser();
try {
  const page = await support.openPage(browser, rig.url);
  await page.evaluate(installTimer);
  for (const renderer of ['webgl', 'canvas']) {
    report(`10,000 turtles on 250×250 patches, ${renderer}`, await page.evaluate(measureView, renderer));
  }
  for (const mode of ['line', 'bar', 'point'])
    report(`100,000 plotted points, ${mode}`, await page.evaluate(measurePlot, mode));
} finally {
  await browser.close();
  rig.close();
}
