import type { WorldDimensions } from '@hubbub/protocol';
import type { Angles } from '../math/angles.ts';

/** Brings `position` into the range from `min` up to `max`. */
export function wrap(position: number, min: number, max: number): number {
  return position >= min && position < max ? position : wrapOutside(position, min, max);
}

function wrapOutside(position: number, min: number, max: number): number {
  if (position >= max) return min + ((position - max) % (max - min));
  const wrapped = max - ((min - position) % (max - min));
  return wrapped < max ? wrapped : min;
}

/** The world's shape: its bounds, which edges wrap, and the distances and headings that follow from those. */
export class Topology {
  dimensions!: WorldDimensions;
  minPxcor = 0;
  maxPxcor = 0;
  minPycor = 0;
  maxPycor = 0;
  width = 1;
  height = 1;
  wrapsX = true;
  wrapsY = true;
  /** The outer edges, half a patch beyond the outermost centres. */
  left = -0.5;
  right = 0.5;
  bottom = -0.5;
  top = 0.5;

  constructor(private readonly angles: Angles) {}

  reshape({ minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY }: WorldDimensions): void {
    this.dimensions = { minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY };
    this.minPxcor = minPxcor | 0;
    this.maxPxcor = maxPxcor | 0;
    this.minPycor = minPycor | 0;
    this.maxPycor = maxPycor | 0;
    this.width = (maxPxcor - minPxcor + 1) | 0;
    this.height = (maxPycor - minPycor + 1) | 0;
    this.wrapsX = wrapX;
    this.wrapsY = wrapY;
    this.left = minPxcor - 0.5;
    this.right = maxPxcor + 0.5;
    this.bottom = minPycor - 0.5;
    this.top = maxPycor + 0.5;
  }

  /** The same place inside the world, or NaN beyond an edge that does not wrap. */
  wrapX(x: number): number {
    if (x >= this.left && x < this.right) return x;
    return this.wrapsX && Number.isFinite(x) ? wrap(x, this.left, this.right) : Number.NaN;
  }

  wrapY(y: number): number {
    if (y >= this.bottom && y < this.top) return y;
    return this.wrapsY && Number.isFinite(y) ? wrap(y, this.bottom, this.top) : Number.NaN;
  }

  /** Of the copies of `x` that wrapping makes, the one nearest to `from`. */
  nearestX(from: number, x: number): number {
    return this.wrapsX ? nearestCopy(from, this.wrapX(x), this.width) : x;
  }

  nearestY(from: number, y: number): number {
    return this.wrapsY ? nearestCopy(from, this.wrapY(y), this.height) : y;
  }

  distance(x1: number, y1: number, x2: number, y2: number): number {
    return Math.sqrt(this.squaredDistance(x1, y1, x2, y2));
  }

  squaredDistance(x1: number, y1: number, x2: number, y2: number): number {
    let dx = Math.abs(x1 - x2);
    let dy = Math.abs(y1 - y2);
    if (this.wrapsX) dx = shorter(dx, Math.abs(this.width - dx));
    if (this.wrapsY) dy = shorter(dy, Math.abs(this.height - dy));
    return dx * dx + dy * dy;
  }

  /** The heading of the shortest way between two different points. */
  towards(fromX: number, fromY: number, toX: number, toY: number): number {
    const dx = this.wrapsX ? wrap(toX - fromX, this.width / -2, this.width / 2) : toX - fromX;
    const dy = this.wrapsY ? wrap(toY - fromY, this.height / -2, this.height / 2) : toY - fromY;
    return this.angles.bearing(dx, dy);
  }
}

const shorter = (a: number, b: number): number => (b < a ? b : a);

function nearestCopy(from: number, position: number, span: number): number {
  const copy = position > from ? position - span : position + span;
  return Math.abs(position - from) > Math.abs(copy - from) ? copy : position;
}
