import { Type } from '@hubbub/lang';
import { type Color, shareWithInstances, type Value } from '../values/value.ts';
import { Bit } from './agent.ts';
import type { Turtle } from './turtle.ts';

export const BLACK = 0;
export const WHITE = 9.9;

/** Most patches have no label, and share this. The smaller a patch is, the more of a world fits the processor's cache. */
const NO_CAPTION: { readonly plabel: Value; readonly plabelColor: Color } = { plabel: '', plabelColor: WHITE };

/** Each world extends this class with its model's variables: see `Variables`. */
export class Patch {
  declare readonly kind: 'patch';
  declare readonly type: number;
  declare readonly bit: number;
  declare readonly dead: false;
  pcolor: Color = BLACK;
  /** Scratch space for `Distinct`. */
  mark = 0;
  private caption = NO_CAPTION;
  /** The turtles here form a chain, in order of arrival, which `Grid` keeps. */
  firstTurtle: Turtle | null = null;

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

  get plabel(): Value {
    return this.caption.plabel;
  }

  set plabel(plabel: Value) {
    if (plabel !== this.caption.plabel) this.caption = { plabel, plabelColor: this.caption.plabelColor };
  }

  get plabelColor(): Color {
    return this.caption.plabelColor;
  }

  set plabelColor(plabelColor: Color) {
    if (plabelColor !== this.caption.plabelColor) this.caption = { plabel: this.caption.plabel, plabelColor };
  }

  toString(): string {
    return `patch ${this.pxcor} ${this.pycor}`;
  }
}

shareWithInstances(Patch, { kind: 'patch', type: Type.Patch, bit: Bit.patch, dead: false });
