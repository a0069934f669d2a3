import { Type } from '@hubbub/lang';
import { type Angles, squash } from '../math/angles.ts';
import { AgentSet } from './agent-set.ts';
import type { Patch } from './patch.ts';
import type { Topology } from './topology.ts';

/** North, east, south and west, and then the corners, clockwise from north-east: the order of `neighbors`. */
const NEIGHBOR_DX = [0, 1, 0, -1, 1, 1, -1, -1];
const NEIGHBOR_DY = [1, 0, -1, 0, 1, -1, -1, 1];

/** The centre of the patch that holds a coordinate. A point on a border belongs to the patch above or to the right. */
function centre(position: number): number {
  if (position > 0) return (position + 0.5) | 0;
  const whole = position | 0;
  return whole - position > 0.5 ? (whole - 1) | 0 : whole;
}

/** Finds patches by their place. */
export class Grid {
  /** In reading order, from the top left. */
  patches: readonly Patch[] = [];

  constructor(
    private readonly topology: Topology,
    private readonly angles: Angles,
  ) {}

  /** For whole coordinates inside the world. */
  cell(pxcor: number, pycor: number): Patch {
    const { width, minPxcor, maxPycor } = this.topology;
    return this.patches[(Math.imul(maxPycor - pycor, width) + pxcor - minPxcor) | 0];
  }

  /** For any whole coordinates. */
  cellAt(pxcor: number, pycor: number): Patch | null {
    const { minPxcor, maxPxcor, minPycor, maxPycor } = this.topology;
    const isInside = pxcor >= minPxcor && pxcor <= maxPxcor && pycor >= minPycor && pycor <= maxPycor;
    return isInside ? this.cell(pxcor, pycor) : this.patchAt(pxcor, pycor);
  }

  /** For a point inside the world. */
  patchInside(x: number, y: number): Patch {
    const { maxPxcor, maxPycor } = this.topology;
    // Adding a half can round a point just short of the edge onto it.
    return this.cell(Math.min(centre(x), maxPxcor), Math.min(centre(y), maxPycor));
  }

  /** Null beyond an edge that does not wrap. */
  patchAt(x: number, y: number): Patch | null {
    const insideX = this.topology.wrapX(x);
    const insideY = this.topology.wrapY(y);
    return Number.isNaN(insideX + insideY) ? null : this.patchInside(insideX, insideY);
  }

  /** `heading` must be from 0 to 360. */
  patchAhead(x: number, y: number, heading: number, distance: number): Patch | null {
    const { angles } = this;
    return this.patchAt(x + distance * squash(angles.east(heading)), y + distance * squash(angles.north(heading)));
  }

  neighbors(patch: Patch): AgentSet<Patch> {
    patch.neighbors ??= this.around(patch, 8);
    return patch.neighbors;
  }

  neighbors4(patch: Patch): AgentSet<Patch> {
    patch.neighbors4 ??= this.around(patch, 4);
    return patch.neighbors4;
  }

  /** In a narrow world that wraps, a patch meets itself or one neighbour twice. Neither counts. */
  private around(patch: Patch, directions: number): AgentSet<Patch> {
    const found: Patch[] = [];
    for (let i = 0; i < directions; i++) {
      const other = this.cellAt(patch.pxcor + NEIGHBOR_DX[i], patch.pycor + NEIGHBOR_DY[i]);
      if (other !== null && other !== patch && !found.includes(other)) found.push(other);
    }
    // A copy has no spare capacity, which adds up over a million patches.
    return new AgentSet(Type.PatchSet, found.slice());
  }
}
