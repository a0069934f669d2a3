import { pow } from './pow.ts';

/** Drops the fraction as Java's cast to `int` does, sticking at the ends of the range. */
export function toInt(value: number): number {
  return value > 2147483647 ? 2147483647 : value < -2147483648 ? -2147483648 : value | 0;
}

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** `precision` before NetLogo rounded in decimal: scale, round and scale back, with whatever error that brings. */
export function roundBinary(value: number, places: number): number {
  if (places >= 17) return value;
  const scale = places >= 0 ? POWERS_OF_TEN[places] : pow(10, places);
  const rounded = Math.floor(value * scale + 0.5) / scale;
  return places > 0 ? rounded : Math.max(-(2 ** 63), Math.min(2 ** 63, Math.round(rounded))) + 0;
}

/** Rounds a number's printed digits. A tie goes towards positive infinity. */
export function roundDecimal(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  if (places >= 0 && places < POWERS_OF_TEN.length) {
    const scaled = value * POWERS_OF_TEN[places];
    const nearest = Math.round(scaled);
    const isFarFromTie = Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499;
    if (isFarFromTie) return nearest / POWERS_OF_TEN[places] + 0;
  }
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const kept = Number(exponent) + 1 + places;
  if (kept >= digits.length) return value + 0;
  if (kept < 0) return 0;
  const dropped = digits.slice(kept);
  const goesUp = value > 0 ? dropped >= '5' : dropped > '5';
  const size = Number(`${BigInt(digits.slice(0, kept)) + (goesUp ? 1n : 0n)}e${-places}`);
  return value < 0 ? 0 - size : size;
}
