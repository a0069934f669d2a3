import { Agents, type AgentVariable, type ReporterBlock, Type } from '@hubbub/lang';
import { blaming } from '../codegen/ask.ts';
import { guarded } from '../codegen/checks.ts';
import { Effect } from '../codegen/effects.ts';
import { agentsIn, agentType, isOnly, type Js, js, quote, setType } from '../codegen/js.ts';
import {
  asFilter,
  eachMember,
  eachPassing,
  eachShuffled,
  patchLine,
  testFor,
  type Visit,
  valueFor,
} from '../codegen/members.ts';
import { sourceOf } from '../codegen/sources.ts';
import { asUseOf } from '../codegen/tree.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { patchHere } from '../codegen/variables.ts';
import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import { wrongInput } from '../runtime/faults.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { List } from '../values/list.ts';
import { messageNumber } from '../values/number-text.ts';
import type { Value } from '../values/value.ts';
import { type Agent, alive } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import type { Patch } from '../world/patch.ts';
import { emitReporter, type ReporterEmitter, type Reporters } from './define.ts';
import { ranking } from './higher-order.ts';

// The reporters that run a block for each agent of a set. Each becomes a loop.

const lifted = (use: ReporterUse, write: (inner: ReporterUse) => string): string =>
  use.scope.lift((scope) => write(use.in(scope)));

const effectsOf = (use: ReporterUse, index: number): number => use.scope.compiler.effects.of(use.args[index]);

/** The set that `use` reports. Its own blocks may have killed some of the agents that it found. */
function setOf({ scope, node }: ReporterUse, type: string, found: string): string {
  const Class = scope.link(AgentSet);
  return `${scope.compiler.effects.may(node, Effect.Kills) ? `${Class}.withAnyDead` : `new ${Class}`}(${type}, ${found})`;
}

/** A set of the members that `loop` visits. */
function gathering(outer: ReporterUse, loop: (use: ReporterUse, keep: Visit) => string): Js {
  let agents = 0;
  const code = lifted(outer, (use) => {
    const [found, type] = [use.scope.name(), use.scope.name()];
    const statements = loop(use.in(use.scope.with({ sourceType: type })), (agent) => {
      agents = agent.agents;
      return `${found}.push(${agent.name});`;
    });
    return `const ${found} = []; let ${type} = ${Type.TurtleSet}; ${statements} return ${setOf(use, type, found)};`;
  });
  return js(code, setType(agents));
}

function line({ world }: Runtime, axis: string, position: Value): AgentSet {
  if (typeof position !== 'number') return new AgentSet(Type.PatchSet, []);
  const { minPxcor, maxPxcor, minPycor, maxPycor } = world.topology;
  const [min, max, from, to] =
    axis === 'pxcor' ? [minPxcor, maxPxcor, minPycor, maxPycor] : [minPycor, maxPycor, minPxcor, maxPxcor];
  const patches: Patch[] = [];
  if (Number.isInteger(position) && position >= min && position <= max) {
    for (let along = from; along <= to; along++) {
      patches.push(axis === 'pxcor' ? world.grid.cell(position, along) : world.grid.cell(along, position));
    }
  }
  return new AgentSet(Type.PatchSet, patches);
}

function emitWith(use: ReporterUse): Js {
  const { scope } = use;
  const found = patchLine(scope, use.node);
  if (found)
    return js(use.call(line, 'rt', quote(found.axis), scope.compiler.expression(scope, found.position)), Type.PatchSet);
  return gathering(use, (inner, keep) => eachPassing(inner, 0, keep, false));
}

function emitOther(outer: ReporterUse): Js {
  return gathering(outer, (use, keep) => {
    const filter = asFilter(use.scope, use.args[0]);
    if (filter && !asUseOf(filter.args[0], 'other')) return eachPassing(filter, 0, keep, true);
    return eachMember(use, 0, 0, (agent) => `if (${agent.name} !== ${use.self}) { ${keep(agent)} }`);
  });
}

/** Whether a loop can visit this set's members without the set being built. */
const streams = (use: ReporterUse): boolean =>
  asFilter(use.scope, use.args[0]) !== undefined ||
  asUseOf(use.args[0], 'other') !== undefined ||
  (use.args[0].kind === 'primitive' && sourceOf(use.scope, use.args[0]) !== undefined);

function count(outer: ReporterUse): string {
  if (!streams(outer)) return `${outer.input(0).code}.count`;
  return lifted(outer, (use) => {
    const total = use.scope.name();
    return `let ${total} = 0; ${eachMember(use, 0, 0, () => `${total}++;`)} return ${total};`;
  });
}

/** Like the desktop, this stops at the first agent that passes the outermost `with`. */
function any(outer: ReporterUse): string {
  if (!streams(outer)) return `(${outer.input(0).code}.count > 0)`;
  return lifted(outer, (use) => `${eachMember(use, 0, 0, () => 'return true;')} return false;`);
}

function all(outer: ReporterUse): string {
  return lifted(outer, (use) => {
    // It may stop early, so it must not be interleaved with a filter that draws.
    const effects = effectsOf(use, 1) | Effect.Draws;
    const loop = eachMember(use, 0, effects, (agent) => `if (!${testFor(use, 1, agent)}) return false;`);
    return `${loop} return true;`;
  });
}

/** For a bare variable, the desktop's complaint about a wrong input names just the agents that have it. */
const OWNER_TYPES: Partial<Record<AgentVariable['owner'], number>> = {
  turtle: Type.Turtle | Type.TurtleSet,
  breed: Type.Turtle | Type.TurtleSet,
  'turtle-or-link': Type.Turtle | Type.TurtleSet,
  patch: Type.Turtle | Type.TurtleSet | Type.Patch | Type.PatchSet,
  link: Type.Link | Type.LinkSet,
  'link-breed': Type.Link | Type.LinkSet,
};

function ofSource(use: ReporterUse, { value }: ReporterBlock): Js {
  const expected = Type.Agent | Type.AgentSet;
  const named = (value.kind === 'variable' && OWNER_TYPES[value.owner]) || expected;
  return guarded(use.unchecked(1), expected, () => use.call(wrongInput, quote(use.word), `${named}`, 't'));
}

function of(outer: ReporterUse): Js {
  const { scope } = outer;
  const block = outer.args[0] as ReporterBlock;
  const source = ofSource(outer, block);
  const agent = { name: scope.temp(), agents: agentsIn(source.type) };
  let value = js('', Type.Any);
  const evaluate = (inner: typeof scope): string => {
    value = valueFor(inner, agent, block);
    return value.code;
  };
  const isLeaf = ['variable', 'constant', 'local'].includes(block.value.kind);
  const forAgent = isLeaf
    ? evaluate(scope)
    : scope.lift((inner) => blaming(inner, agent.name, `return ${evaluate(inner)};`));
  const ofOne = (one: string): string => {
    const isMortal = agent.agents !== Agents.patch;
    return `(${agent.name} = ${isMortal ? scope.call(alive, one) : one}, ${forAgent})`;
  };
  if (isOnly(source, Type.Agent)) return js(ofOne(source.code), value.type);

  const target = scope.temp();
  const ofAll = scope.lift((inner) => {
    const items = inner.name();
    const loop = eachShuffled(
      inner,
      js(target, source.type),
      ({ name }) => `${agent.name} = ${name}; ${items}.push(${forAgent});`,
    );
    return `const ${items} = []; ${loop} return ${scope.link(List)}.of(${items});`;
  });
  if (isOnly(source, Type.AgentSet)) return js(`(${target} = ${source.code}, ${ofAll})`, Type.List);
  const isSet = `(${target}.type & ${Type.AgentSet}) !== 0`;
  return js(`(${target} = ${source.code}, ${isSet} ? ${ofAll} : ${ofOne(target)})`, value.type | Type.List);
}

/**
 * Statements that leave in `first` the first member whose block gives the best number, and in `ties` all such members
 * if there are several. Both start as null. `sign` is 1 for the highest.
 */
function best(use: ReporterUse, first: string, ties: string, sign: number, visited: (agents: number) => void): string {
  const record = use.scope.name();
  const [better, start] = sign > 0 ? ['>', '-'] : ['<', ''];
  const loop = eachMember(use, 0, effectsOf(use, 1), (agent) => {
    visited(agent.agents);
    const keep =
      `if (t ${better} ${record} || ${first} === null) { ${record} = t; ${first} = ${agent.name}; ${ties} = null; } ` +
      `else (${ties} ??= [${first}]).push(${agent.name});`;
    return `if (typeof (t = ${valueFor(use.scope, agent, use.args[1]).code}) === "number" && t ${better}= ${record}) { ${keep} }`;
  });
  return `let ${first} = null, ${ties} = null, ${record} = ${start}Number.MAX_VALUE; ${loop}`;
}

const withBest = (sign: number): ReporterEmitter =>
  emitReporter((outer) => {
    let agents = 0;
    const code = lifted(outer, (use) => {
      const [first, ties, type] = [use.scope.name(), use.scope.name(), use.scope.name()];
      const found = `${ties} ?? (${first} === null ? [] : [${first}])`;
      const loop = best(use.in(use.scope.with({ sourceType: type })), first, ties, sign, (visited) => {
        agents = visited;
      });
      return `let ${type} = ${Type.TurtleSet}; ${loop} return ${setOf(use, type, found)};`;
    });
    return js(code, setType(agents));
  });

const oneOfBest = (sign: number): ReporterEmitter =>
  emitReporter((outer) => {
    let agents = 0;
    const code = lifted(outer, (use) => {
      const [first, ties] = [use.scope.name(), use.scope.name()];
      const loop = best(use, first, ties, sign, (visited) => {
        agents = visited;
      });
      const choice = `${ties} === null ? (rt.rng.word(), ${first}) : ${ties}[rt.rng.index(${ties}.length)]`;
      return `${loop} return ${first} === null ? null : ${choice};`;
    });
    return js(code, agentType(agents) | Type.Nobody);
  });

/** How many agents or items a primitive such as `n-of` is asked for. */
export function sampleSize(word: string, wanted: number): number {
  return toInt(wanted) < 0 ? fail(`First input to ${word} can't be negative.`) : toInt(wanted);
}

export function enoughAgents(wanted: number, set: AgentSet): AgentSet {
  if (wanted <= set.count) return set;
  return fail(
    `Requested ${messageNumber(wanted)} random agents from a set of only ${messageNumber(set.count)} agents.`,
  );
}

function topRanked(
  type: number,
  wanted: number,
  sign: number,
  agents: readonly Agent[],
  values: readonly Value[],
): AgentSet {
  const scored = agents.flatMap((agent, index) => {
    const value = values[index];
    return typeof value === 'number' ? [{ agent, score: sign * value }] : [];
  });
  return AgentSet.withAnyDead(
    type,
    scored
      .sort((a, b) => b.score - a.score)
      .slice(0, wanted)
      .map(({ agent }) => agent),
  );
}

const severalBest = (sign: number): ReporterEmitter =>
  emitReporter((outer) =>
    lifted(outer, (use) => {
      const [wanted, set] = [use.scope.name(), use.scope.name()];
      const [size, source] = [use.call(sampleSize, quote(use.word), use.input(0)), use.input(1)];
      const choose = (agents: string, values: string): string =>
        use.call(topRanked, `${set}.type`, wanted, `${sign}`, agents, values);
      const start = `const ${wanted} = ${size}, ${set} = ${use.call(enoughAgents, wanted, source)};`;
      return `${start} ${ranking(use, set, source.type, 2, choose)}`;
    }),
  );

function pick({ rng }: Runtime, choices: List | AgentSet): Value {
  if (choices instanceof List) {
    return choices.length > 0 ? choices.at(rng.index(choices.length)) : fail('ONE-OF got an empty list as input.');
  }
  const agents = choices.living();
  return agents.length > 0 ? agents[rng.index(agents.length)] : null;
}

function pickNeighbor({ rng, world: { grid } }: Runtime, patch: Patch, directions: 4 | 8): Patch | null {
  const ring = grid.ring(directions);
  const start = patch.index * directions;
  let count: number = directions;
  while (count > 0 && ring[start + count - 1] < 0) count--;
  return count > 0 ? grid.patches[ring[start + rng.index(count)]] : null;
}

/** `one-of` a `with` tests the agents in random order until one passes, as the desktop does. */
function oneOf(outer: ReporterUse): Js {
  const ring = asUseOf(outer.args[0], 'neighbors', 'neighbors4');
  if (ring && outer.scope.compiler.optimizes('fused-queries')) {
    const directions = ring.name === 'neighbors' ? '8' : '4';
    return js(outer.call(pickNeighbor, 'rt', patchHere(outer.scope), directions), Type.Patch | Type.Nobody);
  }
  const filter = asFilter(outer.scope, outer.args[0]);
  if (!filter || asUseOf(filter.args[0], 'other')) {
    const choices = outer.input(0);
    const type = choices.type & Type.List ? Type.Any : agentType(agentsIn(choices.type)) | Type.Nobody;
    return js(outer.call(pick, 'rt', choices), type);
  }
  let agents = 0;
  const code = lifted(filter, (use) => {
    const loop = eachShuffled(use.scope, use.input(0), (agent, finish) => {
      agents = agent.agents;
      return `if (${testFor(use, 1, agent)}) { ${finish} return ${agent.name}; }`;
    });
    return `${loop} return null;`;
  });
  return js(code, agentType(agents) | Type.Nobody);
}

export const queryReporters = {
  with: emitReporter(emitWith),
  other: emitReporter(emitOther),
  count: emitReporter(count),
  'any?': emitReporter(any),
  'all?': emitReporter(all),
  of: emitReporter(of),
  'one-of': emitReporter(oneOf),
  'with-max': withBest(1),
  'with-min': withBest(-1),
  'max-one-of': oneOfBest(1),
  'min-one-of': oneOfBest(-1),
  'max-n-of': severalBest(1),
  'min-n-of': severalBest(-1),
} satisfies Reporters;
