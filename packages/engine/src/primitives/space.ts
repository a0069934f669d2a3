import { Agents, type AgentVariable, Type } from '@hubbub/lang';
import { js } from '../codegen/js.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { patchField, patchHere } from '../codegen/variables.ts';
import { wrapHeading } from '../math/angles.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import { List } from '../values/list.ts';
import { messageNumber } from '../values/number-text.ts';
import type { Value } from '../values/value.ts';
import { type Actor, type Agent, alive } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { Breed } from '../world/breed.ts';
import { Diffusion } from '../world/diffusion.ts';
import { Distinct } from '../world/distinct.ts';

import type { Patch } from '../world/patch.ts';
import type { Turtle } from '../world/turtle.ts';
import {
  type CommandEmitter,
  type Commands,
  emitCommand,
  emitReporter,
  type ReporterEmitter,
  type Reporters,
  withAgent,
} from './define.ts';

type Located = Turtle | Patch;

function addTurtlesOn(patch: Patch, among: AgentSet, found: Turtle[]): Turtle[] {
  for (let turtle = patch.firstTurtle; turtle !== null; turtle = turtle.nextHere)
    if (among.has(turtle)) found.push(turtle);
  return found;
}

function turtlesAt(patch: Patch | null, breed: Breed): AgentSet {
  return new AgentSet(Type.TurtleSet, patch === null ? [] : addTurtlesOn(patch, breed, []));
}

function turtlesOn({ dialect }: Runtime, breed: Breed, places: Located | AgentSet<Located>): AgentSet {
  if (!(places instanceof AgentSet)) return turtlesAt(alive(places).patch, breed);
  const found: Turtle[] = [];
  for (const place of places.living()) addTurtlesOn(place.patch, breed, found);
  const mayRepeat = places.type === Type.TurtleSet && dialect.distinctTurtlesOn;
  return new AgentSet(Type.TurtleSet, mayRepeat ? Distinct.of(found) : found);
}

function hasTurtleOf(breed: Breed, patch: Patch): boolean {
  for (let turtle = patch.firstTurtle; turtle !== null; turtle = turtle.nextHere) if (breed.has(turtle)) return true;
  return false;
}

export function anyTurtleOn(breed: Breed, places: Located | AgentSet<Located>): boolean {
  if (!(places instanceof AgentSet)) return hasTurtleOf(breed, alive(places).patch);
  for (const place of places.living()) if (hasTurtleOf(breed, place.patch)) return true;
  return false;
}

export function checkSearch(word: string, among: AgentSet, radius: number): void {
  if (among.type === Type.LinkSet) fail('Expected a turtle or a patch but got a link.');
  if (radius < 0) fail(`${word} cannot take a negative radius.`);
}

export function checkCone(word: string, among: AgentSet, radius: number, angle: number): void {
  checkSearch(word, among, radius);
  if (angle < 0) fail(`${word} cannot take a negative angle.`);
  if (angle > 360) fail(`${word} cannot take an angle greater than 360.`);
}

function inRadius(rt: Runtime, self: Located, among: AgentSet, radius: number): AgentSet {
  checkSearch('IN-RADIUS', among, radius);
  const { topology, nearby, grid } = rt.world;
  const { xcor, ycor } = self;
  nearby.search(self.patch, radius);
  const { indexes, count } = nearby;
  const { patches, occupied } = grid;
  const found: Agent[] = [];
  if (among.type === Type.PatchSet) {
    for (let i = 0; i < count; i++) {
      const patch = patches[indexes[i]];
      if (topology.distance(patch.pxcor, patch.pycor, xcor, ycor) <= radius && among.has(patch)) found.push(patch);
    }
  } else {
    const breed = among instanceof Breed && among.rank > 0 ? among : null;
    // No point of a patch is further than this from its centre.
    const reach = radius + 0.7072;
    // Only between these two can the rounding of a square root decide.
    const surelyIn = radius * radius * (1 - 1e-12);
    const maybeIn = radius * radius * (1 + 1e-12);
    for (let i = 0; i < count; i++) {
      if (occupied[indexes[i]] === 0) continue;
      const patch = patches[indexes[i]];
      if (topology.squaredDistance(patch.pxcor, patch.pycor, xcor, ycor) > reach * reach) continue;
      for (let turtle = patch.firstTurtle; turtle !== null; turtle = turtle.nextHere) {
        if (breed !== null && turtle.breed !== breed) continue;
        const square = topology.squaredDistance(turtle.xcor, turtle.ycor, xcor, ycor);
        if (square <= surelyIn || (square <= maybeIn && Math.sqrt(square) <= radius)) {
          if (among.name !== undefined || among.has(turtle)) found.push(turtle);
        }
      }
    }
  }
  rt.spend(count + found.length);
  return new AgentSet(among.type, found);
}

/** How many times a cone is followed round a world that wraps. */
const MOST_LAPS = 64;

function inCone(rt: Runtime, self: Turtle, among: AgentSet, radius: number, angle: number): AgentSet {
  checkCone('IN-CONE', among, radius, angle);
  const { topology, angles, nearby, grid } = rt.world;
  const { width, height } = topology;
  const lapsX = topology.wrapsX ? Math.min(Math.ceil(radius / width), MOST_LAPS) : 0;
  const lapsY = topology.wrapsY ? Math.min(Math.ceil(radius / height), MOST_LAPS) : 0;

  /** A long cone can meet any of the copies of a point that wrapping makes. */
  function covers(x: number, y: number): boolean {
    for (let lapX = -lapsX; lapX <= lapsX; lapX++) {
      const dx = x + width * lapX - self.xcor;
      if (Math.abs(dx) > radius) continue;
      for (let lapY = -lapsY; lapY <= lapsY; lapY++) {
        const dy = y + height * lapY - self.ycor;
        if (dx === 0 && dy === 0) return true;
        if (Math.sqrt(dx * dx + dy * dy) > radius) continue;
        const turn = Math.abs(angles.bearing(dx, dy) - self.heading);
        if (turn <= angle / 2 || 360 - turn <= angle / 2) return true;
      }
    }
    return false;
  }

  const found: Agent[] = [];
  nearby.search(self.patch, radius);
  for (let i = 0; i < nearby.count; i++) {
    if (among.type === Type.TurtleSet && grid.occupied[nearby.indexes[i]] === 0) continue;
    const patch = grid.patches[nearby.indexes[i]];
    if (among.type === Type.PatchSet) {
      if (covers(patch.pxcor, patch.pycor) && among.has(patch)) found.push(patch);
      continue;
    }
    for (let turtle = patch.firstTurtle; turtle !== null; turtle = turtle.nextHere) {
      if (among.has(turtle) && covers(turtle.xcor, turtle.ycor)) found.push(turtle);
    }
  }
  rt.spend(nearby.count * (1 + lapsX * lapsY));
  return new AgentSet(among.type, found);
}

function atPoints({ world }: Runtime, self: Actor, among: AgentSet, points: List): AgentSet {
  const isPoint = (point: Value): point is List =>
    point instanceof List && point.length === 2 && point.items().every((part) => typeof part === 'number');
  const [x, y] = self.bit & (Agents.turtle | Agents.patch) ? [(self as Located).xcor, (self as Located).ycor] : [0, 0];
  const patches = new Set<Patch>();
  for (const point of points.items()) {
    if (!isPoint(point)) fail(`Invalid list of points: ${dump(points)}`);
    const patch = world.grid.patchAt(x + (point.at(0) as number), y + (point.at(1) as number));
    if (patch !== null && self.kind !== 'link') patches.add(patch);
  }
  if (among.type === Type.PatchSet)
    return new AgentSet(
      among.type,
      [...patches].filter((patch) => among.has(patch)),
    );
  const found: Turtle[] = [];
  for (const patch of patches) addTurtlesOn(patch, among, found);
  return new AgentSet(among.type, found);
}

/** A search within the set that is input 0, which gives a set of the same kind. */
export const searching = (search: unknown): ReporterEmitter =>
  emitReporter((use) => {
    const among = use.input(0, Type.AgentSet);
    return js(
      use.call(search, 'rt', use.self, among, ...use.args.slice(1).map((_, index) => use.input(index + 1))),
      among.type,
    );
  });

function patchAtOffset(use: ReporterUse): string {
  const { self, scope } = use;
  const [dx, dy] = use.inputs();
  const isWhole = use.args.every(
    (arg) => arg.kind === 'constant' && Number.isInteger(arg.value) && Math.abs(arg.value as number) < 1e6,
  );
  if (isWhole) {
    const [fromPatch, fromTurtle] = [
      `world.grid.cellAt(${self}.pxcor + ${dx.code}, ${self}.pycor + ${dy.code})`,
      `world.grid.patchAt(${self}.xcor + ${dx.code}, ${self}.ycor + ${dy.code})`,
    ];
    return `(${self}.bit === ${Agents.patch} ? ${fromPatch} : ${fromTurtle})`;
  }
  const [x, y] = [scope.temp(), scope.temp()];
  return `(${x} = ${dx.code}, ${y} = ${dy.code}, world.grid.patchAt(${self}.xcor + ${x}, ${self}.ycor + ${y}))`;
}

function patchAlong({ world }: Runtime, self: Located, heading: number, distance: number): Patch | null {
  return world.grid.patchAhead(self.xcor, self.ycor, wrapHeading(heading), distance);
}

function diffusionShare(share: number): number {
  return share >= 0 && share <= 1 ? share : fail(`${messageNumber(share)} is not in the range 0.0 to 1.0`);
}

const diffusing = (directions: 4 | 8): CommandEmitter =>
  emitCommand((use) => {
    const { scope } = use;
    const variable = use.args[0] as AgentVariable;
    const diffusion = new Diffusion(scope.compiler.rt.world, variable.name, patchField(scope, variable), directions);
    return `${scope.link(diffusion)}.run(${use.call(diffusionShare, use.input(1))}); rt.spend(world.patches.count);`;
  });

const breedOf = (use: ReporterUse): string => use.scope.link(use.breed('turtle'));

export const spaceCommands = { diffuse: diffusing(8), diffuse4: diffusing(4) } satisfies Commands;

export const spaceReporters = {
  patch: emitReporter((use) => `world.grid.patchAt(${use.input(0).code}, ${use.input(1).code})`),
  'patch-here': emitReporter(({ scope }) => js(patchHere(scope), Type.Patch)),
  'patch-at': emitReporter(patchAtOffset),
  'patch-ahead': withAgent(({ world }, self: Turtle, distance: number) =>
    world.grid.patchAhead(self.xcor, self.ycor, self.heading, distance),
  ),
  'patch-at-heading-and-distance': withAgent(patchAlong),
  'patch-left-and-ahead': withAgent((rt, self: Turtle, angle: number, distance: number) =>
    patchAlong(rt, self, self.heading - angle, distance),
  ),
  'patch-right-and-ahead': withAgent((rt, self: Turtle, angle: number, distance: number) =>
    patchAlong(rt, self, self.heading + angle, distance),
  ),
  neighbors: emitReporter(({ scope }) => `world.grid.neighbors(${patchHere(scope)})`),
  neighbors4: emitReporter(({ scope }) => `world.grid.neighbors4(${patchHere(scope)})`),
  'turtles-here': emitReporter((use) => use.call(turtlesAt, patchHere(use.scope), breedOf(use))),
  'turtles-at': emitReporter((use) => use.call(turtlesAt, patchAtOffset(use), breedOf(use))),
  'turtles-on': emitReporter((use) => use.call(turtlesOn, 'rt', breedOf(use), use.input(0))),
  'in-radius': searching(inRadius),
  'in-cone': searching(inCone),
  'at-points': searching(atPoints),
} satisfies Reporters;
