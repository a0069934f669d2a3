import { pow } from '../math/pow.ts';
import { roundBinary, roundDecimal, toInt } from '../math/rounding.ts';

export interface Axis {
  min: number;
  max: number;
  /** Grows to take in what is plotted. */
  auto: boolean;
}

/** Widens an axis so that it holds `value`. `bars` is the y axis under a histogram. */
export type AxisGrowth = (axis: Axis, value: number, role: 'x' | 'y' | 'bars') => void;

const ROOM = { x: 1.25, y: 1.1, bars: 1 } as const;

/** Before NetLogo 7: a fixed share of room beyond the value, with the bound rounded to three digits of the range. */
export const growByShare: AxisGrowth = (axis, value, role) => {
  function rounded(bound: number, range: number): number {
    const result = roundBinary(bound, toInt(2 - Math.floor(Math.log(range) / Math.log(10))));
    return Number.isFinite(result) ? result : value;
  }
  if (value > axis.max) {
    const range = (value - axis.min) * ROOM[role];
    axis.max = rounded(axis.min + range, range);
  }
  if (value < axis.min) {
    const range = (axis.max - value) * ROOM[role];
    axis.min = rounded(axis.max - range, range);
  }
};

/** From NetLogo 7: the range becomes a multiple of a fifth of its power of ten. */
export const growToRoundRange: AxisGrowth = (axis, value) => {
  if (value > axis.max) axis.max = roundBound(axis, value);
  if (value < axis.min) axis.min = roundBound(axis, value);
};

/** Measures from the axis's minimum in both directions, because the rounding errors of doing so show in exports. */
function roundBound({ min, max }: Axis, value: number): number {
  const span = max - min;
  const offset = value - min;
  const needed = offset < 0 ? span - offset : offset;
  const magnitude = Math.floor(Math.log10(needed));
  const unit = 2 * pow(10, magnitude - 1);
  const range = Math.ceil(needed / unit) * unit;
  const bound = (offset < 0 ? span - range : range) + min;
  if (!Number.isFinite(bound)) return value;
  return Math.sign(bound) * Math.min(roundDecimal(Math.abs(bound), 3 - magnitude), Number.MAX_VALUE);
}
