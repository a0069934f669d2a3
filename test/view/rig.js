import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { build } from 'esbuild';

const ENTRY = fileURLToPath(new URL('../../packages/ui/src/view/testing/page.tsx', import.meta.url));
const PAGE = `<!doctype html><meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="/page.css"><script type="module" src="/page.js"></script>`;

/** Serves the view and plot components alone, under the strictest content security policy. */
export async function serveRig() {
  const { outputFiles } = await build({
    entryPoints: [ENTRY],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '/',
    write: false,
    jsx: 'automatic',
    loader: { '.svg': 'empty' },
  });
  const files = new Map(outputFiles.map((file) => [`/${path.basename(file.path)}`, file.contents]));
  const server = createServer(({ url }, response) => {
    const type = { '.js': 'text/javascript', '.css': 'text/css' }[path.extname(url)] ?? 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" });
    response.end(files.get(url) ?? PAGE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

export const nextFrames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Shows a scene in a box with the given CSS size, and reports the view's locator. */
export async function showView(page, scene, renderer, style = { width: 220 }) {
  const { patchColors, patchLabels, turtles, links } = scene;
  const plain = {
    ...scene,
    patchColors: [...patchColors],
    patchLabels: [...patchLabels],
    turtles: [...turtles],
    links: [...links],
  };
  await page.evaluate(
    ([json, renderer, style]) => {
      const scene = JSON.parse(json);
      scene.patchColors = new Uint32Array(scene.patchColors);
      for (const part of ['patchLabels', 'turtles', 'links']) scene[part] = new Map(scene[part]);
      window.rig.showView(scene, renderer, style);
    },
    [JSON.stringify(plain), renderer, style],
  );
  const view = page.getByRole('img', { name: 'View' });
  await view.locator('canvas').waitFor();
  await nextFrames(page);
  return view;
}

/** What the screen shows of an element, as `ImageData`. */
export async function capture(locator) {
  const image = await loadImage(await locator.screenshot());
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}
