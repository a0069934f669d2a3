import type { Picture, Pixels, Size } from '@hubbub/engine';
import { packRgba } from '@hubbub/protocol';
import { BadPicture, checkSize, decodeImage, formatOf, library, newCanvas, UNSUPPORTED } from './canvas.ts';
import { type Bitmap, scaleToFit } from './scale.ts';

/** Every student downloads the drawing's pictures, so they keep only what a dense screen can show. */
const MAX_DENSITY = 2;

export function loadPicture(file: Buffer, shownAt: Size): Picture {
  const format = formatOf(file);
  // The canvas library tells of a file that was cut short only later, when the model has moved on.
  if (format === 'png' && !file.includes('IEND')) throw new BadPicture(UNSUPPORTED);
  const image = decodeImage(file);
  const { width, height } = image;
  const scale = Math.min(1, MAX_DENSITY * Math.min(shownAt.width / width, shownAt.height / height));
  if (scale === 1 && (format === 'png' || format === 'jpeg')) {
    return { width, height, url: `data:image/${format};base64,${file.toString('base64')}` };
  }
  const canvas = newCanvas({ width: width * scale, height: height * scale });
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return {
    width,
    height,
    url: format === 'jpeg' ? canvas.toDataURL('image/jpeg', 0.85) : canvas.toDataURL('image/png'),
  };
}

/** `linear` marks a grayscale PNG, whose levels desktop NetLogo takes as linear light, and so brightens. */
function decodeBitmap(file: Buffer): Bitmap & { readonly linear: boolean } {
  if (formatOf(file) !== 'png') {
    const image = decodeImage(file);
    const context = newCanvas(image).getContext('2d');
    context.drawImage(image, 0, 0);
    const { width, height } = image;
    return { width, height, data: context.getImageData(0, 0, width, height).data, linear: false };
  }
  // A canvas would apply the file's colour profile, and lose the colours of pixels that are nearly clear.
  try {
    const { width, height, data, color, depth } = library('pngjs').PNG.sync.read(file);
    const bytes = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
    return { width, height, data: bytes, linear: !color && depth >= 8 };
  } catch {
    throw new BadPicture(UNSUPPORTED);
  }
}

function linearToSrgb(level: number): number {
  const light = level / 255;
  return Math.round(255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055));
}

export function samplePicture(file: Buffer, box: Size): Pixels {
  checkSize(box);
  const source = decodeBitmap(file);
  const { width, height, data } = scaleToFit(source, box);
  const level = (at: number): number => (source.linear ? linearToSrgb(data[at]) : data[at]);
  const colors = Array.from({ length: width * height }, (_, pixel) =>
    packRgba(level(4 * pixel), level(4 * pixel + 1), level(4 * pixel + 2), data[4 * pixel + 3]),
  );
  return { width, height, colors };
}
