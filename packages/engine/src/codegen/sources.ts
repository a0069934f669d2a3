import { Agents, type PrimitiveUse, type ReporterName } from '@hubbub/lang';
import { blaming } from './ask.ts';
import type { Visit } from './members.ts';
import type { Scope } from './scope.ts';
import type { ReporterUse } from './use.ts';
import { patchHere } from './variables.ts';

// Loops over the agents around the running one, straight from where the world keeps them. The visits must not move,
// link or kill anyone.

function ofBreed(use: ReporterUse, kind: 'turtle' | 'link', agent: string, statements: string): string {
  const breed = use.breed(kind);
  return breed.rank === 0 ? statements : `if (${agent}.breed === ${use.scope.link(breed)}) { ${statements} }`;
}

function turtlesOf(use: ReporterUse, patch: string, visit: Visit): string {
  const name = use.scope.name();
  const body = ofBreed(use, 'turtle', name, visit({ name, agents: Agents.turtle }));
  const loop = `for (; ${name} !== null; ${name} = ${name}.nextHere) { rt.budget--; ${body} }`;
  return `{ let ${name} = ${patch}.firstTurtle; ${blaming(use.scope, name, loop)} }`;
}

function ring({ scope }: ReporterUse, directions: 4 | 8, visit: Visit): string {
  const [table, patches, at, end, name] = Array.from({ length: 5 }, () => scope.name());
  const start = `const ${table} = world.grid.ring(${directions}), ${patches} = world.grid.patches;`;
  const range = `let ${at} = ${patchHere(scope)}.index * ${directions}, ${end} = ${at} + ${directions}`;
  const body = `${name} = ${patches}[t]; ${visit({ name, agents: Agents.patch })}`;
  const loop = `for (${range}; ${at} < ${end} && (t = ${table}[${at}]) >= 0; ${at}++) { ${body} }`;
  return `{ ${start} let ${name} = null; ${blaming(scope, name, loop)} }`;
}

function links(use: ReporterUse, end: 'end1' | 'end2' | undefined, givesTurtles: boolean, visit: Visit): string {
  const { scope, self } = use;
  const [all, at, link, name] = Array.from({ length: 4 }, () => scope.name());
  const member = givesTurtles ? `${link}.otherEnd(${self})` : link;
  const statements = `${name} = ${member}; ${visit({ name, agents: givesTurtles ? Agents.turtle : Agents.link })}`;
  const body = end ? `if (${link}.${end} === ${self} || !${link}.directed) { ${statements} }` : statements;
  const loop = `for (let ${at} = 0; ${at} < ${all}.length; ${at}++) { const ${link} = ${all}[${at}]; ${ofBreed(use, 'link', link, body)} }`;
  return `{ const ${all} = ${self}.links; rt.budget -= ${all}.length; let ${name} = null; ${blaming(scope, name, loop)} }`;
}

type Source = (use: ReporterUse, visit: Visit) => string;

const SOURCES: Partial<Record<ReporterName, Source>> = {
  'turtles-here': (use, visit) => turtlesOf(use, patchHere(use.scope), visit),
  neighbors: (use, visit) => ring(use, 8, visit),
  neighbors4: (use, visit) => ring(use, 4, visit),
  'my-links': (use, visit) => links(use, undefined, false, visit),
  'my-in-links': (use, visit) => links(use, 'end2', false, visit),
  'my-out-links': (use, visit) => links(use, 'end1', false, visit),
  'link-neighbors': (use, visit) => links(use, undefined, true, visit),
  'in-link-neighbors': (use, visit) => links(use, 'end2', true, visit),
  'out-link-neighbors': (use, visit) => links(use, 'end1', true, visit),
};

/** The direct loop for this reporter, if it has one. */
export function sourceOf({ compiler }: Scope, { name, breed }: PrimitiveUse<string>): Source | undefined {
  const dropsRepeats = name.endsWith('link-neighbors') && !breed && compiler.rt.world.linkBreeds.size > 1;
  return compiler.optimizes('fused-queries') && !dropsRepeats ? SOURCES[name as ReporterName] : undefined;
}
