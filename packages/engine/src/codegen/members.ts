import { type Argument, type Expression, REPORTERS, type ReporterBlock, Type } from '@hubbub/lang';
import { notTrueOrFalse } from '../runtime/faults.ts';
import { blaming } from './ask.ts';
import { guarded } from './checks.ts';
import { Effect } from './effects.ts';
import { expressionForAnyone } from './expressions.ts';
import { agentsIn, type Js, quote, setType } from './js.ts';
import type { ActorName, Scope } from './scope.ts';
import { sourceOf } from './sources.ts';
import { asUseOf } from './tree.ts';
import { type ReporterUse, Use } from './use.ts';

// Loops over the members of an agentset expression. A loop over `with`, `other` or `turtles-here` visits the members
// as they are found, so that no set is built for `count`, `any?` and the like.

/** Writes what is done with one member. */
export type Visit = (agent: ActorName) => string;

/** A reporter block's value for an agent. */
export function valueFor(scope: Scope, agent: ActorName, block: Argument): Js {
  return expressionForAnyone(scope.asked(agent), (block as ReporterBlock).value);
}

/** The condition in block `index` of a primitive such as `with`. */
export function testFor(use: ReporterUse, index: number, agent: ActorName, word = use.word): string {
  const refuse = (): string => use.scope.at(use.node.span, use.call(notTrueOrFalse, quote(word), agent.name, 't'));
  return guarded(valueFor(use.scope, agent, use.args[index]), Type.Boolean, refuse).code;
}

function useOf(scope: Scope, node: Argument, name: keyof typeof REPORTERS): ReporterUse | undefined {
  const found = asUseOf(node, name);
  return found && new Use(scope, found, REPORTERS[name]);
}

/** For `patches with [pxcor = x]` and the like, which the desktop gathers in an order of their own. */
export function patchLine(scope: Scope, node: Argument): { axis: string; position: Expression } | undefined {
  const filter = asUseOf(node, 'with');
  if (!filter || !asUseOf(filter.args[0], 'patches')) return undefined;
  const sides = asUseOf((filter.args[1] as ReporterBlock).value, '=')?.args as Expression[] | undefined;
  const coordinate = sides?.find(
    (side) => side.kind === 'variable' && side.owner === 'patch' && /^p[xy]cor$/.test(side.name),
  );
  const position = sides?.find((side) => side !== coordinate);
  if (coordinate?.kind !== 'variable' || !position) return undefined;
  const isSimple =
    (position.kind === 'variable' && position.owner === 'observer') ||
    (position.kind === 'local' && scope.traits.usage.plain.has(position.local)) ||
    isFoldedNumber(position);
  return isSimple ? { axis: coordinate.name, position } : undefined;
}

function isFoldedNumber(node: Argument): boolean {
  if (node.kind === 'constant') return typeof node.value === 'number';
  return asUseOf(node, '+', '-', '*', '/')?.args.every(isFoldedNumber) ?? false;
}

/** A `with` that tests its source's members one by one. */
export function asFilter(scope: Scope, node: Argument): ReporterUse | undefined {
  return patchLine(scope, node) ? undefined : useOf(scope, node, 'with');
}

/**
 * A loop over the set that is input `index` of `use`, in the set's own order. `effects` are those of the code that
 * `visit` writes, which decide whether finding members and visiting them may interleave.
 */
export function eachMember(use: ReporterUse, index: number, effects: number, visit: Visit): string {
  const { scope } = use;
  const node = use.args[index];

  const other = useOf(scope, node, 'other');
  if (other) {
    const inner = asFilter(scope, other.args[0]);
    const filtersFirst = inner && !asUseOf(inner.args[0], 'other');
    if (!filtersFirst) return eachMember(other, 0, effects, (agent) => unlessSelf(scope, agent, visit(agent)));
    if (interleaves(inner, effects)) return eachPassing(inner, effects, visit, true);
  }
  const filter = asFilter(scope, node);
  if (filter && interleaves(filter, effects)) return eachPassing(filter, effects, visit, false);

  const source = node.kind === 'primitive' && (effects & Effect.Writes) === 0 && sourceOf(scope, node);
  if (source) {
    const { sourceType } = scope.traits;
    const direct = new Use(scope, node, REPORTERS[node.name]);
    let type = 0;
    const loop = source(direct, (agent) => {
      type = setType(agent.agents);
      return visit(agent);
    });
    return sourceType ? `${sourceType} = ${type}; ${loop}` : loop;
  }
  return eachIn(scope, use.input(index), effects, visit);
}

/** Whether a filter's tests can run between the visits without anyone noticing. */
function interleaves(filter: ReporterUse, effects: number): boolean {
  const own = filter.scope.compiler.effects.of(filter.args[1]);
  const loud = Effect.Draws | Effect.Writes;
  if (!filter.scope.compiler.optimizes('fused-queries')) return false;
  return (effects & loud) === 0 ? (own & Effect.Writes) === 0 : (own & loud) === 0 && (effects & Effect.Writes) === 0;
}

const unlessSelf = (scope: Scope, agent: ActorName, statements: string): string =>
  `if (${agent.name} !== ${scope.self.name}) { ${statements} }`;

/** A loop over the members that pass a `with`. With `skipsSelf`, the running agent is not even tested. */
export function eachPassing(filter: ReporterUse, effects: number, visit: Visit, skipsSelf: boolean): string {
  const { scope } = filter;
  const own = scope.compiler.effects.of(filter.args[1]);
  // The loop may stop early, so an inner filter that draws has to finish first.
  const all = effects | own | Effect.Draws;
  const loop = eachMember(filter, 0, all, (agent) => {
    const tested = `if (${testFor(filter, 1, agent, 'WITH')}) { ${visit(agent)} }`;
    return skipsSelf ? unlessSelf(scope, agent, tested) : tested;
  });
  return scope.at(filter.node.span, loop);
}

/** A loop over a set that has been built. */
export function eachIn(scope: Scope, set: Js, effects: number, visit: Visit): string {
  const [agents, count, index, name] = [scope.name(), scope.name(), scope.name(), scope.name()];
  const skip = effects & Effect.Kills ? `if (${name}.dead) continue;` : '';
  const body = `${name} = ${agents}[${index}]; ${skip} ${visit({ name, agents: agentsIn(set.type) })}`;
  const loop = `for (let ${index} = 0; ${index} < ${count}; ${index}++) { ${body} }`;
  const { sourceType } = scope.traits;
  const source = sourceType ? `(t = ${set.code}, ${sourceType} = t.type, t)` : set.code;
  const start = `const ${agents} = ${source}.living(), ${count} = ${agents}.length; if ((rt.budget -= ${count}) < 0) rt.poll();`;
  return `{ ${start} let ${name} = null; ${blaming(scope, name, loop)} }`;
}

/** A loop over a set in random order. `visit` may leave it by `return`, after the statement `finish`. */
export function eachShuffled(scope: Scope, set: Js, visit: (agent: ActorName, finish: string) => string): string {
  const [walk, name] = [scope.name(), scope.name()];
  const finish = `rt.recycle(${walk});`;
  const loop = `while ((${name} = ${walk}.next()) !== null) { ${visit({ name, agents: agentsIn(set.type) }, finish)} }`;
  return `{ const ${walk} = rt.shuffle(${set.code}); let ${name} = null; ${blaming(scope, name, loop)} ${finish} }`;
}
