import { colorNumberToRgba, nearestColorNumber } from '@hubbub/protocol';
import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import type { Color } from '../values/value.ts';

/** A colour as plots keep it, in signed 32-bit ARGB. `word` is the primitive that was given it. */
export function toArgb(color: Color, word: string): number {
  if (typeof color === 'number') return numberToArgb(color);
  const channels = color.toArray();
  if (!channels.every((channel) => typeof channel === 'number')) fail(`${word} an rgb list must contain only numbers`);
  if (channels.length < 3) fail('An rgb list must contain 3 or 4 numbers 0-255');
  const [red, green, blue, alpha] = channels.map(toInt);
  return ((channels.length === 4 ? alpha : 255) << 24) | (red << 16) | (green << 8) | blue;
}

export function numberToArgb(color: number): number {
  return (colorNumberToRgba(color) >>> 8) | 0xff000000;
}

export function argbToNumber(argb: number): number {
  return nearestColorNumber((argb >> 16) & 255, (argb >> 8) & 255, argb & 255);
}
