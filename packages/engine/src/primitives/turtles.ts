import { type AgentVariable, type CommandBlock, Type } from '@hubbub/lang';
import { wrapColor } from '@hubbub/protocol';
import { askNewcomers } from '../codegen/ask.ts';
import { checkedInput } from '../codegen/checks.ts';
import { type Js, js } from '../codegen/js.ts';
import type { CommandUse, Use } from '../codegen/use.ts';
import { patchField } from '../codegen/variables.ts';
import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import { checkAgentCount } from '../runtime/limits.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { List } from '../values/list.ts';
import { javaDoubleText, messageNumber } from '../values/number-text.ts';
import type { Value } from '../values/value.ts';
import { alive } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { Breed } from '../world/breed.ts';
import type { Patch } from '../world/patch.ts';
import type { Turtle } from '../world/turtle.ts';
import { type CommandEmitter, type Commands, emitCommand, emitReporter, type Reporters, withAgent } from './define.ts';
import { finite, wholeNumber } from './math.ts';

type Located = Turtle | Patch;

function litterSize(rt: Runtime, wanted: number): number {
  const count = Math.max(0, toInt(wanted));
  checkAgentCount('turtles', rt.world.turtles.count + count);
  rt.spend(count);
  return count;
}

/** For `create-turtles` and `sprout`: each gets one of the 14 base colours, and a whole heading. */
function createRandom(rt: Runtime, patch: Patch, breed: Breed<Turtle>, wanted: number): AgentSet {
  const born = new Array<Turtle>(litterSize(rt, wanted));
  for (let index = 0; index < born.length; index++) {
    const turtle = rt.world.createTurtle(breed, patch);
    turtle.color = 5 + 10 * rt.rng.index(14);
    turtle.heading = rt.rng.index(360);
    born[index] = turtle;
  }
  return new AgentSet(Type.TurtleSet, born);
}

function createOrdered(rt: Runtime, patch: Patch, breed: Breed<Turtle>, wanted: number): AgentSet {
  const count = litterSize(rt, wanted);
  const born = Array.from({ length: count }, (_, index) => {
    const turtle = rt.world.createTurtle(breed, patch);
    turtle.color = wrapColor(5 + 10 * index);
    turtle.heading = (360 * index) / count;
    return turtle;
  });
  return new AgentSet(Type.TurtleSet, born);
}

function hatch(rt: Runtime, parent: Turtle, breed: Breed<Turtle> | null, wanted: number): AgentSet {
  const born: Turtle[] = [];
  for (let left = litterSize(rt, wanted); left > 0; left--) born.push(rt.world.hatch(parent, breed ?? parent.breed));
  return new AgentSet(Type.TurtleSet, born);
}

function creation(
  use: CommandUse,
  create: unknown,
  origin: string,
  breed = use.scope.link(use.breed('turtle')),
): string {
  const born = js(use.call(create, 'rt', origin, breed, use.input(0)), Type.TurtleSet);
  return askNewcomers(use.scope, born, use.args[1] as CommandBlock | undefined);
}

function forward(rt: Runtime, turtle: Turtle, distance: number): void {
  for (let left = turtle.stride(distance); left !== 0; left = turtle.stride(left)) rt.spend(1);
}

/** In `ask-concurrent`, each step of one patch is a turn. */
function walking(use: CommandUse, sign: '' | '-'): string {
  const [node] = use.args;
  const distance = `${sign}${use.input(0).code}`;
  if (use.scope.traits.resumable) {
    const left = use.scope.name();
    return `{ let ${left} = ${distance}; do { ${left} = ${use.self}.stride(${left}); yield; } while (${left} !== 0); }`;
  }
  const isOneStep = node.kind === 'constant' && typeof node.value === 'number' && node.value >= 1e-9 && node.value <= 1;
  return isOneStep ? `${use.self}.jump(${distance});` : `${use.call(forward, 'rt', use.self, distance)};`;
}

const turning = (operator: string): CommandEmitter =>
  emitCommand((use) => `t = ${use.input(0).code}; ${use.self}.turnTo(${use.self}.heading ${operator} t);`);

const setting = (field: keyof Turtle, code: string): CommandEmitter =>
  emitCommand(({ self }) => `${self}.${field} = ${code};`);

const notLocated = (): never => fail('Expected a turtle or a patch but got a link.');

/** Input 0 as a living turtle or a patch. */
export function target(use: Use<unknown>, refuse: () => never = notLocated): Js {
  const agent = checkedInput(use.scope, use.unchecked(0), Type.Agent, use.word);
  const living = agent.type === Type.Patch ? agent.code : use.call(alive, agent);
  const code = agent.type & Type.Link ? `((t = ${living}).type !== ${Type.Link} ? t : ${use.call(refuse)})` : living;
  return js(code, Type.Turtle | Type.Patch);
}

function setPosition(turtle: Turtle, x: number, y: number): void {
  if (turtle.goTo(x, y)) return;
  fail(
    `The point [ ${messageNumber(x)} , ${messageNumber(y)} ] is outside of the boundaries of the world ` +
      'and wrapping is not permitted in one or both directions.',
  );
}

export function checkApart(self: Located, x: number, y: number): void {
  if (x === self.xcor && y === self.ycor) {
    fail(`No heading is defined from a point (${messageNumber(x)},${messageNumber(y)}) to that same point.`);
  }
}

function headingTo({ world }: Runtime, self: Located, x: number, y: number): number {
  checkApart(self, x, y);
  return world.topology.towards(self.xcor, self.ycor, x, y);
}

function towards(rt: Runtime, self: Located, other: Located): number {
  return self === other
    ? fail('No heading is defined from an agent to itself.')
    : headingTo(rt, self, other.xcor, other.ycor);
}

/** Steps to the neighbour with the best value, if that beats the value here. `sign` is 1 to climb. */
function climb(
  rt: Runtime,
  turtle: Turtle,
  ring: 'neighbors' | 'neighbors4',
  sign: number,
  read: (patch: Patch) => Value,
): void {
  const { patch } = turtle;
  turtle.moveTo(patch.pxcor, patch.pycor);
  let record = -Number.MAX_VALUE;
  let best: Patch[] = [];
  for (const neighbor of rt.world.grid[ring](patch).living()) {
    const value = read(neighbor);
    if (typeof value !== 'number' || sign * value < record) continue;
    if (sign * value > record) best = [];
    record = sign * value;
    best.push(neighbor);
  }
  const here = read(patch);
  if (best.length === 0 || typeof here !== 'number' || record <= sign * here) return;
  const { pxcor, pycor } = best[rt.rng.index(best.length)];
  turtle.face(pxcor, pycor);
  turtle.goTo(pxcor, pycor);
}

const climbing = (ring: string, sign: number): CommandEmitter =>
  emitCommand((use) => {
    const read = `(patch) => patch.${patchField(use.scope, use.args[0] as AgentVariable)}`;
    return `${use.call(climb, 'rt', use.self, `"${ring}"`, `${sign}`, read)};`;
  });

function setDefaultShape({ world }: Runtime, breed: AgentSet, shape: string): void {
  if (breed.kind === 'patch') fail('Cannot set the default shape of patches, because patches do not have shapes.');
  if (!(breed instanceof Breed)) fail('Can only set the default shape of all turtles , all links, or an entire breed.');
  const name = shape.toLowerCase();
  if (!world.shapeNames[breed.kind as 'turtle' | 'link'].has(name)) {
    fail(`"${shape}" is not a currently defined ${breed.kind} shape.`);
  }
  breed.defaultShape = name;
}

function turtleNumbered({ world }: Runtime, breed: Breed<Turtle>, who: number): Turtle | null {
  if (who !== (who | 0) && wholeNumber(who) !== who) fail(`${javaDoubleText(who)} is not an integer`);
  const turtle = world.turtle(who);
  return turtle === null || breed.has(turtle) ? turtle : fail(`${turtle} is not a ${breed.singular.toUpperCase()}`);
}

const ORIGIN = 'world.grid.cell(0, 0)';

export const turtleCommands = {
  'create-turtles': emitCommand((use) => creation(use, createRandom, ORIGIN)),
  'create-ordered-turtles': emitCommand((use) => creation(use, createOrdered, ORIGIN)),
  sprout: emitCommand((use) => creation(use, createRandom, `world.grid.present(${use.self})`)),
  hatch: emitCommand((use) => creation(use, hatch, use.self, use.node.breed ? undefined : 'null')),
  die: emitCommand(({ self, scope }) => `${self}.die(); ${scope.traits.exits.death}`),
  forward: emitCommand((use) => walking(use, '')),
  back: emitCommand((use) => walking(use, '-')),
  jump: emitCommand((use) => `${use.self}.jump(${use.input(0).code});`),
  right: turning('+'),
  left: turning('-'),
  home: emitCommand(({ self }) => `${self}.moveTo(0, 0);`),
  setxy: emitCommand((use) => `${use.call(setPosition, use.self, ...use.inputs())};`),
  'move-to': emitCommand((use) => {
    const agent = target(use, () => fail("you can't move-to a link"));
    return `t = ${agent.code}; ${use.self}.goTo(t.xcor, t.ycor);`;
  }),
  face: emitCommand((use) => `t = ${target(use).code}; ${use.self}.face(t.xcor, t.ycor);`),
  facexy: emitCommand((use) => `${use.self}.face(${use.input(0).code}, ${use.input(1).code});`),
  uphill: climbing('neighbors', 1),
  uphill4: climbing('neighbors4', 1),
  downhill: climbing('neighbors', -1),
  downhill4: climbing('neighbors4', -1),
  'pen-down': setting('penMode', '"down"'),
  'pen-up': setting('penMode', '"up"'),
  'pen-erase': setting('penMode', '"erase"'),
  'hide-turtle': setting('hidden', 'true'),
  'show-turtle': setting('hidden', 'false'),
  '__set-line-thickness': emitCommand((use) => `${use.self}.lineThickness = ${use.input(0).code};`),
  'set-default-shape': emitCommand(
    (use) => `${use.call(setDefaultShape, 'rt', use.input(0, Type.AgentSet), use.input(1))};`,
  ),
} satisfies Commands;

export const turtleReporters = {
  turtle: emitReporter((use) => use.call(turtleNumbered, 'rt', use.scope.link(use.breed('turtle')), use.input(0))),
  dx: emitReporter(({ self }) => `${self}.dx`),
  dy: emitReporter(({ self }) => `${self}.dy`),
  'can-move?': withAgent(
    ({ world }, self: Turtle, distance: number) =>
      world.grid.patchAhead(self.xcor, self.ycor, self.heading, distance) !== null,
  ),
  distance: emitReporter(
    (use) => `(t = ${target(use).code}, world.topology.distance(t.xcor, t.ycor, ${use.self}.xcor, ${use.self}.ycor))`,
  ),
  distancexy: withAgent(({ world }, self: Located, x: number, y: number) =>
    finite(world.topology.distance(self.xcor, self.ycor, x, y)),
  ),
  towards: emitReporter((use) => use.call(towards, 'rt', use.self, target(use))),
  towardsxy: withAgent(headingTo),
  shapes: ({ world }) => shapeList(world.shapeNames.turtle),
  'link-shapes': ({ world }) => shapeList(world.shapeNames.link),
} satisfies Reporters;

const shapeList = (names: ReadonlySet<string>): List =>
  List.of(['default', ...[...names].filter((name) => name !== 'default').sort()]);
