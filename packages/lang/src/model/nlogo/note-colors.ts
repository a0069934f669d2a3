import { colorNumberToRgba, nearestColorNumber } from '@hubbub/protocol';
import { BLACK } from '../widget-defaults.ts';

/** This format saves a note's colour as a NetLogo colour number. */
export function noteArgb(colorNumber: number): number {
  return BLACK | (colorNumberToRgba(colorNumber) >>> 8);
}

export function noteColorNumber(argb: number): number {
  return nearestColorNumber((argb >> 16) & 255, (argb >> 8) & 255, argb & 255);
}
