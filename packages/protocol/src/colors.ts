/** Red, green, blue and alpha in one unsigned 32-bit number: 0xRRGGBBAA. */
export type Rgba = number;

/** Colour numbers run from 0 up to, but not including, this. */
export const COLOR_RANGE = 140;

/** The fourteen hues, in order: the nth has the colour number 10n + 5. */
export const HUES: readonly { readonly name: string; readonly rgb: number }[] = [
  { name: 'gray', rgb: 0x8c8c8c },
  { name: 'red', rgb: 0xd73027 },
  { name: 'orange', rgb: 0xf16913 },
  { name: 'brown', rgb: 0x9c6d46 },
  { name: 'yellow', rgb: 0xeded2f },
  { name: 'green', rgb: 0x57b03a },
  { name: 'lime', rgb: 0x2ad139 },
  { name: 'turquoise', rgb: 0x1b9e77 },
  { name: 'cyan', rgb: 0x52c4c4 },
  { name: 'sky', rgb: 0x2b8cbe },
  { name: 'blue', rgb: 0x325ca8 },
  { name: 'violet', rgb: 0x7b4ea3 },
  { name: 'magenta', rgb: 0xa61969 },
  { name: 'pink', rgb: 0xe07e95 },
];

export function packRgba(red: number, green: number, blue: number, alpha = 255): Rgba {
  return ((red << 24) | (green << 16) | (blue << 8) | alpha) >>> 0;
}

export function unpackRgba(color: Rgba): [red: number, green: number, blue: number, alpha: number] {
  return [color >>> 24, (color >>> 16) & 255, (color >>> 8) & 255, color & 255];
}

/** Each hue has a hundred shades, which run from nearly black through the hue to nearly white. */
function shade(tenths: number): Rgba {
  if (tenths === 0) return 0x000000ff;
  if (tenths === 99) return 0xffffffff;
  const { rgb } = HUES[Math.floor(tenths / 100)];
  const lightness = ((tenths % 100) - 50) / 50.48 + 0.012;
  const mix = (level: number): number => level + Math.trunc((lightness < 0 ? level : 255 - level) * lightness);
  return packRgba(mix(rgb >> 16), mix((rgb >> 8) & 255), mix(rgb & 255));
}

/** Entry n is the colour number n / 10. */
const PALETTE = Uint32Array.from({ length: COLOR_RANGE * 10 }, (_, tenths) => shade(tenths));

/** Brings any number into the range of colour numbers, as `wrap-color` does. */
export function wrapColor(color: number): number {
  if (color >= 0 && color < COLOR_RANGE) return color;
  const rest = color % COLOR_RANGE;
  if (rest >= 0) return rest;
  // A tiny negative number would round to the end of the range.
  return rest + COLOR_RANGE < COLOR_RANGE ? rest + COLOR_RANGE : 139.9999999999999;
}

export function colorNumberToRgba(color: number): Rgba {
  return PALETTE[(wrapColor(color) * 10) | 0];
}

/** Each distinct colour of the palette, with the highest number that gives it, in order of first appearance. */
const NUMBERS = new Map(Array.from(PALETTE, (rgba, tenths) => [rgba, tenths / 10]));
const DISTINCT = Uint32Array.from(NUMBERS.keys());

/** The colour number that looks most like this red, green and blue, each a whole number from 0 to 255. */
export function nearestColorNumber(red: number, green: number, blue: number): number {
  const exact = NUMBERS.get(packRgba(red, green, blue));
  if (exact !== undefined) return exact;
  let nearest = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < DISTINCT.length; i++) {
    const candidate = DISTINCT[i];
    const r = red - (candidate >>> 24);
    const g = green - ((candidate >>> 16) & 255);
    const b = blue - ((candidate >>> 8) & 255);
    // The "redmean" distance. NetLogo halves only the candidate's red, and its results depend on that.
    const redness = red + (candidate >>> 25);
    const distance = (((512 + redness) * r * r) >> 8) + 4 * g * g + (((767 - redness) * b * b) >> 8);
    if (distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return NUMBERS.get(nearest) ?? 0;
}
