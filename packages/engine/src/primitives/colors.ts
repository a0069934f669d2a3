import { colorNumberToRgba, HUES, nearestColorNumber, unpackRgba, wrapColor } from '@hubbub/protocol';
import { hsbToRgb, rgbToHsb, type Triple } from '../color/hsb.ts';
import { roundBinary } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import { List } from '../values/list.ts';
import type { Color, Value } from '../values/value.ts';
import { pure, type Reporters } from './define.ts';

const { fround } = Math;

/** The most of hue, saturation and brightness. */
const HSB_RANGES: Triple = [360, 100, 100];
const BASE_COLORS = List.of(HUES.map((_, index) => 10 * index + 5));

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));

/** The number of the darkest shade of a colour's hue. */
const darkest = (color: number): number => Math.trunc(wrapColor(color) / 10) * 10;

function scaleColor(color: number, value: number, dark: number, light: number): number {
  const fraction = dark === light ? Number(value > light) : (value - dark) / (light - dark);
  if (Number.isNaN(fraction)) fail('math operation produced a non-number');
  return darkest(color) + clamp(fraction * 10, 9.9999);
}

function fromHsb(...hsb: Triple): Triple {
  const [hue, saturation, brightness] = HSB_RANGES.map((most, i) => fround(clamp(fround(hsb[i]), most) / most));
  return hsbToRgb(hue, saturation, brightness);
}

function channelsOf(color: number): Triple {
  const [red, green, blue] = unpackRgba(colorNumberToRgba(color));
  return [red, green, blue];
}

const isChannel = (value: Value): boolean => typeof value === 'number' && value > -1 && value < 256;

function extractRgb(color: Color): List {
  if (typeof color === 'number') return List.of(channelsOf(color));
  if ((color.length === 3 || color.length === 4) && color.items().every(isChannel)) return color.slice(0, 3);
  return fail(
    'Color must be a number or a valid RGB/A color list with 3 - 4 numbers that have values between 0 and 255.',
  );
}

function extractHsb(color: Color): List {
  const channels = typeof color === 'number' ? channelsOf(color) : color.items().slice(0, 3);
  if (channels.length < 3) fail('An rgb list must contain 3 or 4 numbers 0-255');
  const [red, green, blue] = channels.map((level) =>
    typeof level === 'number'
      ? Math.trunc(clamp(level, 255))
      : fail('EXTRACT-HSB an rgb list must contain only numbers'),
  );
  return List.of(rgbToHsb(red, green, blue).map((part, i) => roundBinary(fround(part * HSB_RANGES[i]), 3)));
}

const nearestLevel = (level: number): number => Math.round(clamp(fround(level), 255));

// Before NetLogo 5.2 each part ran to 255. Code from then is converted to the `-old` primitives.
const oldFractions = (...hsb: Triple): Triple => hsb.map((part) => fround(clamp(fround(part), 255) / 255)) as Triple;
const fromOldScale = (...hsb: Triple): Triple =>
  hsb.map((part, i) => fround(part) * fround(HSB_RANGES[i] / 255)) as Triple;
const toOldScale = (part: Value, i: number): number => roundBinary((part as number) * fround(255 / HSB_RANGES[i]), 3);

export const colorReporters = {
  'approximate-hsb': pure((hue: number, saturation: number, brightness: number) =>
    nearestColorNumber(...fromHsb(hue, saturation, brightness)),
  ),
  'approximate-rgb': pure((red: number, green: number, blue: number) =>
    nearestColorNumber(nearestLevel(red), nearestLevel(green), nearestLevel(blue)),
  ),
  'base-colors': pure(() => BASE_COLORS),
  'extract-hsb': pure(extractHsb),
  'extract-rgb': pure(extractRgb),
  hsb: pure((hue: number, saturation: number, brightness: number) => List.of(fromHsb(hue, saturation, brightness))),
  rgb: pure((red: number, green: number, blue: number) =>
    List.of([clamp(red, 255), clamp(green, 255), clamp(blue, 255)]),
  ),
  'scale-color': pure(scaleColor),
  'shade-of?': pure((first: number, second: number) => darkest(first) === darkest(second)),
  'wrap-color': pure(wrapColor),
  '__approximate-hsb-old': pure((hue: number, saturation: number, brightness: number) =>
    nearestColorNumber(...fromHsb(...fromOldScale(hue, saturation, brightness))),
  ),
  '__extract-hsb-old': pure((color: Color) => List.of(extractHsb(color).items().map(toOldScale))),
  '__hsb-old': pure((hue: number, saturation: number, brightness: number) =>
    List.of(hsbToRgb(...oldFractions(hue, saturation, brightness))),
  ),
} satisfies Reporters;
