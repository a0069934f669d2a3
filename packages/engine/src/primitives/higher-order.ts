import { Type } from '@hubbub/lang';
import { reporterApplier } from '../codegen/apply.ts';
import { checkedInput } from '../codegen/checks.ts';
import { js } from '../codegen/js.ts';
import { eachShuffled, valueFor } from '../codegen/members.ts';
import { SPEND_STEP } from '../codegen/scope.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import { checkListLength } from '../runtime/limits.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { aTypeName } from '../values/dump.ts';
import { order } from '../values/equality.ts';
import { List } from '../values/list.ts';
import { isAgent, type Value } from '../values/value.ts';
import { type Agent, compareAgents } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { shuffled } from '../world/shuffle.ts';
import { eachItem } from './control.ts';
import { emitReporter, pure, type ReporterEmitter, type Reporters } from './define.ts';

/** A reporter whose statements push its items onto an array. */
const building = (write: (use: ReporterUse, items: string) => string): ReporterEmitter =>
  emitReporter((use) =>
    use.scope.lift((scope) => {
      const items = scope.name();
      return `const ${items} = []; ${write(use.in(scope), items)} return ${scope.link(List)}.of(${items});`;
    }),
  );

function map(use: ReporterUse, items: string): string {
  const lists = use.args.slice(1).map((_, index) => index + 1);
  if (lists.length === 0) return `${use.input(0).code};`;
  const { prepare, apply } = reporterApplier(use, 0, lists.length);
  const loop = eachItem(use, lists, (inputs) => {
    const { bind, result } = apply(inputs);
    return `${bind} ${items}.push(${result.code});`;
  });
  return `${prepare} ${loop}`;
}

function filter(use: ReporterUse, items: string): string {
  const { prepare, apply } = reporterApplier(use, 0, 1);
  const loop = eachItem(use, [1], ([input]) => {
    const item = use.scope.name();
    const { bind, result } = apply([js(item, Type.Any)]);
    const passes = checkedInput(use.scope, result, Type.Boolean, use.word);
    return `const ${item} = ${input.code}; ${bind} if (${passes.code}) ${items}.push(${item});`;
  });
  return `${prepare} ${loop}`;
}

function valueCount(count: number): number {
  if (toInt(count) < 0) fail('N-VALUES cannot take a negative number.');
  checkListLength(count);
  return toInt(count);
}

function nValues(use: ReporterUse, items: string): string {
  const [count, index] = [use.scope.name(), use.scope.name()];
  const start = `const ${count} = ${use.call(valueCount, use.input(0))};`;
  const { prepare, apply } = reporterApplier(use, 1, 1);
  const { bind, result } = apply([js(index, Type.Number)]);
  const body = `${SPEND_STEP} ${bind} ${items}.push(${result.code});`;
  return `${start} ${prepare} for (let ${index} = 0; ${index} < ${count}; ${index}++) { ${body} }`;
}

function reduce(outer: ReporterUse): string {
  return outer.scope.lift((scope) => {
    const [use, total] = [outer.in(scope), scope.name()];
    const { prepare, apply } = reporterApplier(use, 0, 2);
    const loop = eachItem(use, [1], ([input]) => {
      const { bind, result } = apply([js(total, Type.Any), input]);
      return `if (${total} === undefined) ${total} = ${input.code}; else { ${bind} ${total} = ${result.code}; }`;
    });
    const refuse = scope.fail('The list argument to reduce must not be empty.');
    return `let ${total}; ${prepare} ${loop} return ${total} === undefined ? ${refuse} : ${total};`;
  });
}

/** Numbers if there are any, or else strings, or else agents. */
function sort(input: List | AgentSet): List {
  if (input instanceof AgentSet) {
    const agents = input.living().slice();
    return List.of(input.name === undefined ? agents.sort(compareAgents) : agents);
  }
  const numbers = input.items().filter((item) => typeof item === 'number');
  if (numbers.length > 0) {
    const sorted = new Float64Array(numbers).sort();
    for (let i = 0; i < numbers.length; i++) numbers[i] = sorted[i];
    return List.of(numbers);
  }
  const strings = input.items().filter((item) => typeof item === 'string');
  return List.of(strings.length > 0 ? strings.sort() : input.items().filter(isAgent).sort(compareAgents));
}

function sortBy(rt: Runtime, input: List | AgentSet, precedes: (a: Value, b: Value) => boolean): List {
  const items: Value[] = input instanceof AgentSet ? shuffled(input, rt.rng) : input.toArray();
  return List.of(items.sort((a, b) => (precedes(b, a) ? 1 : precedes(a, b) ? -1 : 0)));
}

function emitSortBy(outer: ReporterUse): string {
  return outer.scope.lift((scope) => {
    const [use, a, b] = [outer.in(scope), scope.name(), scope.name()];
    const { prepare, apply } = reporterApplier(use, 0, 2);
    const { bind, result } = apply([js(a, Type.Any), js(b, Type.Any)]);
    const precedes = `(${a}, ${b}) => { ${SPEND_STEP} ${bind} return ${checkedInput(scope, result, Type.Boolean, use.word).code}; }`;
    return `${prepare} return ${use.call(sortBy, 'rt', use.input(1), precedes)};`;
  });
}

function sortOn(agents: readonly Agent[], keys: readonly Value[]): List {
  const unordered = (a: Value, b: Value): never =>
    fail(
      `SORT-ON works on numbers, strings, or agents of the same type, but not on ${aTypeName(a)} and ${aTypeName(b)}`,
    );
  const places = agents.map((_, index) => index).sort((a, b) => order(keys[a], keys[b]) ?? unordered(keys[a], keys[b]));
  return List.of(places.map((index) => agents[index]));
}

/** Calls `choose(agents, values, ...rest)` with a set's agents in random order and a block's value for each. */
export function ranking(
  use: ReporterUse,
  set: string,
  setType: number,
  block: number,
  choose: (agents: string, values: string) => string,
): string {
  const { scope } = use;
  const [agents, values] = [scope.name(), scope.name()];
  const loop = eachShuffled(
    scope,
    js(set, setType),
    (agent) => `${agents}.push(${agent.name}); ${values}.push(${valueFor(scope, agent, use.args[block]).code});`,
  );
  return `const ${agents} = [], ${values} = []; ${loop} return ${choose(agents, values)};`;
}

export const higherOrderReporters = {
  map: building(map),
  filter: building(filter),
  'n-values': building(nValues),
  reduce: emitReporter(reduce),
  sort: pure(sort),
  'sort-by': emitReporter(emitSortBy),
  'sort-on': emitReporter((use) =>
    use.scope.lift((scope) => {
      const set = use.in(scope).input(1);
      return ranking(use.in(scope), set.code, set.type, 0, (agents, keys) => use.call(sortOn, agents, keys));
    }),
  ),
} satisfies Reporters;
