import { type AgentVariable, REPORTERS, type ReporterBlock, Type } from '@hubbub/lang';
import { guarded } from '../codegen/checks.ts';
import { eachIn, eachShuffled, valueFor } from '../codegen/members.ts';
import { asUseOf } from '../codegen/tree.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { fail } from '../runtime/errors.ts';
import { dump, typeName } from '../values/dump.ts';
import { tally } from '../values/equality.ts';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import { emitReporter, pure, type Reporters } from './define.ts';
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
  const numbers = numbersIn(list);
  if (numbers.length === 0) fail(`Can't find the mean of a list with no numbers: ${dump(list)}.`);
  return finite(total(numbers) / numbers.length);
}

function median(list: List): number {
  const numbers = Float64Array.from(numbersIn(list)).sort();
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

/** `sum [...] of` a set adds as it goes. For a patch variable of `neighbors`, the desktop does not even shuffle. */
function sum(use: ReporterUse): string {
  const [block, source] = asUseOf(use.args[0], 'of')?.args ?? [];
  const sourceType = source?.kind === 'primitive' ? REPORTERS[source.name].returns : Type.Any;
  if (source?.kind !== 'primitive' || (sourceType & ~Type.AgentSet) !== 0) return use.call(sumOfList, use.input(0));
  const variable = (block as ReporterBlock).value as AgentVariable;
  const isInOrder =
    asUseOf(source, 'neighbors', 'neighbors4') && variable.kind === 'variable' && variable.owner === 'patch';
  return use.scope.lift((scope) => {
    const [result, set] = [scope.name(), scope.compiler.expression(scope, source)];
    const loop = isInOrder
      ? eachIn(scope, set, 0, (agent) => {
          const value = guarded(valueFor(scope, agent, block), Type.Number, () => scope.call(notSummable, 't'));
          return `${result} += ${value.code};`;
        })
      : eachShuffled(
          scope,
          set,
          (agent) => `if (typeof (t = ${valueFor(scope, agent, block).code}) === "number") ${result} += t;`,
        );
    return `let ${result} = 0; ${loop} return ${scope.call(finite, result)};`;
  });
}

export const statisticsReporters = {
  sum: emitReporter(sum),
  max: pure((list: List) => extreme(list, 1, 'maximum')),
  min: pure((list: List) => extreme(list, -1, 'minimum')),
  mean: pure(mean),
  median: pure(median),
  modes: pure(modes),
  variance: pure((list: List) => finite(variance(list, 'variance', '.'))),
  'standard-deviation': pure((list: List) => finite(Math.sqrt(variance(list, 'standard deviation', '')))),
} satisfies Reporters;
