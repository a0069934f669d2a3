// `Math.pow` differs in its last bit from Java's `StrictMath.pow`, and between Node versions. This follows the method
// and constants of fdlibm's pow, which Java specifies:
//   Copyright (C) 2004 by Sun Microsystems, Inc. All rights reserved.
//   Permission to use, copy, modify, and distribute this software is freely granted, provided that this notice is preserved.

const float = new Float64Array(1);
/** The halves of `float[0]`: low word, then high. */
const words = new Int32Array(float.buffer);

function highWord(value: number): number {
  float[0] = value;
  return words[1];
}

function fromHighWord(high: number): number {
  words[0] = 0;
  words[1] = high;
  return float[0];
}

function withHighWord(value: number, high: number): number {
  float[0] = value;
  words[1] = high;
  return float[0];
}

/** The top half of a number's bits, so that products of two such are exact. */
function head(value: number): number {
  float[0] = value;
  words[0] = 0;
  return float[0];
}

const [L1, L2, L3] = [0.5999999999999946, 0.4285714285785502, 0.33333332981837743];
const [L4, L5, L6] = [0.272728123808534, 0.23066074577556175, 0.20697501780033842];
const [P1, P2, P3] = [0.16666666666666602, -0.0027777777777015593, 0.00006613756321437934];
const [P4, P5] = [-0.0000016533902205465252, 4.1381367970572385e-8];
const [LN2_HEAD, LN2_TAIL] = [0.6931471824645996, -1.904654299957768e-9];
/** 2 / (3 ln 2). */
const [CP, CP_HEAD, CP_TAIL] = [0.9617966939259756, 0.9617967009544373, -7.028461650952758e-9];
const [LOG2E_HEAD, LOG2E_TAIL] = [1.4426950216293335, 1.9259629911266175e-8];
/** log2(1.5). */
const [LOG_HEAD, LOG_TAIL] = [0.5849624872207642, 1.350039202129749e-8];
const OVERFLOW_MARGIN = 8.008566259537294e-17;

/** log2 of the base as a head and a tail, and then the base, since a model often raises one base many times. */
const log = new Float64Array(3);

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 1) return base;
  if (exponent === -1) return 1 / base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  const size = Math.abs(base);
  if (exponent === 0 || size === 0 || size === 1 || !Number.isFinite(size + exponent * 0)) return base ** exponent;
  if (base < 0 && !Number.isInteger(exponent)) return Number.NaN;
  const sign = base < 0 && exponent % 2 !== 0 ? -1 : 1;

  if ((highWord(exponent) & 0x7fffffff) <= 0x41e00000) log2(size);
  else if (highWord(size) < 0x3fefffff || highWord(size) > 0x3ff00000) return size > 1 === exponent > 0 ? sign / 0 : 0;
  else log2NearOne(size);

  const exponentHead = head(exponent);
  return sign * exp2(exponentHead * log[0], (exponent - exponentHead) * log[0] + exponent * log[1]);
}

function log2NearOne(size: number): void {
  log[2] = 0;
  const t = size - 1;
  const u = LOG2E_HEAD * t;
  const v = t * LOG2E_TAIL - t * t * (0.5 - t * (1 / 3 - t * 0.25)) * Math.LOG2E;
  log[0] = head(u + v);
  log[1] = v - (log[0] - u);
}

function log2(size: number): void {
  if (log[2] === size) return;
  log[2] = size;
  const isSubnormal = highWord(size) < 0x00100000;
  const normal = isSubnormal ? size * 2 ** 53 : size;
  let power = (highWord(normal) >> 20) - 0x3ff - (isSubnormal ? 53 : 0);
  const fraction = highWord(normal) & 0xfffff;
  let high = fraction | 0x3ff00000;
  const upper = fraction > 0x3988e && fraction < 0xbb67a ? 1 : 0;
  if (fraction >= 0xbb67a) {
    power++;
    high -= 0x00100000;
  }
  const x = withHighWord(normal, high);
  const centre = 1 + upper / 2;

  const inverse = 1 / (x + centre);
  const s = (x - centre) * inverse;
  const sHead = head(s);
  const sumHead = fromHighWord(((high >> 1) | 0x20000000) + 0x00080000 + (upper << 18));
  const sTail = inverse * (x - centre - sHead * sumHead - sHead * (x - (sumHead - centre)));

  const s2 = s * s;
  const rest = s2 * s2 * (L1 + s2 * (L2 + s2 * (L3 + s2 * (L4 + s2 * (L5 + s2 * L6))))) + sTail * (sHead + s);
  const seriesHead = head(3 + sHead * sHead + rest);
  const u = sHead * seriesHead;
  const v = sTail * seriesHead + (rest - (seriesHead - 3 - sHead * sHead)) * s;
  const productHead = head(u + v);
  const zHead = CP_HEAD * productHead;
  const zTail = CP_TAIL * productHead + (v - (productHead - u)) * CP + upper * LOG_TAIL;
  log[0] = head(zHead + zTail + upper * LOG_HEAD + power);
  log[1] = zTail - (log[0] - power - upper * LOG_HEAD - zHead);
}

/** 2 to the power of `first + tail`. */
function exp2(first: number, tail: number): number {
  const total = tail + first;
  if (total > 1024 || (total === 1024 && tail + OVERFLOW_MARGIN > total - first)) return Number.POSITIVE_INFINITY;
  if (total < -1075 || (total === -1075 && tail <= total - first)) return 0;
  const power =
    (highWord(total) & 0x7fffffff) > 0x3fe00000 ? Math.sign(total) * Math.floor(Math.abs(head(total)) + 0.5) : 0;
  const reduced = first - power;

  const t = head(tail + reduced);
  const u = t * LN2_HEAD;
  const v = (tail - (t - reduced)) * Math.LN2 + t * LN2_TAIL;
  const z = u + v;
  const w = v - (z - u);
  const z2 = z * z;
  const c = z - z2 * (P1 + z2 * (P2 + z2 * (P3 + z2 * (P4 + z2 * P5))));
  const result = 1 - ((z * c) / (c - 2) - (w + z * w) - z);

  const high = highWord(result) + (power << 20);
  if (high >> 20 > 0) return withHighWord(result, high);
  return withHighWord(result, high + (100 << 20)) * fromHighWord((1023 - 100) << 20);
}
