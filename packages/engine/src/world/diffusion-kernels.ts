import type { Topology } from './topology.ts';

// The arithmetic of diffusion. These agree on paper, but floating-point sums depend on their order, and a run must
// match the NetLogo that saved its model to the last bit.

/** `before` and `after` hold one number for each patch, row by row from the top left. */
export type Kernel = (
  topology: Topology,
  directions: 4 | 8,
  share: number,
  before: Float64Array,
  after: Float64Array,
) => void;

/** The position one step from `at` along an axis of `size` cells, or -1 beyond an edge that does not wrap. */
function step(at: number, by: number, size: number, wraps: boolean): number {
  const next = at + by;
  if (next >= 0 && next < size) return next;
  return wraps ? (next + size) % size : -1;
}

/** Adds the two smallest and the two largest first, so that a symmetric world stays exactly symmetric. */
function sortedSum(a: number, b: number, c: number, d: number): number {
  const lowAB = a < b ? a : b;
  const highAB = a < b ? b : a;
  const lowCD = c < d ? c : d;
  const highCD = c < d ? d : c;
  return lowCD < highAB && lowAB < highCD ? lowAB + lowCD + (highAB + highCD) : lowAB + highAB + (lowCD + highCD);
}

/** From NetLogo 6.0.3: each patch moves towards its neighbours' mean, and stands in for any that are missing. */
export const gatherInOrder: Kernel = ({ width, height, wrapsX, wrapsY }, directions, share, before, after) => {
  for (let y = 0; y < height; y++) {
    const row = y * width;
    const above = step(y, -1, height, wrapsY) * width;
    const below = step(y, 1, height, wrapsY) * width;
    for (let x = 0; x < width; x++) {
      const west = x > 0 ? x - 1 : step(x, -1, width, wrapsX);
      const east = x < width - 1 ? x + 1 : step(x, 1, width, wrapsX);
      const own = before[row + x];
      let sum = sortedSum(
        east < 0 ? own : before[row + east],
        west < 0 ? own : before[row + west],
        above < 0 ? own : before[above + x],
        below < 0 ? own : before[below + x],
      );
      if (directions === 8) {
        sum += sortedSum(
          (below | east) < 0 ? own : before[below + east],
          (above | east) < 0 ? own : before[above + east],
          (below | west) < 0 ? own : before[below + west],
          (above | west) < 0 ? own : before[above + west],
        );
      }
      after[row + x] = own + share * (sum / directions - own);
    }
  }
};

/** Before 6.0.3, on a torus: each patch keeps its part, and adds up its neighbours from the south-west. */
export const gatherOnTorus: Kernel = ({ width, height }, directions, share, before, after) => {
  for (let y = 0; y < height; y++) {
    const row = y * width;
    const north = step(y, -1, height, true) * width;
    const south = step(y, 1, height, true) * width;
    for (let x = 0; x < width; x++) {
      const west = x > 0 ? x - 1 : width - 1;
      const east = x < width - 1 ? x + 1 : 0;
      const kept = before[row + x] * (1 - share);
      if (directions === 4) {
        const sum = before[row + west] + before[north + x] + before[row + east] + before[south + x];
        after[row + x] = kept + (sum * share) / 4;
      } else {
        const upToMiddle =
          before[south + west] + before[row + west] + before[north + west] + before[south + x] + before[north + x];
        after[row + x] =
          kept + ((upToMiddle + before[south + east] + before[row + east] + before[north + east]) / 8) * share;
      }
    }
  }
};

/** Before 6.0.3, in any other world: each patch in turn, from the bottom left, hands out its portions. */
export const scatter: Kernel = ({ width, height, wrapsX, wrapsY }, directions, share, before, after) => {
  after.fill(0);
  for (let y = height - 1; y >= 0; y--) {
    const row = y * width;
    const above = step(y, -1, height, wrapsY) * width;
    const below = step(y, 1, height, wrapsY) * width;
    const rows = Number(above >= 0) + Number(below >= 0);
    for (let x = 0; x < width; x++) {
      const west = x > 0 ? x - 1 : step(x, -1, width, wrapsX);
      const east = x < width - 1 ? x + 1 : step(x, 1, width, wrapsX);
      const columns = Number(west >= 0) + Number(east >= 0);
      const portion = (before[row + x] / directions) * share;
      after[row + x] += before[row + x] - (rows + columns + (directions === 8 ? rows * columns : 0)) * portion;
      if (west >= 0) after[row + west] += portion;
      if (east >= 0) after[row + east] += portion;
      if (above >= 0) after[above + x] += portion;
      if (below >= 0) after[below + x] += portion;
      if (directions === 4) continue;
      if ((above | west) >= 0) after[above + west] += portion;
      if ((above | east) >= 0) after[above + east] += portion;
      if ((below | west) >= 0) after[below + west] += portion;
      if ((below | east) >= 0) after[below + east] += portion;
    }
  }
};
