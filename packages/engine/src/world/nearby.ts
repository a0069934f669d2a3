import { Distinct } from './distinct.ts';
import type { Patch } from './patch.ts';
import type { World } from './world.ts';

// Which patches `in-radius` and `in-cone` search, and in what order. The order shows in the set that they give, and
// so in every later draw. It changed in NetLogo 6.1.

/** The positions, from 0 up to a size, along one axis of the square that a search covers. */
class Axis {
  positions = new Int32Array(16);
  length = 0;

  /** From `reach` before the centre to `reach` after it, naming each position once. */
  around(centre: number, reach: number, size: number, wraps: boolean): void {
    const fits = !wraps || reach < size / 2;
    const from = fits ? centre - reach : centre + 1 - Math.ceil(size / 2);
    const to = fits ? centre + reach : centre + (size >> 1);
    this.start(size);
    if (wraps) this.add(from + size, size, size);
    this.add(from, to, size);
    if (wraps) this.add(0, to - size, size);
  }

  /** Those within `reach` of the centre, ascending. */
  ascending(centre: number, reach: number, size: number, wraps: boolean): void {
    const wrappedEnd = wraps ? centre + reach - size : -1;
    this.start(size);
    this.add(0, wrappedEnd, size);
    this.add(Math.max(centre - reach, wrappedEnd + 1), centre + reach, size);
    if (wraps) this.add(Math.max(centre - reach + size, centre + reach + 1), size, size);
  }

  private start(size: number): void {
    if (this.positions.length < size) this.positions = new Int32Array(size);
    this.length = 0;
  }

  private add(from: number, to: number, size: number): void {
    const last = Math.min(to, size - 1) | 0;
    for (let at = Math.max(from, 0) | 0; at <= last; at++) this.positions[this.length++] = at;
  }
}

/** The ring two patches out, as x and y offsets: north, east, south and west, and then the corners clockwise. */
const SECOND_RING = [
  0, 2, 2, 0, 0, -2, -2, 0, 1, 2, 2, 2, 2, 1, 2, -1, 2, -2, 1, -2, -1, -2, -2, -2, -2, -1, -2, 1, -2, 2, -1, 2,
];
const CLOCKWISE = [0, 0, 0, 1, 1, 1, 1, 0, 1, -1, 0, -1, -1, -1, -1, 0, -1, 1];

/** Finds the patches for one search after another, in an array that it reuses. */
export class Nearby {
  /** Patch indexes, of which the first `count` are the last search's. */
  indexes = new Int32Array(32);
  count = 0;
  private readonly columns = new Axis();
  private readonly rows = new Axis();

  constructor(private readonly world: World) {}

  /** Finds every patch that may hold a point within `radius` of a point on a patch. */
  search(around: Patch, radius: number): void {
    const { topology, dialect, grid } = this.world;
    const centre = grid.present(around);
    const { width, height, wrapsX, wrapsY } = topology;
    const column = centre.pxcor - topology.minPxcor;
    const limit = Math.min(radius, width + height);
    if (!dialect.newRadiusOrder) {
      // Row by row, from the south-west corner of a square around the centre.
      this.columns.around(column, Math.ceil(limit) | 0, width, wrapsX);
      this.rows.around(centre.pycor - topology.minPycor, Math.ceil(limit) | 0, height, wrapsY);
      this.cross((height - 1) * width, -width);
    } else if (radius > 2) {
      // In the world's reading order.
      this.columns.ascending(column, (limit | 0) + 1, width, wrapsX);
      this.rows.ascending(topology.maxPycor - centre.pycor, (limit | 0) + 1, height, wrapsY);
      this.cross(0, width);
    } else {
      this.count = 0;
      this.addRings(centre, radius > 0 && radius <= 1);
    }
  }

  private cross(firstRow: number, rowStep: number): void {
    const { columns, rows } = this;
    this.count = columns.length * rows.length;
    if (this.indexes.length < this.count) this.indexes = new Int32Array(this.count);
    const { indexes } = this;
    for (let row = 0, at = 0; row < rows.length; row++) {
      const start = firstRow + rows.positions[row] * rowStep;
      for (let column = 0; column < columns.length; column++) indexes[at++] = start + columns.positions[column];
    }
  }

  /** The centre, its neighbours, and unless `isNear` the ring beyond them. */
  private addRings(centre: Patch, isNear: boolean): void {
    const { topology, grid } = this.world;
    const { indexes } = this;
    const ring = grid.ring(8);
    indexes[this.count++] = centre.index;
    for (let at = centre.index * 8; at < centre.index * 8 + 8 && ring[at] >= 0; at++) indexes[this.count++] = ring[at];
    if (isNear) return;
    const { pxcor, pycor } = centre;
    const fitsX = topology.wrapsX
      ? topology.width >= 5
      : pxcor - 2 >= topology.minPxcor && pxcor + 2 <= topology.maxPxcor;
    const fitsY = topology.wrapsY
      ? topology.height >= 5
      : pycor - 2 >= topology.minPycor && pycor + 2 <= topology.maxPycor;
    if (fitsX && fitsY) {
      for (let i = 0; i < SECOND_RING.length; i += 2) {
        indexes[this.count++] = (grid.cellAt(pxcor + SECOND_RING[i], pycor + SECOND_RING[i + 1]) as Patch).index;
      }
      return;
    }
    // Near an edge, or in a small world, it is each of those and then the patches around it.
    const found = new Distinct<Patch>();
    for (let inner = 0; inner < this.count; inner++) {
      const patch = grid.patches[indexes[inner]];
      for (let i = 0; i < CLOCKWISE.length; i += 2) {
        found.add(grid.cellAt(patch.pxcor + CLOCKWISE[i], patch.pycor + CLOCKWISE[i + 1]) ?? centre);
      }
    }
    this.count = 0;
    for (const patch of found.agents) indexes[this.count++] = patch.index;
  }
}
