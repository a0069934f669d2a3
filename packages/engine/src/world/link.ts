import { Type } from '@hubbub/lang';
import { type Color, shareWithInstances, type Value } from '../values/value.ts';
import { Bit } from './agent.ts';
import type { Breed } from './breed.ts';
import { WHITE } from './patch.ts';
import type { Turtle } from './turtle.ts';
import type { World } from './world.ts';

const GRAY = 5;

/** Each world extends this class with its model's variables: see `Variables`. */
export class Link {
  declare readonly kind: 'link';
  declare readonly type: number;
  declare readonly bit: number;
  declare readonly world: World;
  dead = false;
  /** Scratch space for `Distinct`. */
  mark = 0;
  color: Color = GRAY;
  label: Value = '';
  labelColor: Color = WHITE;
  hidden = false;
  thickness = 0;
  /** "none", "fixed" or "free". Change it through `Network.setTieMode`. */
  tieMode = 'none';

  constructor(
    /** Tells apart every link that a world has had. */
    readonly id: number,
    readonly end1: Turtle,
    readonly end2: Turtle,
    public breed: Breed<Link>,
    public shape: string,
  ) {}

  get directed(): boolean {
    return this.breed.directed === true;
  }

  otherEnd(turtle: Turtle): Turtle {
    return this.end1 === turtle ? this.end2 : this.end1;
  }

  die(): void {
    this.world.network.remove(this);
  }

  toString(): string {
    return `${this.breed.singular} ${this.end1.who} ${this.end2.who}`;
  }
}

shareWithInstances(Link, { kind: 'link', type: Type.Link, bit: Bit.link });
