import { Type } from '@hubbub/lang';
import { INFINITESIMAL, wrapHeading } from '../math/angles.ts';

import { type Color, shareWithInstances, type Value } from '../values/value.ts';
import { Bit } from './agent.ts';
import type { Breed } from './breed.ts';
import type { Link } from './link.ts';
import { BLACK, type Patch, WHITE } from './patch.ts';
import { dragTied, swingTied } from './ties.ts';
import type { World } from './world.ts';

export const NO_LINKS: readonly Link[] = [];

/** The variables that most turtles never change, kept apart so that those turtles spend no memory on them. */
interface Trim {
  readonly label: Value;
  readonly labelColor: Color;
  readonly penSize: number;
  /** Set by `__set-line-thickness`. */
  readonly lineThickness: number;
}

const PLAIN: Trim = { label: '', labelColor: WHITE, penSize: 1, lineThickness: 0 };

/** Each world extends this class with its model's variables: see `Variables`. */
export class Turtle {
  declare readonly kind: 'turtle';
  declare readonly type: number;
  declare readonly bit: number;
  declare readonly world: World;
  dead = false;
  /** Scratch space for `Distinct`. */
  mark = 0;
  /** Change these three through the methods, which keep patches, pens and ties in step. */
  xcor = Number.NaN;
  ycor = Number.NaN;
  heading = Number.NaN;
  color: Color = BLACK;

  hidden = false;
  size = 1;

  /** "up", "down" or "erase". */
  penMode = 'up';
  /** Never changed in place, so turtles can share it. */
  trim: Trim = PLAIN;
  /** In order of creation. */
  links: readonly Link[] = NO_LINKS;
  previousHere: Turtle = this;
  nextHere: Turtle | null = null;

  constructor(
    readonly who: number,
    public breed: Breed<Turtle>,
    public shape: string,
    public patch: Patch,
  ) {
    // They began as NaN so that V8 stores them as doubles from the first turtle on.
    this.xcor = patch.pxcor;
    this.ycor = patch.pycor;
    this.heading = 0;
  }

  get label(): Value {
    return this.trim.label;
  }

  set label(label: Value) {
    const { labelColor, penSize, lineThickness } = this.trim;
    if (label !== this.trim.label) this.trim = { label, labelColor, penSize, lineThickness };
  }

  get labelColor(): Color {
    return this.trim.labelColor;
  }

  set labelColor(labelColor: Color) {
    if (labelColor !== this.trim.labelColor) this.trim = { ...this.trim, labelColor };
  }

  get penSize(): number {
    return this.trim.penSize;
  }

  set penSize(penSize: number) {
    if (penSize !== this.trim.penSize) this.trim = { ...this.trim, penSize };
  }

  get lineThickness(): number {
    return this.trim.lineThickness;
  }

  set lineThickness(lineThickness: number) {
    if (lineThickness !== this.trim.lineThickness) this.trim = { ...this.trim, lineThickness };
  }

  get dx(): number {
    const { steps } = this.world;
    return steps.table[steps.find(this)];
  }

  get dy(): number {
    const { steps } = this.world;
    return steps.table[steps.find(this) + 1];
  }

  /** Turns, and swings whoever is tied to this turtle. */
  turnTo(heading: number): void {
    const before = this.heading;
    this.heading = wrapHeading(heading);
    if (this.world.network.ties > 0) swingTied(this, heading, before);
  }

  /** Faces a point by the shortest way. Facing its own position changes nothing. */
  face(x: number, y: number): void {
    if (x !== this.xcor || y !== this.ycor) this.turnTo(this.world.topology.towards(this.xcor, this.ycor, x, y));
  }

  /** Moves to a point, which may lie beyond an edge that wraps. Returns false, and stays, beyond any other edge. */
  moveTo(x: number, y: number, carried?: ReadonlySet<Turtle>): boolean {
    const { world, xcor, ycor } = this;
    const { topology } = world;
    const newX = topology.wrapX(x);
    const newY = topology.wrapY(y);
    if (Number.isNaN(newX + newY)) return false;
    if (this.penMode !== 'up' && (x !== xcor || y !== ycor)) world.pen.trail(this, xcor, ycor, x, y);
    this.xcor = newX;
    this.ycor = newY;
    const patch = world.grid.patchInside(newX, newY);
    // A reporter can kill a turtle in the middle of that turtle's own command.
    if (patch !== this.patch && !this.dead) {
      world.grid.release(this);
      world.grid.admit(this, patch);
    }
    if (world.network.ties > 0) dragTied(this, x - xcor, y - ycor, carried);
    return true;
  }

  /** Like `moveTo`, but a pen that is down draws the shortest way there. */
  goTo(x: number, y: number): boolean {
    if (this.penMode !== 'down') return this.moveTo(x, y);
    const { topology } = this.world;
    return this.moveTo(topology.nearestX(this.xcor, x), topology.nearestY(this.ycor, y));
  }

  jump(distance: number): boolean {
    const { steps } = this.world;
    const at = steps.find(this);
    return this.moveTo(this.xcor + distance * steps.table[at], this.ycor + distance * steps.table[at + 1]);
  }

  /** Takes the next step of a `forward`, which is one patch at most. Returns the distance that is left. */
  stride(distance: number): number {
    if (Math.abs(distance) <= INFINITESIMAL) return 0;
    const step = distance > 1 ? 1 : distance < -1 ? -1 : distance;
    return this.jump(step) ? distance - step : 0;
  }

  die(): void {
    this.world.removeTurtle(this);
  }

  toString(): string {
    return `${this.breed.singular} ${this.dead ? -1 : this.who}`;
  }
}

shareWithInstances(Turtle, { kind: 'turtle', type: Type.Turtle, bit: Bit.turtle });
