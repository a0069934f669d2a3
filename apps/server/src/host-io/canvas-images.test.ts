import { DEFAULT_LINK_SHAPES, DEFAULT_TURTLE_SHAPES } from '@hubbub/protocol';
import { createCanvas } from '@napi-rs/canvas';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { canvasImages as images } from './canvas-images.ts';

function png(width, height, colorAt, options) {
  const picture = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) picture.data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return PNG.sync.write(picture, options).toString('base64');
}

function plain(width, height, type) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  return canvas.toBuffer(type).toString('base64');
}

describe('sample', () => {
  const ramp = png(7, 5, (x, y) => [(x * x * 37 + y * 91) % 256, 0, 0, 255]);
  const reds = (box) => images.sample(ramp, box).value.colors.map((color) => (color & 255 ? color >>> 24 : null));

  // The expected levels are what Java 17's bilinear AffineTransformOp gives for the same picture.
  test('shrinks and enlarges to the same pixels as the desktop', () => {
    expect(reds({ width: 3, height: 30 })).toEqual([86, 138, 183, 42, 94, 139, null, null, null]);
    expect(reds({ width: 9, height: 30 }).slice(0, 18)).toEqual([
      0, 24, 86, 132, 77, 79, 122, 122, 52, 60, 86, 147, 193, 138, 140, 184, 183, 112,
    ]);
  });

  test('keeps the colour of a pixel that is nearly clear', () => {
    expect(
      images.sample(
        png(1, 1, () => [201, 77, 13, 1]),
        { width: 1, height: 1 },
      ).value.colors,
    ).toEqual([0xc94d0d01]);
  });

  test('brightens a grayscale PNG, as the desktop does', () => {
    const gray = png(1, 1, () => [141, 141, 141, 255], { colorType: 0 });
    expect(images.sample(gray, { width: 1, height: 1 }).value.colors).toEqual([0xc4c4c4ff]);
  });

  test.each(['image/jpeg', 'image/webp'])('reads %s', (type) => {
    expect(images.sample(plain(8, 4, type), { width: 2, height: 2 }).value).toEqual({
      width: 2,
      height: 1,
      colors: [0xffffffff, 0xffffffff],
    });
  });
});

describe('load', () => {
  test('passes a small picture on as it is, and shrinks a large one', () => {
    const file = plain(400, 200, 'image/png');
    expect(images.load(file, { width: 300, height: 300 }).value.url).toBe(`data:image/png;base64,${file}`);
    const { url, ...size } = images.load(file, { width: 50, height: 50 }).value;
    expect(size).toEqual({ width: 400, height: 200 });
    expect(PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'))).toMatchObject({ width: 100, height: 50 });
  });

  test.each([
    ['text', Buffer.from('BMW owners club')],
    ['nothing', Buffer.alloc(0)],
    ['SVG', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>')],
    ['the start of a PNG', Buffer.from(plain(9, 9, 'image/png'), 'base64').subarray(0, 30)],
  ])('refuses %s', (_kind, bytes) => {
    for (const read of [images.load, images.sample]) {
      expect(read(bytes.toString('base64'), { width: 9, height: 9 }).message).toMatch(/^Unsupported image format/);
    }
  });

  test('refuses a huge picture from its header', () => {
    const bytes = Buffer.from(plain(1, 1, 'image/png'), 'base64');
    bytes.writeUInt32BE(30_000, 16);
    bytes.writeUInt32BE(20_000, 20);
    expect(images.load(bytes.toString('base64'), { width: 9, height: 9 }).message).toMatch(
      /30000 by 20000 pixels is too large/,
    );
  });
});

test('paintLayer paints pictures, lines and erasers in order', () => {
  const line = { kind: 'line', x0: -1, y0: 0, x1: 1, y1: 0, width: 6, color: 0xff0000ff, erase: false };
  const url = `data:image/png;base64,${images.encode({ width: 1, height: 1, colors: [0x00ff00ff] }).value}`;
  const layer = {
    dimensions: { minPxcor: -1, maxPxcor: 1, minPycor: -1, maxPycor: 1, wrapX: false, wrapY: false },
    patchSize: 10,
    turtleShapes: DEFAULT_TURTLE_SHAPES,
    linkShapes: DEFAULT_LINK_SHAPES,
    operations: [
      { kind: 'image', url, left: -1.5, top: 1.5, width: 3, height: 1 },
      line,
      { ...line, x0: 0.5, erase: true },
    ],
  };
  const { width, data } = PNG.sync.read(Buffer.from(images.paintLayer(layer, 2).value, 'base64'));
  const at = (x, y) => data.readUInt32BE((y * width + x) * 4);
  expect([width, at(30, 10), at(20, 30), at(45, 30), at(30, 50)]).toEqual([60, 0x00ff00ff, 0xff0000ff, 0, 0]);
});
