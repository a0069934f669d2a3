import { Type } from '@hubbub/lang';
import { fail } from '../runtime/errors.ts';
import { shareWithInstances } from '../values/value.ts';
import type { Link } from './link.ts';
import type { Patch } from './patch.ts';
import type { Turtle } from './turtle.ts';

export type Agent = Turtle | Patch | Link;

/** Whoever can run code. */
export type Actor = Agent | Observer;

/** An actor's `bit`, as in an `AgentMask`. */
export const Bit = { observer: 1, turtle: 2, patch: 4, link: 8 } as const;

/** Holds the globals, as other agents hold their variables: in the fields that `Variables` names. */
export class Observer {
  declare readonly kind: 'observer';
  declare readonly type: number;
  declare readonly bit: number;
  declare readonly dead: false;

  toString(): string {
    return 'observer';
  }
}

shareWithInstances(Observer, { kind: 'observer', type: 0, bit: Bit.observer, dead: false });

/** An agent's name for its own kind: "wolf", "patch". */
export function nounOf(agent: Actor): string {
  return agent.kind === 'turtle' || agent.kind === 'link' ? agent.breed.singular : agent.kind;
}

export function alive<A extends Agent>(agent: A): A {
  return agent.dead ? fail(`That ${nounOf(agent)} is dead.`) : agent;
}

/** The order of `sort`: turtles by who, patches in reading order, links by their ends and then their breeds. */
export function compareAgents(a: Agent, b: Agent): number {
  if (a.type !== b.type) return a.bit - b.bit;
  if (a.type === Type.Turtle) return (a.dead ? -1 : (a as Turtle).who) - (b.dead ? -1 : (b as Turtle).who);
  if (a.type === Type.Patch) return (a as Patch).index - (b as Patch).index;
  const [first, second] = [a as Link, b as Link];
  return (
    first.end1.who - second.end1.who || first.end2.who - second.end2.who || first.breed.sortRank - second.breed.sortRank
  );
}
