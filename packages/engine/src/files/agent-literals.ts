import { Type } from '@hubbub/lang';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import type { Agent } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { Breed } from '../world/breed.ts';
import type { Link } from '../world/link.ts';
import type { Turtle } from '../world/turtle.ts';
import type { World } from '../world/world.ts';
import type { AgentLiterals } from './value-reader.ts';

/** Finds the turtles and links that a file names. An import makes each one when it is first named. */
export interface AgentSource {
  turtle(who: number): Turtle | null;
  link(end1: Turtle, end2: Turtle, breed: Breed<Link>): Link | null;
}

export function existingAgents(world: World): AgentSource {
  return { turtle: (who) => world.turtle(who), link: (end1, end2, breed) => world.network.find(end1, end2, breed) };
}

const itemsOf = (value: Value): readonly Value[] => (value instanceof List ? value.items() : []);

function setOf(type: number, agents: readonly (Agent | null)[]): AgentSet {
  return new AgentSet(type, [...new Set(agents.filter((agent) => agent !== null))]);
}

/** Reads the braced forms that `dump` writes when it is exporting. */
export function agentLiterals(world: World, source: AgentSource): AgentLiterals {
  const turtleNouns = new Set([world.turtles, ...world.breeds.values()].map((breed) => breed.singular));
  const linkNouns = new Map([world.links, ...world.linkBreeds.values()].map((breed) => [breed.singular, breed]));

  return (head, items, refuse) => {
    const turtle = (who: Value | undefined): Turtle | null =>
      typeof who === 'number' ? source.turtle(who) : refuse("a turtle's who number must be an integer");
    const patch = ([x, y]: readonly Value[]): Agent => {
      if (typeof x !== 'number' || typeof y !== 'number') return refuse('pxcor and pycor must be numbers');
      return world.grid.patchAt(x, y) ?? refuse(`Invalid patch coordinates ( ${x}, ${y} )`);
    };
    const link = ([from, to, breed]: readonly Value[]): Link | null => {
      if (!(breed instanceof Breed) || breed.kind !== 'link') return refuse('a link needs two ends and a link breed');
      const [end1, end2] = [turtle(from), turtle(to)];
      return end1 && end2 && source.link(end1, end2, breed as Breed<Link>);
    };

    switch (head) {
      case 'all-turtles':
        return world.turtles;
      case 'all-patches':
        return world.patches;
      case 'all-links':
        return world.links;
      case 'breed': {
        const name = `${items[0]}`;
        return world.breeds.get(name) ?? world.linkBreeds.get(name) ?? refuse(`${name.toUpperCase()} is not a breed`);
      }
      case 'turtles':
        return setOf(Type.TurtleSet, items.map(turtle));
      case 'patches':
        return setOf(Type.PatchSet, items.map(itemsOf).map(patch));
      case 'links':
        return setOf(Type.LinkSet, items.map(itemsOf).map(link));
      case 'patch':
        return patch(items);
    }
    if (turtleNouns.has(head)) return turtle(items[0]);
    const breed = linkNouns.get(head) ?? refuse(`${head.toUpperCase()} is not an agentset`);
    return link([items[0], items[1], breed]);
  };
}
