import { type CommandBlock, Type } from '@hubbub/lang';
import { askNewcomers } from '../codegen/ask.ts';
import { js } from '../codegen/js.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Actor } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import type { Breed } from '../world/breed.ts';
import { Distinct } from '../world/distinct.ts';
import type { Link } from '../world/link.ts';
import { shuffled } from '../world/shuffle.ts';
import type { Turtle } from '../world/turtle.ts';
import {
  type CommandEmitter,
  type Commands,
  emitCommand,
  emitReporter,
  type ReporterEmitter,
  type Reporters,
  withAgent,
  withLinkBreed,
} from './define.ts';

/** Which of a turtle's directed links count. Undirected ones always do. */
type Direction = 'in' | 'out' | 'any';

function counts(link: Link, self: Turtle, breed: Breed<Link>, direction: Direction): boolean {
  if (breed.rank !== 0 && link.breed !== breed) return false;
  return direction === 'any' || (direction === 'out' ? link.end1 : link.end2) === self || !link.directed;
}

function linksOf(self: Turtle, breed: Breed<Link>, direction: Direction): Link[] {
  // Trimming a copy allocates once, and growing an array many times.
  const found = self.links.slice();
  let count = 0;
  for (let i = 0; i < found.length; i++) if (counts(found[i], self, breed, direction)) found[count++] = found[i];
  return count === found.length ? found : found.slice(0, count);
}

function neighborsOf({ world }: Runtime, self: Turtle, breed: Breed<Link>, direction: Direction): AgentSet {
  const found: Turtle[] = [];
  for (const link of self.links) if (counts(link, self, breed, direction)) found.push(link.otherEnd(self));
  // As on the desktop, a pair linked both ways by one breed finds each other twice.
  return new AgentSet(Type.TurtleSet, breed.rank === 0 && world.linkBreeds.size > 1 ? Distinct.of(found) : found);
}

function linksBetween(self: Turtle, other: Turtle, breed: Breed<Link>, direction: Direction): Link[] {
  const fewer = self.links.length <= other.links.length ? self : other;
  const far = fewer === self ? other : self;
  return fewer.links.filter((link) => link.otherEnd(fewer) === far && counts(link, self, breed, direction));
}

function createLinks(
  rt: Runtime,
  self: Turtle,
  breed: Breed<Link>,
  direction: Direction,
  others: Turtle | AgentSet<Turtle>,
): AgentSet {
  const { network } = rt.world;
  const directed = direction !== 'any';
  if (breed.directed === !directed)
    fail(`${breed.name.toUpperCase()} is ${directed ? 'an undirected' : 'a directed'} breed.`);
  network.checkMix(breed);
  breed.directed = directed;
  const made: Link[] = [];
  for (const other of others instanceof AgentSet ? shuffled(others, rt.rng) : [others]) {
    if (other === self) fail('A turtle cannot link to itself.');
    const leads = directed ? direction === 'out' : self.who < other.who;
    const [from, to] = leads ? [self, other] : [other, self];
    if (!from.dead && !to.dead && !network.find(from, to, breed)) made.push(network.create(from, to, breed));
    rt.spend(1);
  }
  return new AgentSet(Type.LinkSet, made);
}

const creating = (direction: Direction): CommandEmitter =>
  emitCommand((use) => {
    const made = use.call(
      createLinks,
      'rt',
      use.self,
      use.scope.link(use.breed('link')),
      `"${direction}"`,
      use.input(0),
    );
    return askNewcomers(use.scope, js(made, Type.LinkSet), use.args[1] as CommandBlock | undefined);
  });

/** A reporter of `(rt, self, breed, direction)`, and of another turtle if it takes one. */
const directional = (run: unknown, direction: Direction, type: number): ReporterEmitter =>
  emitReporter((use) => {
    const other = use.args.length > 0 ? [use.input(0, Type.Turtle)] : [];
    return js(use.call(run, 'rt', use.self, use.scope.link(use.breed('link')), `"${direction}"`, ...other), type);
  });

function myLinks(_rt: Runtime, self: Turtle, breed: Breed<Link>, direction: Direction): AgentSet {
  return new AgentSet(Type.LinkSet, linksOf(self, breed, direction));
}

function isNeighbor(_rt: Runtime, self: Turtle, breed: Breed<Link>, direction: Direction, other: Turtle): boolean {
  const fewer = self.links.length <= other.links.length ? self : other;
  const far = fewer === self ? other : self;
  for (const link of fewer.links) if (link.otherEnd(fewer) === far && counts(link, self, breed, direction)) return true;
  return false;
}

function linkBetween(
  { rng }: Runtime,
  self: Turtle,
  breed: Breed<Link>,
  direction: Direction,
  other: Turtle,
): Link | null {
  const links = linksBetween(self, other, breed, direction);
  return links[links.length > 1 ? rng.index(links.length) : 0] ?? null;
}

function otherEnd(self: Turtle | Link, myself: Actor | null): Turtle {
  const link = self.kind === 'link' ? self : myself;
  const turtle = self.kind === 'link' ? myself : self;
  if (turtle?.kind !== 'turtle') return fail('Only a turtle can get the OTHER-END of a link.');
  if (link?.kind !== 'link') return fail('Only a link can get the OTHER-END from a turtle.');
  return link.end1 === turtle || link.end2 === turtle
    ? link.otherEnd(turtle)
    : fail(`${turtle} is not linked by ${link}.`);
}

function linkHeading({ world }: Runtime, { end1, end2 }: Link): number {
  if (end1.xcor === end2.xcor && end1.ycor === end2.ycor)
    fail('there is no heading of a link whose endpoints are in the same position');
  return world.topology.towards(end1.xcor, end1.ycor, end2.xcor, end2.ycor);
}

export const linkCommands = {
  'create-link-with': creating('any'),
  'create-links-with': creating('any'),
  'create-link-to': creating('out'),
  'create-links-to': creating('out'),
  'create-link-from': creating('in'),
  'create-links-from': creating('in'),
  'hide-link': emitCommand(({ self }) => `${self}.hidden = true;`),
  'show-link': emitCommand(({ self }) => `${self}.hidden = false;`),
  tie: withAgent(({ world }, self: Link) => world.network.setTieMode(self, 'fixed')),
  untie: withAgent(({ world }, self: Link) => world.network.setTieMode(self, 'none')),
} satisfies Commands;

export const linkReporters = {
  link: withLinkBreed(({ world }, _self: Actor, breed: Breed<Link>, fromWho: number, toWho: number) => {
    const [from, to] = [world.turtle(fromWho), world.turtle(toWho)];
    return from && to && world.network.find(from, to, breed);
  }),
  'my-links': directional(myLinks, 'any', Type.LinkSet),
  'my-in-links': directional(myLinks, 'in', Type.LinkSet),
  'my-out-links': directional(myLinks, 'out', Type.LinkSet),
  'link-neighbors': directional(neighborsOf, 'any', Type.TurtleSet),
  'in-link-neighbors': directional(neighborsOf, 'in', Type.TurtleSet),
  'out-link-neighbors': directional(neighborsOf, 'out', Type.TurtleSet),
  'link-neighbor?': directional(isNeighbor, 'any', Type.Boolean),
  'in-link-neighbor?': directional(isNeighbor, 'in', Type.Boolean),
  'out-link-neighbor?': directional(isNeighbor, 'out', Type.Boolean),
  'link-with': directional(linkBetween, 'any', Type.Link | Type.Nobody),
  'in-link-from': directional(linkBetween, 'in', Type.Link | Type.Nobody),
  'out-link-to': directional(linkBetween, 'out', Type.Link | Type.Nobody),
  'other-end': emitReporter((use) => js(use.call(otherEnd, use.scope.actors), Type.Turtle)),
  'both-ends': emitReporter((use) =>
    js(`(new ${use.scope.link(AgentSet)}(${Type.TurtleSet}, [${use.self}.end1, ${use.self}.end2]))`, Type.TurtleSet),
  ),
  'link-length': withAgent(({ world }, { end1, end2 }: Link) =>
    world.topology.distance(end1.xcor, end1.ycor, end2.xcor, end2.ycor),
  ),
  'link-heading': withAgent(linkHeading),
} satisfies Reporters;
