import type { Size } from '@hubbub/engine';

/** Four bytes a pixel (red, green, blue, alpha; not premultiplied), row by row from the top left. */
export interface Bitmap extends Size {
  readonly data: Uint8ClampedArray;
}

/** Positions in the source are fixed-point numbers with this many steps to a pixel. */
const ONE = 0x10000;

function mix(from: number, to: number, fraction: number): number {
  return from + ((fraction * (to - from) + ONE / 2) >> 16);
}

/**
 * Scales a bitmap to just fit `box`, keeping its proportions; rounding can make it one pixel larger than `box`.
 * `import-pcolors` feeds these pixels to a model, so the arithmetic is chosen to give the results of Java's bilinear
 * `AffineTransformOp`: a single-precision scale, fixed-point positions, and clear pixels where the source has ended.
 */
export function scaleToFit(source: Bitmap, box: Size): Bitmap {
  const scale = Math.min(Math.fround(box.width / source.width), Math.fround(box.height / source.height));
  if (scale === 1) return source;
  const width = Math.ceil(Math.fround(source.width * scale));
  const height = Math.ceil(Math.fround(source.height * scale));
  const data = new Uint8ClampedArray(width * height * 4);
  const centre = (index: number): number => (index + 0.5) / scale - 0.5;
  const step = Math.trunc(ONE / scale);
  const firstInner = Math.max(0, Math.ceil(0.5 * scale - 0.5));

  for (let row = 0; row < height && centre(row) < source.height - 0.5; row++) {
    const y = Math.trunc(centre(row) * ONE);
    const innerRow = y >= 0 && y >> 16 < source.height - 1;
    const above = Math.max(y >> 16, 0) * source.width;
    const below = Math.min((y >> 16) + 1, source.height - 1) * source.width;
    for (let column = 0; column < width && centre(column) < source.width - 0.5; column++) {
      const inner = innerRow && column >= firstInner && centre(column) < source.width - 1;
      const first = inner ? firstInner : 0;
      const x = Math.trunc(centre(first) * ONE) + (column - first) * step;
      const left = Math.max(x >> 16, 0);
      const right = Math.min((x >> 16) + 1, source.width - 1);
      const across = x & (ONE - 1);
      const down = y & (ONE - 1);
      for (let channel = 0; channel < 4; channel++) {
        const a = source.data[(above + left) * 4 + channel];
        const b = source.data[(above + right) * 4 + channel];
        const c = source.data[(below + left) * 4 + channel];
        const d = source.data[(below + right) * 4 + channel];
        data[(row * width + column) * 4 + channel] = inner
          ? mix(mix(a, c, down), mix(b, d, down), across)
          : Math.trunc(
              ((a * (ONE - across) + b * across) * (ONE - down) + (c * (ONE - across) + d * across) * down) / ONE ** 2,
            );
      }
    }
  }
  return { width, height, data };
}
