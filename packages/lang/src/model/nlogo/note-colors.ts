import { BLACK, WHITE } from '../widget-defaults.ts';

const HUES = [
  0x8c8c8c, 0xd73027, 0xf16913, 0x9c6d46, 0xeded2f, 0x57b03a, 0x2ad139, 0x1b9e77, 0x52c4c4, 0x2b8cbe, 0x325ca8,
  0x7b4ea3, 0xa61969, 0xe07e95,
];

/** The ARGB of a NetLogo colour number, which is how this format saves a note's colour. */
export function noteArgb(color: number): number {
  const tenths = ((Math.floor(color * 10 + 1e-9) % 1400) + 1400) % 1400;
  if (tenths === 0) return BLACK;
  if (tenths === 99) return WHITE;
  const shade = ((tenths % 100) - 50) / 50.48 + 0.012;
  return [16, 8, 0].reduce((argb, shift) => {
    const level = (HUES[Math.floor(tenths / 100)] >> shift) & 255;
    return argb | ((level + Math.trunc(shade * (shade < 0 ? level : 255 - level))) << shift);
  }, BLACK);
}

/** The colour number that comes closest to an ARGB. */
export function noteColorNumber(argb: number): number {
  const distances = Array.from({ length: 1400 }, (_, tenths) => {
    const other = noteArgb(tenths / 10);
    return Math.hypot(...[16, 8, 0].map((shift) => ((argb >> shift) & 255) - ((other >> shift) & 255)));
  });
  return distances.indexOf(Math.min(...distances)) / 10;
}
