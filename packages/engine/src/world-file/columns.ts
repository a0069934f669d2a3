import type { Agent } from '../world/agent.ts';
import { LINK_VARIABLES, PATCH_VARIABLES, TURTLE_VARIABLES } from '../world/built-ins.ts';
import type { World } from '../world/world.ts';

/** The columns of the GLOBALS section that come before the model's own globals. */
export const WORLD_COLUMNS = [
  'min-pxcor',
  'max-pxcor',
  'min-pycor',
  'max-pycor',
  'perspective',
  'subject',
  'nextIndex',
  'directed-links',
  'ticks',
];

/** In the order of their numbers. */
export const PERSPECTIVES = ['observe', 'ride', 'follow', 'watch'] as const;

export interface Column {
  readonly name: string;
  /** The agent's field that holds it. */
  readonly field: string;
  /** Only agents whose breed owns it have a value for it. */
  readonly breeded: boolean;
}

/** Built-in variables, then those of every agent of the kind, then those of breeds. */
export function columnsOf(world: World, kind: Agent['kind']): Column[] {
  const { program } = world;
  const { builtIns, own, breeds } = {
    turtle: { builtIns: TURTLE_VARIABLES, own: program.turtlesOwn, breeds: program.breeds },
    patch: { builtIns: PATCH_VARIABLES, own: program.patchesOwn, breeds: [] },
    link: { builtIns: LINK_VARIABLES, own: program.linksOwn, breeds: program.linkBreeds },
  }[kind];
  const declared = new Set([...own, ...breeds.flatMap((breed) => breed.variables)]);
  return [
    ...[...builtIns].map(([name, { field }]) => ({ name, field, breeded: false })),
    ...[...declared].map((name) => ({
      name,
      field: world.variables[kind].fieldOf(name) as string,
      breeded: !own.includes(name),
    })),
  ];
}

export function holds(agent: Agent, { name, breeded }: Column): boolean {
  return !breeded || (agent.kind !== 'patch' && agent.breed.variables.includes(name));
}

/** A sigma that ends a word. For Java, unlike JavaScript, a word runs on across a hyphen or a digit. */
const FINAL_SIGMA = /σ(?<=\p{L}(?:[-_.]?\d)*[-_.]?σ)(?!(?:[-_.]?\d)*[-_.]?\p{L})/gu;

/** A variable's name as the desktop spells it in a file, after a trip through upper case. */
export function columnName(variable: string): string {
  return variable.toUpperCase().replaceAll('Σ', 'σ').toLowerCase().replace(FINAL_SIGMA, 'ς');
}
