import { Type } from '@hubbub/lang';
import { type Angles, squash } from '../math/angles.ts';
import { fail } from '../runtime/errors.ts';
import { AgentSet } from './agent-set.ts';
import type { Patch } from './patch.ts';
import type { Topology } from './topology.ts';
import type { Turtle } from './turtle.ts';

/** North, east, south and west, and then the corners, clockwise from north-east: the order of `neighbors`. */
const NEIGHBOR_DX = [0, 1, 0, -1, 1, 1, -1, -1];
const NEIGHBOR_DY = [1, 0, -1, 0, 1, -1, -1, 1];

/** The centre of the patch that holds a coordinate. A point on a border belongs to the patch above or to the right. */
const centre = (position: number): number => Math.floor(position + 0.5) | 0;

/** Finds patches by their place. */
export class Grid {
  /** In reading order, from the top left. */
  patches: readonly Patch[] = [];
  /** By patch index: 1 where there is a turtle. A search reads this, and so need not touch the empty patches. */
  occupied = new Uint8Array(0);
  /** By patch index: the agentsets that `neighbors` and `neighbors4` have given. */
  private sets8: (AgentSet<Patch> | undefined)[] = [];
  private sets4: (AgentSet<Patch> | undefined)[] = [];
  private ring8: Int32Array | null = null;
  private ring4: Int32Array | null = null;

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

  /** A model can keep a patch through `resize-world`. This gives the one that has its place now. */
  present(patch: Patch): Patch {
    if (this.patches[patch.index] === patch) return patch;
    return this.cellAt(patch.pxcor, patch.pycor) ?? fail('That patch is no longer in the world.');
  }

  /** For a point inside the world. */
  patchInside(x: number, y: number): Patch {
    const { maxPxcor, maxPycor } = this.topology;
    // Adding a half can round a point just short of the edge onto it.
    const pxcor = centre(x);
    const pycor = centre(y);
    return this.cell(pxcor > maxPxcor ? maxPxcor : pxcor, pycor > maxPycor ? maxPycor : pycor);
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

  /**
   * Every patch's neighbours in one table, for loops that need no agentset: the indexes of those of the patch with
   * index i are the `directions` entries from `i * directions`, padded with -1.
   */
  ring(directions: 4 | 8): Int32Array {
    return (directions === 8 ? this.ring8 : this.ring4) ?? this.buildRing(directions);
  }

  /** Call this when the patches or the topology have changed. */
  reset(patches: readonly Patch[]): void {
    if (patches !== this.patches) this.occupied = new Uint8Array(patches.length);
    this.patches = patches;
    this.ring8 = null;
    this.ring4 = null;
    this.sets8 = [];
    this.sets4 = [];
  }

  /** Puts a turtle at the end of a patch's chain. The first turtle's `previousHere` is the last one. */
  admit(turtle: Turtle, patch: Patch): void {
    const first = patch.firstTurtle;
    turtle.patch = patch;
    turtle.nextHere = null;
    if (first === null) {
      turtle.previousHere = turtle;
      patch.firstTurtle = turtle;
      this.occupied[patch.index] = 1;
    } else {
      turtle.previousHere = first.previousHere;
      first.previousHere.nextHere = turtle;
      first.previousHere = turtle;
    }
  }

  release(turtle: Turtle): void {
    const { patch, previousHere, nextHere } = turtle;
    if (turtle === patch.firstTurtle) patch.firstTurtle = nextHere;
    else previousHere.nextHere = nextHere;
    const follower = nextHere ?? patch.firstTurtle;
    if (follower === null) this.occupied[patch.index] = 0;
    else follower.previousHere = previousHere;
  }

  neighbors(patch: Patch): AgentSet<Patch> {
    if (this.sets8.length === 0) this.sets8 = new Array(this.patches.length);
    this.sets8[patch.index] ??= this.around(patch, 8);
    return this.sets8[patch.index] as AgentSet<Patch>;
  }

  neighbors4(patch: Patch): AgentSet<Patch> {
    if (this.sets4.length === 0) this.sets4 = new Array(this.patches.length);
    this.sets4[patch.index] ??= this.around(patch, 4);
    return this.sets4[patch.index] as AgentSet<Patch>;
  }

  private around(patch: Patch, directions: 4 | 8): AgentSet<Patch> {
    const ring = this.ring(directions);
    const start = patch.index * directions;
    let count = 0;
    while (count < directions && ring[start + count] >= 0) count++;
    // An array of the exact size has no spare capacity, which would add up over a million patches.
    const found = new Array<Patch>(count);
    for (let i = 0; i < count; i++) found[i] = this.patches[ring[start + i]];
    return new AgentSet(Type.PatchSet, found);
  }

  /** In a narrow world that wraps, a patch meets itself or one neighbour twice. Neither counts. */
  private buildRing(directions: 4 | 8): Int32Array {
    const ring = new Int32Array(this.patches.length * directions).fill(-1);
    const isNarrow = Math.min(this.topology.width, this.topology.height) < 3;
    for (const patch of this.patches) {
      const start = patch.index * directions;
      for (let i = 0, at = start; i < directions; i++) {
        const other = this.cellAt(patch.pxcor + NEIGHBOR_DX[i], patch.pycor + NEIGHBOR_DY[i]);
        if (other === null || other === patch || (isNarrow && ring.subarray(start, at).includes(other.index))) continue;
        ring[at++] = other.index;
      }
    }
    if (directions === 8) this.ring8 = ring;
    else this.ring4 = ring;
    return ring;
  }
}
