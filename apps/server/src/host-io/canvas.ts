import { createRequire } from 'node:module';
import type { Size } from '@hubbub/engine';
import type { Canvas, Image } from '@napi-rs/canvas';

interface Libraries {
  '@napi-rs/canvas': typeof import('@napi-rs/canvas');
  'image-size': typeof import('image-size');
  pngjs: typeof import('pngjs');
}

/** Most models use no pictures, and the canvas library is large. The engine cannot wait for `import()`. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return createRequire(import.meta.url)(name);
}

/** Thrown for a picture that cannot be used. Its message is shown to the model's user. */
export class BadPicture extends Error {}

/** At four bytes a pixel, this is 200 MB: enough for a phone's photograph. */
export const MAX_PIXELS = 50_000_000;

export function checkSize({ width, height }: Size): void {
  if (width * height <= MAX_PIXELS) return;
  throw new BadPicture(
    `A picture of ${width} by ${height} pixels is too large: the limit is ${MAX_PIXELS / 1e6} million pixels.`,
  );
}

export function newCanvas({ width, height }: Size): Canvas {
  const size = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  checkSize(size);
  return library('@napi-rs/canvas').createCanvas(size.width, size.height);
}

const SIGNATURES = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM/],
  ['webp', /^RIFF.{4}WEBP/s],
] as const;

export const UNSUPPORTED = 'Unsupported image format. Use a PNG, JPEG, GIF, BMP or WebP file that is not damaged.';

/** Judges a file by its content, and refuses a huge picture from its header, before any memory is spent on it. */
export function formatOf(file: Buffer): (typeof SIGNATURES)[number][0] {
  const start = file.toString('latin1', 0, 12);
  const format = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (!format) throw new BadPicture(UNSUPPORTED);
  let size: Size;
  try {
    size = library('image-size').imageSize(file);
  } catch {
    throw new BadPicture(UNSUPPORTED);
  }
  checkSize(size);
  return format;
}

/** Only bytes are given to the library: it would take a string as a path or an address to fetch. */
export function decodeImage(file: Buffer): Image {
  formatOf(file);
  const image = new (library('@napi-rs/canvas').Image)();
  image.onerror = () => {};
  try {
    image.src = file;
  } catch {
    throw new BadPicture(UNSUPPORTED);
  }
  if (!image.width || !image.height) throw new BadPicture(UNSUPPORTED);
  return image;
}
