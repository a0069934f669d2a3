import { Type } from '@hubbub/lang';
import { type Color, shareWithInstances, type Value } from '../values/value.ts';
import { Bit } from './agent.ts';
import type { AgentSet } from './agent-set.ts';
import type { Turtle } from './turtle.ts';

export const BLACK = 0;
export const WHITE = 9.9;

/** Each world extends this class with its model's variables: see `Variables`. */
export class Patch {
  declare readonly kind: 'patch';
  declare readonly type: number;
  declare readonly bit: number;
  declare readonly dead: false;
  pcolor: Color = BLACK;
  /** Scratch space for `Distinct`. */
  mark = 0;
  plabel: Value = '';
  plabelColor: Color = WHITE;
  /** The turtles here form a chain, in order of arrival, through their `nextHere` and `previousHere`. */
  firstTurtle: Turtle | null = null;
  lastTurtle: Turtle | null = null;
  /** Caches, which `Grid` fills. */
  neighbors: AgentSet<Patch> | null = null;
  neighbors4: AgentSet<Patch> | null = null;

  constructor(
    /** Its place in reading order, from the top left. */
    readonly index: number,
    readonly pxcor: number,
    readonly pycor: number,
  ) {}

  /** These three let code treat "a turtle or a patch" alike. */
  get patch(): Patch {
    return this;
  }

  get xcor(): number {
    return this.pxcor;
  }

  get ycor(): number {
    return this.pycor;
  }

  admit(turtle: Turtle): void {
    const last = this.lastTurtle;
    turtle.previousHere = last;
    turtle.nextHere = null;
    if (last === null) this.firstTurtle = turtle;
    else last.nextHere = turtle;
    this.lastTurtle = turtle;
  }

  release(turtle: Turtle): void {
    const { previousHere, nextHere } = turtle;
    if (previousHere === null) this.firstTurtle = nextHere;
    else previousHere.nextHere = nextHere;
    if (nextHere === null) this.lastTurtle = previousHere;
    else nextHere.previousHere = previousHere;
  }

  toString(): string {
    return `patch ${this.pxcor} ${this.pycor}`;
  }
}

shareWithInstances(Patch, { kind: 'patch', type: Type.Patch, bit: Bit.patch, dead: false });
