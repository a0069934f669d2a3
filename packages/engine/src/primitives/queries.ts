import { REPORTERS, Type } from '@hubbub/lang';
import { Effect } from '../codegen/effects.ts';
import { agentsIn, agentType, type Js, js, quote, setType } from '../codegen/js.ts';
import { effectsOf, lifted, setOf } from '../codegen/lifted.ts';
import { asFilter, eachMember, eachPassing, eachShuffled, patchLine, testFor, type Visit } from '../codegen/members.ts';
import { sourceOf } from '../codegen/sources.ts';
import { asUseOf } from '../codegen/tree.ts';
import { type ReporterUse, Use } from '../codegen/use.ts';
import { patchHere } from '../codegen/variables.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import { AgentSet } from '../world/agent-set.ts';
import type { Patch } from '../world/patch.ts';
import { emitReporter, type Reporters } from './define.ts';
import { of } from './of.ts';
import { anyTurtleOn } from './space.ts';

// The reporters that run a block for each agent of a set. Each becomes a loop.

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

/** A loop for `count` or `any?`. As on the desktop, the outermost `with` tests as it goes, whatever its block does. */
function eachCounted(use: ReporterUse, visit: Visit): string {
  const other = asUseOf(use.args[0], 'other');
  const filter = asFilter(use.scope, (other ?? use).args[0]);
  return filter ? eachPassing(filter, 0, visit, other !== undefined) : eachMember(use, 0, 0, visit);
}

function count(outer: ReporterUse): string {
  if (!streams(outer)) return `${outer.input(0).code}.count`;
  return lifted(outer, (use) => {
    const total = use.scope.name();
    return `let ${total} = 0; ${eachCounted(use, () => `${total}++;`)} return ${total};`;
  });
}

/** Like the desktop, this stops at the first agent that passes the outermost `with`. */
function any(outer: ReporterUse): string {
  const on = asUseOf(outer.args[0], 'turtles-on');
  if (on && outer.scope.compiler.optimizes('fused-queries')) {
    const use = new Use(outer.scope, on, REPORTERS['turtles-on']);
    return use.scope.at(on.span, use.call(anyTurtleOn, use.scope.link(use.breed('turtle')), use.input(0)));
  }
  if (!streams(outer)) return `(${outer.input(0).code}.count > 0)`;
  return lifted(outer, (use) => `${eachCounted(use, () => 'return true;')} return false;`);
}

/** `count` of a `with`, compared with 0 in one of the ways that the desktop turns into `any?`. */
export function countAgainstZero({ node, scope, args }: ReporterUse): string | undefined {
  const side = args.findIndex((arg) => arg.kind === 'constant' && arg.value === 0);
  const counted = side >= 0 ? asUseOf(args[1 - side], 'count') : undefined;
  const filter = counted && asFilter(scope, counted.args[0]);
  const isTest = node.name === '=' || node.name === '!=' || node.name === (side === 0 ? '<' : '>');
  if (!filter || !isTest || asUseOf(filter.args[0], 'other')) return undefined;
  const code = scope.at(counted.span, any(new Use(scope, counted, REPORTERS.count)));
  return node.name === '=' ? `(!${code})` : code;
}

function all(outer: ReporterUse): string {
  return lifted(outer, (use) => {
    // It may stop early, so it must not be interleaved with a filter that draws.
    const effects = effectsOf(use, 1) | Effect.Draws;
    const loop = eachMember(use, 0, effects, (agent) => `if (!${testFor(use, 1, agent)}) return false;`);
    return `${loop} return true;`;
  });
}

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
} satisfies Reporters;
