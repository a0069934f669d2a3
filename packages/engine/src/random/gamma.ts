import type { Generator } from './generator.ts';

// Ahrens and Dieter's algorithms GS (1974) and GD (1982). The coefficients, highest power first, are the ones that
// NetLogo's draws depend on.
const Q = [
  0.000171032, -0.0004701849, 0.0006053049, 0.0003340332, -0.0003349403, 0.0015746717, 0.0079849875, 0.0208333723,
  0.0416666664,
];
const A = [
  0.104089866, -0.112750886, 0.11036831, -0.124385581, 0.142873973, -0.166677482, 0.199999867, -0.249999949,
  0.333333333,
];
const E = [0.000247453, 0.001353826, 0.008345522, 0.041664508, 0.166666848, 0.499999994, 1];

const horner = (coefficients: readonly number[], x: number): number => coefficients.reduce((sum, c) => sum * x + c);

/** A gamma-distributed number with the given shape, and scale 1. */
export function gamma(rng: Generator, shape: number): number {
  return shape < 1 ? smallShape(rng, shape) : largeShape(rng, shape);
}

function smallShape(rng: Generator, shape: number): number {
  const bound = 1 + 0.36788794412 * shape;
  for (;;) {
    const p = bound * rng.unit();
    const x = p <= 1 ? Math.exp(Math.log(p) / shape) : -Math.log((bound - p) / shape);
    if (Math.log(rng.unit()) <= (p <= 1 ? -x : (shape - 1) * Math.log(x))) return x;
  }
}

function largeShape(rng: Generator, shape: number): number {
  const s2 = shape - 0.5;
  const s = Math.sqrt(s2);
  const candidate = (t: number): number => (s + 0.5 * t) * (s + 0.5 * t);
  const logQuotient = (t: number): number => {
    const q0 = horner(Q, 1 / shape) * (1 / shape);
    const v = t / (s + s);
    if (Math.abs(v) > 0.25) return q0 - s * t + 0.25 * t * t + (s2 + s2) * Math.log(1 + v);
    return q0 + 0.5 * t * t * horner(A, v) * v;
  };

  const normal = unpairedNormal(rng);
  if (normal >= 0) return candidate(normal);
  const uniform = rng.unit();
  if ((5.656854249 - 12 * s) * uniform <= normal * normal * normal) return candidate(normal);
  if (s + 0.5 * normal > 0 && Math.log(1 - uniform) <= logQuotient(normal)) return candidate(normal);

  const [centre, spread, height] = laplaceHat(shape, s, s2);
  for (;;) {
    const exponential = -Math.log(rng.unit());
    const side = 2 * rng.unit() - 1;
    const t = centre + exponential * spread * (side > 0 ? 1 : -1);
    const q = t > -0.71874483771719 ? logQuotient(t) : 0;
    if (q <= 0) continue;
    const excess = q > 0.5 ? Math.exp(q) - 1 : horner(E, q) * q;
    if (height * Math.abs(side) <= excess * Math.exp(exponential - 0.5 * t * t)) return candidate(t);
  }
}

function laplaceHat(shape: number, s: number, s2: number): [centre: number, spread: number, height: number] {
  if (shape > 13.022) return [1.77, 0.75, 0.1515 / s];
  if (shape > 3.686) return [1.654 + 0.0076 * s2, 1.68 / s + 0.275, 0.062 / s + 0.024];
  return [0.463 + s - 0.178 * s2, 1.235, 0.195 / s - 0.079 + 0.016 * s];
}

function unpairedNormal(rng: Generator): number {
  for (;;) {
    const x = 2 * rng.unit() - 1;
    const y = 2 * rng.unit() - 1;
    const square = x * x + y * y;
    if (square <= 1) return x * Math.sqrt((-2 * Math.log(square)) / square);
  }
}
