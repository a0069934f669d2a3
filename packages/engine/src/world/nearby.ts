import type { Patch } from './patch.ts';
import type { World } from './world.ts';

// Which patches `in-radius` and `in-cone` search, and in what order. The order shows in the set that they give, and
// so in every later draw. It changed in NetLogo 6.1.

/** The offsets from `centre` that lie within `reach` and name each row or column once. */
function offsets(centre: number, reach: number, min: number, max: number, wraps: boolean): [from: number, to: number] {
  if (!wraps) return [Math.max(min - centre, -reach), Math.min(max - centre, reach)];
  const half = (max - min + 1) / 2;
  return reach < half ? [-reach, reach] : [1 - Math.ceil(half), Math.floor(half)];
}

/** Row by row, from the south-west corner of a square around the centre. */
function fromSouthWest({ topology, grid }: World, { pxcor, pycor }: Patch, radius: number): Patch[] {
  const { minPxcor, maxPxcor, minPycor, maxPycor, width, height } = topology;
  const [west, east] = offsets(pxcor, Math.ceil(radius), minPxcor, maxPxcor, topology.wrapsX);
  const [south, north] = offsets(pycor, Math.ceil(radius), minPycor, maxPycor, topology.wrapsY);
  const found: Patch[] = [];
  for (let y = (pycor + south) | 0; y <= pycor + north; y++) {
    const row = y < minPycor ? y + height : y > maxPycor ? y - height : y;
    for (let x = (pxcor + west) | 0; x <= pxcor + east; x++) {
      found.push(grid.cell(x < minPxcor ? x + width : x > maxPxcor ? x - width : x, row));
    }
  }
  return found;
}

/** The positions from 0 up to `size` that are within `reach` of `centre`, ascending. */
function span(centre: number, reach: number, size: number, wraps: boolean): number[] {
  const found: number[] = [];
  const add = (from: number, to: number): void => {
    for (let at = Math.max(from, (found.at(-1) ?? -1) + 1) | 0; at <= Math.min(to, size - 1); at++) found.push(at);
  };
  if (wraps) add(0, centre + reach - size);
  add(centre - reach, centre + reach);
  if (wraps) add(centre - reach + size, size);
  return found;
}

/** In the world's reading order. */
function inReadingOrder({ topology, grid }: World, { pxcor, pycor }: Patch, radius: number): Patch[] {
  const { width, height } = topology;
  const reach = Math.min(Math.floor(radius) + 1, width + height);
  const columns = span(pxcor - topology.minPxcor, reach, width, topology.wrapsX);
  const found: Patch[] = [];
  for (const row of span(topology.maxPycor - pycor, reach, height, topology.wrapsY)) {
    for (const column of columns) found.push(grid.patches[row * width + column]);
  }
  return found;
}

/** The ring two patches out, as x and y offsets: north, east, south and west, and then the corners clockwise. */
const SECOND_RING = [
  0, 2, 2, 0, 0, -2, -2, 0, 1, 2, 2, 2, 2, 1, 2, -1, 2, -2, 1, -2, -1, -2, -2, -2, -2, -1, -2, 1, -2, 2, -1, 2,
];
const CLOCKWISE = [0, 0, 0, 1, 1, 1, 1, 0, 1, -1, 0, -1, -1, -1, -1, 0, -1, 1];

/** The centre, its neighbours, and unless `isNear` the ring beyond them. */
function inRings({ topology, grid }: World, centre: Patch, isNear: boolean): Patch[] {
  const inner = [centre, ...grid.neighbors(centre).living()];
  if (isNear) return inner;
  const { pxcor, pycor } = centre;
  const fitsX = topology.wrapsX
    ? topology.width >= 5
    : pxcor - 2 >= topology.minPxcor && pxcor + 2 <= topology.maxPxcor;
  const fitsY = topology.wrapsY
    ? topology.height >= 5
    : pycor - 2 >= topology.minPycor && pycor + 2 <= topology.maxPycor;
  if (fitsX && fitsY) {
    for (let i = 0; i < SECOND_RING.length; i += 2)
      inner.push(grid.cellAt(pxcor + SECOND_RING[i], pycor + SECOND_RING[i + 1]) as Patch);
    return inner;
  }
  // Near an edge, or in a small world, it is each of those and then the patches around it.
  const found = new Set<Patch>();
  for (const patch of inner) {
    for (let i = 0; i < CLOCKWISE.length; i += 2)
      found.add(grid.cellAt(patch.pxcor + CLOCKWISE[i], patch.pycor + CLOCKWISE[i + 1]) ?? centre);
  }
  return [...found];
}

/** Every patch that may hold a point within `radius` of a point on `centre`. */
export function patchesNear(world: World, centre: Patch, radius: number): Patch[] {
  if (!world.dialect.newRadiusOrder) return fromSouthWest(world, centre, radius);
  return radius <= 2 ? inRings(world, centre, radius > 0 && radius <= 1) : inReadingOrder(world, centre, radius);
}
