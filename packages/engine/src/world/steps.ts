import type { Angles } from '../math/angles.ts';
import type { Turtle } from './turtle.ts';

/** A power of two. */
const SLOTS = 8192;

/**
 * Remembers one step along a turtle's heading, since most turtles move more often than they turn. Turtles share the
 * slots by who number, so this costs them no memory, and a slot that holds another heading is worked out again.
 */
export class Steps {
  /** For each slot: how far the step goes east and north, and the heading that this is for. */
  readonly table = new Float64Array(3 * SLOTS).fill(Number.NaN);

  constructor(private readonly angles: Angles) {}

  /** Where this turtle's step begins in `table`. */
  find(turtle: Turtle): number {
    const at = 3 * (turtle.who & (SLOTS - 1));
    if (this.table[at + 2] !== turtle.heading) this.measure(at, turtle);
    return at;
  }

  private measure(at: number, { heading }: Turtle): void {
    const { table, angles } = this;
    table[at] = angles.east(heading);
    table[at + 1] = angles.north(heading);
    table[at + 2] = heading;
  }
}
