import { type Expression, REPORTERS, Type } from '@hubbub/lang';
import { guarded } from '../codegen/checks.ts';
import { type Js, quote } from '../codegen/js.ts';
import { eachMember, eachShuffled, type Visit, valueFor } from '../codegen/members.ts';
import { asUseOf, isNeighborSum } from '../codegen/tree.ts';
import { type ReporterUse, Use } from '../codegen/use.ts';
import { fail } from '../runtime/errors.ts';
import { dump, typeName } from '../values/dump.ts';
import { tally } from '../values/equality.ts';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import { emitReporter, pure, type ReporterEmitter, type Reporters } from './define.ts';
import { finite } from './math.ts';

// These take the numbers in a list, and pass over anything else.

const numbersIn = (list: List): number[] => list.items().filter((item) => typeof item === 'number');

function total(items: readonly Value[]): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === 'number') sum += item;
  }
  return sum;
}

function extreme(list: List, sign: number, name: string): number {
  const items = list.items();
  let best = Number.NaN;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === 'number' && !(sign * item <= sign * best)) best = item;
  }
  return Number.isNaN(best) ? fail(`Can't find the ${name} of a list with no numbers: ${dump(list)}`) : best;
}

function mean(list: List): number {
  const items = list.items();
  let count = 0;
  for (let i = 0; i < items.length; i++) if (typeof items[i] === 'number') count++;
  if (count === 0) fail(`Can't find the mean of a list with no numbers: ${dump(list)}.`);
  return finite(total(items) / count);
}

function median(list: List): number {
  const numbers = new Float64Array(numbersIn(list)).sort();
  if (numbers.length === 0) fail(`Can't find the median of a list with no numbers: ${dump(list)}.`);
  const middle = numbers.length >> 1;
  return numbers.length % 2 === 1 ? numbers[middle] : finite((numbers[middle - 1] + numbers[middle]) / 2);
}

function variance(list: List, name: string, ending: string): number {
  const numbers = numbersIn(list);
  if (numbers.length < 2) fail(`Can't find the ${name} of a list without at least two numbers: ${dump(list)}${ending}`);
  const average = total(numbers) / numbers.length;
  return total(numbers.map((number) => (number - average) * (number - average))) / (numbers.length - 1);
}

function modes(list: List): List {
  const counts = tally(list.items());
  const most = counts.reduce((highest, { count }) => Math.max(highest, count), 0);
  return List.of(counts.filter(({ count }) => count === most).map(({ value }) => value));
}

const notSummable = (value: Value): never =>
  fail(`Can't find the sum of a list that contains non-numbers: ${dump(value)} is a ${typeName(value)}.`);

const sumOfList = (list: List): number => finite(total(list.items()));

function neighborSum(outer: ReporterUse): string {
  return outer.scope.lift((scope) => {
    const [of, result] = [listSource(outer.in(scope)) as ReporterUse, scope.name()];
    const loop = eachMember(of, 1, 0, (agent) => {
      const value = guarded(valueFor(scope, agent, of.args[0]), Type.Number, () => scope.call(notSummable, 't'));
      return `${result} += ${value.code};`;
    });
    return `let ${result} = 0; ${loop} return ${scope.call(finite, result)};`;
  });
}

/** The `of` that gives this primitive its list, if that is certain to run over an agentset. */
function listSource({ scope, args }: ReporterUse): ReporterUse | undefined {
  const of = asUseOf(args[0], 'of');
  const source = of?.args[1];
  const isSet = source?.kind === 'primitive' && (REPORTERS[source.name].returns & ~Type.AgentSet) === 0;
  return of && isSet ? new Use(scope, of, REPORTERS.of) : undefined;
}

/** `sum [...] of` a set adds as it goes, and builds no list. */
function sum(outer: ReporterUse): string {
  if (isNeighborSum(outer.node)) return neighborSum(outer);
  if (!listSource(outer) || !outer.scope.compiler.optimizes('fused-queries'))
    return outer.call(sumOfList, outer.input(0));
  return outer.scope.lift((scope) => {
    const [of, result] = [listSource(outer.in(scope)) as ReporterUse, scope.name()];
    const add: Visit = (agent) =>
      `if (typeof (t = ${valueFor(scope, agent, of.args[0]).code}) === "number") ${result} += t;`;
    return `let ${result} = 0; ${eachShuffled(scope, of.input(1), add)} return ${scope.call(finite, result)};`;
  });
}

/** `max list a b` and `min list a b` compare two numbers without building their list. */
const extremeOf = (sign: number, name: string): ReporterEmitter =>
  emitReporter((use) => {
    const { scope } = use;
    const general = (list: Js | string): string => use.call(extreme, list, `${sign}`, quote(name));
    const pair = asUseOf(use.args[0], 'list')?.args;
    if (pair?.length !== 2 || !scope.compiler.optimizes('fused-queries')) return general(use.input(0));
    const [a, b] = [scope.temp(), scope.temp()];
    const [first, second] = pair.map((item) => scope.compiler.expression(scope, item as Expression).code);
    const areNumbers = `typeof ${a} === "number" && typeof ${b} === "number"`;
    const best = `(${b} ${sign > 0 ? '>' : '<'} ${a} ? ${b} : ${a})`;
    return `(${a} = ${first}, ${b} = ${second}, ${areNumbers} ? ${best} : ${general(`${scope.link(List)}.of([${a}, ${b}])`)})`;
  });

export const statisticsReporters = {
  sum: emitReporter(sum),
  max: extremeOf(1, 'maximum'),
  min: extremeOf(-1, 'minimum'),
  mean: pure(mean),
  median: pure(median),
  modes: pure(modes),
  variance: pure((list: List) => finite(variance(list, 'variance', '.'))),
  'standard-deviation': pure((list: List) => finite(Math.sqrt(variance(list, 'standard deviation', '')))),
} satisfies Reporters;
