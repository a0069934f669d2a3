import { colorNumberToRgba, packRgba, type Rgba } from '@hubbub/protocol';
import type { Color } from '../values/value.ts';

/** A list must be one that an agent's colour can hold. */
export function toRgba(color: Color): Rgba {
  if (typeof color === 'number') return colorNumberToRgba(color);
  const alpha = color.length > 3 ? (color.at(3) as number) : 255;
  return packRgba(color.at(0) as number, color.at(1) as number, color.at(2) as number, alpha);
}
