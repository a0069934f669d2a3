import { Type } from '@hubbub/lang';
import { wrapColor } from '@hubbub/protocol';
import { fail } from '../runtime/errors.ts';
import { dump } from '../values/dump.ts';
import { List } from '../values/list.ts';
import type { Color, Value } from '../values/value.ts';
import { type Agent, nounOf } from './agent.ts';
import { AgentSet } from './agent-set.ts';
import { Breed } from './breed.ts';
import type { Link } from './link.ts';
import type { Patch } from './patch.ts';
import type { Turtle } from './turtle.ts';

/** A variable that every agent of a kind has. Reading it is reading `field`. */
export interface BuiltIn<A> {
  readonly field: keyof A & string;
  readonly type: number;
  /** Checks the value, and does all that follows from the change. */
  readonly set: (agent: A, value: Value) => void;
}

export const BEYOND_EDGE = "Cannot move turtle beyond the world's edge.";

function wrongType(agent: Agent, name: string, expected: string, value: Value): never {
  return fail(`can't set ${nounOf(agent)} variable ${name} to non-${expected} ${dump(value)}`);
}

const number = (agent: Agent, name: string, value: Value): number =>
  typeof value === 'number' ? value : wrongType(agent, name, 'number', value);

const string = (agent: Agent, name: string, value: Value): string =>
  typeof value === 'string' ? value : wrongType(agent, name, 'string', value);

function color(agent: Agent, name: string, value: Value): Color {
  if (typeof value === 'number') return wrapColor(value);
  return value instanceof List ? rgbList(value) : wrongType(agent, name, 'number', value);
}

function rgbList(list: List): List {
  const badList = 'An rgb list must contain 3 or 4 numbers 0-255';
  if (list.length !== 3 && list.length !== 4) fail(badList);
  for (const channel of list.items()) {
    if (typeof channel !== 'number') fail(badList);
    if (channel <= -1 || channel >= 256) fail('RGB values must be 0-255');
  }
  return list;
}

function breedOf<A extends Turtle | Link>(agent: A, value: Value): Breed<A> {
  if (!(value instanceof AgentSet)) wrongType(agent, 'BREED', 'agentset', value);
  if (value instanceof Breed && value.kind === agent.kind) return value;
  return fail(`You can't set BREED to a non-${agent.kind === 'link' ? 'link-' : ''}breed agentset.`);
}

function builtIn<A>(field: keyof A & string, type: number, set: (agent: A, value: Value) => unknown): BuiltIn<A> {
  return { field, type, set };
}

const COLOR = Type.Number | Type.List;

/** The variables that turtles and links have in common. */
const SHARED = {
  color: builtIn<Turtle | Link>('color', COLOR, (agent, value) => {
    agent.color = color(agent, 'COLOR', value);
  }),
  label: builtIn<Turtle | Link>('label', Type.Any, (agent, value) => {
    agent.label = value;
  }),
  labelColor: builtIn<Turtle | Link>('labelColor', COLOR, (agent, value) => {
    agent.labelColor = color(agent, 'LABEL-COLOR', value);
  }),
  hidden: builtIn<Turtle | Link>('hidden', Type.Boolean, (agent, value) => {
    agent.hidden = typeof value === 'boolean' ? value : wrongType(agent, 'HIDDEN?', 'true/false', value);
  }),
  shape: builtIn<Turtle | Link>('shape', Type.String, (agent, value) => {
    const names = agent.world.shapeNames[agent.kind];
    const given = string(agent, 'SHAPE', value);
    const name = names.has(given) ? given : given.toLowerCase();
    agent.shape = names.has(name) ? name : fail(`"${given}" is not a currently defined shape.`);
  }),
};

function setLinkBreed(link: Link, value: Value): void {
  const breed = breedOf(link, value);
  const { network } = link.world;
  if (network.find(link.end1, link.end2, breed)) {
    fail(`there is already a ${breed.singular.toUpperCase()} with endpoints ${link.end1} and ${link.end2}`);
  }
  network.checkMix(breed);
  network.setBreed(link, breed);
}

/** In the order of a world file's columns, as are the next two. */
export const TURTLE_VARIABLES: ReadonlyMap<string, BuiltIn<Turtle>> = new Map(
  Object.entries<BuiltIn<Turtle>>({
    who: builtIn('who', Type.Number, () => fail("You can't change a turtle's ID number.")),
    color: SHARED.color,
    heading: builtIn('heading', Type.Number, (turtle, value) => turtle.turnTo(number(turtle, 'HEADING', value))),
    xcor: builtIn(
      'xcor',
      Type.Number,
      (turtle, x) => turtle.goTo(number(turtle, 'XCOR', x), turtle.ycor) || fail(BEYOND_EDGE),
    ),
    ycor: builtIn(
      'ycor',
      Type.Number,
      (turtle, y) => turtle.goTo(turtle.xcor, number(turtle, 'YCOR', y)) || fail(BEYOND_EDGE),
    ),
    shape: SHARED.shape,
    label: SHARED.label,
    'label-color': SHARED.labelColor,
    breed: builtIn('breed', Type.TurtleSet, (turtle, value) => turtle.world.setBreed(turtle, breedOf(turtle, value))),
    'hidden?': SHARED.hidden,
    size: builtIn('size', Type.Number, (turtle, value) => {
      turtle.size = number(turtle, 'SIZE', value);
    }),
    'pen-size': builtIn('penSize', Type.Number, (turtle, value) => {
      turtle.penSize = number(turtle, 'PEN-SIZE', value);
    }),
    'pen-mode': builtIn('penMode', Type.String, (turtle, value) => {
      turtle.penMode = string(turtle, 'PEN-MODE', value);
    }),
  }),
);

const fixedCoordinate = (): never => fail("You can't change a patch's coordinates.");

export const PATCH_VARIABLES: ReadonlyMap<string, BuiltIn<Patch>> = new Map(
  Object.entries<BuiltIn<Patch>>({
    pxcor: builtIn('pxcor', Type.Number, fixedCoordinate),
    pycor: builtIn('pycor', Type.Number, fixedCoordinate),
    pcolor: builtIn('pcolor', COLOR, (patch, value) => {
      patch.pcolor = color(patch, 'PCOLOR', value);
    }),
    plabel: builtIn('plabel', Type.Any, (patch, value) => {
      patch.plabel = value;
    }),
    'plabel-color': builtIn('plabelColor', COLOR, (patch, value) => {
      patch.plabelColor = color(patch, 'PLABEL-COLOR', value);
    }),
  }),
);

const fixedEnd = (): never => fail("you can't change a link's endpoints");

export const LINK_VARIABLES: ReadonlyMap<string, BuiltIn<Link>> = new Map(
  Object.entries<BuiltIn<Link>>({
    end1: builtIn('end1', Type.Turtle, fixedEnd),
    end2: builtIn('end2', Type.Turtle, fixedEnd),
    color: SHARED.color,
    label: SHARED.label,
    'label-color': SHARED.labelColor,
    'hidden?': SHARED.hidden,
    breed: builtIn('breed', Type.LinkSet, setLinkBreed),
    thickness: builtIn('thickness', Type.Number, (link, value) => {
      link.thickness = number(link, 'THICKNESS', value);
    }),
    shape: SHARED.shape,
    'tie-mode': builtIn('tieMode', Type.String, (link, value) =>
      link.world.network.setTieMode(link, string(link, 'TIE-MODE', value)),
    ),
  }),
);

const BY_KIND = { turtle: TURTLE_VARIABLES, patch: PATCH_VARIABLES, link: LINK_VARIABLES };

export function builtInOf<A extends Agent>(kind: A['kind'], name: string): BuiltIn<A> | undefined {
  return BY_KIND[kind].get(name) as BuiltIn<A> | undefined;
}
