import { Type } from '@hubbub/lang';
import { js, quote } from '../codegen/js.ts';
import { wordAt } from '../codegen/source-map.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import { wrongInput } from '../runtime/faults.ts';
import { checkListLength } from '../runtime/limits.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import { equals, tally } from '../values/equality.ts';
import { List } from '../values/list.ts';
import { messageNumber } from '../values/number-text.ts';
import { isAgent, type Value } from '../values/value.ts';
import { alive } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import { emitReporter, pure, type ReporterEmitter, type Reporters } from './define.ts';

// Most of these work on strings too, as lists of characters.
type Sequence = List | string;

/** The position as a whole number below `end`. `noun` is what the error calls the sequence. */
function positionIn(sequence: Sequence, position: number, end: number, noun?: string): number {
  const index = toInt(position);
  if (index >= 0 && index < end) return index;
  if (index < 0) fail(`${messageNumber(index)} isn't greater than or equal to zero.`);
  const what = `${noun ?? (typeof sequence === 'string' ? 'string' : 'list')} ${dump(sequence)}`;
  return fail(
    `Can't find element ${messageNumber(index)} of the ${what}, which is only of length ${messageNumber(sequence.length)}.`,
  );
}

function item(position: number, sequence: Sequence): Value {
  const index =
    position >= 0 && position < sequence.length
      ? position | 0
      : positionIn(sequence, position, sequence.length, 'list');
  return typeof sequence === 'string' ? sequence[index] : sequence.at(index);
}

function end(sequence: Sequence, index: number): Value {
  if (sequence.length === 0) fail(`${typeof sequence === 'string' ? 'String' : 'List'} is empty.`);
  return typeof sequence === 'string' ? sequence[index] : sequence.at(index);
}

/** Drops one item: the first when `from` is 1, and the last when it is 0. */
function shorten(spelling: string, from: number, sequence: Sequence): Sequence {
  if (sequence.length > 0) return sequence.slice(from, sequence.length - 1 + from);
  const isString = typeof sequence === 'string';
  return fail(`${isString ? spelling : spelling.toUpperCase()} got an empty ${isString ? 'string' : 'list'} as input.`);
}

const shortening = (from: number): ReporterEmitter =>
  emitReporter((use) => {
    const sequence = use.input(0);
    return js(use.call(shorten, quote(wordAt(use.node.span)), `${from}`, sequence), sequence.type);
  });

const text = (word: string, value: Value): string =>
  typeof value === 'string' ? value : wrongInput(word, Type.String, value);

function indexIn(list: List, value: Value): number {
  const items = list.items();
  return typeof value === 'object' ? items.findIndex((other) => equals(value, other)) : items.indexOf(value);
}

function isMember(value: Value, whole: Sequence | AgentSet): boolean {
  if (typeof whole === 'string') return whole.includes(text('MEMBER?', value));
  if (whole instanceof List) return indexIn(whole, value) >= 0;
  return whole.has(isAgent(value) ? alive(value) : wrongInput('MEMBER?', Type.Agent, value));
}

function position(value: Value, sequence: Sequence): number | false {
  const index = typeof sequence === 'string' ? sequence.indexOf(text('POSITION', value)) : indexIn(sequence, value);
  return index >= 0 && index;
}

function remove(value: Value, sequence: Sequence): Sequence {
  if (typeof sequence === 'string') return sequence.replaceAll(text('REMOVE', value), '');
  return List.of(sequence.items().filter((other) => !equals(value, other)));
}

function removeItem(at: number, sequence: Sequence): Sequence {
  const { length } = sequence;
  const index = positionIn(sequence, at, length);
  if (typeof sequence === 'string') return sequence.slice(0, index) + sequence.slice(index + 1);
  if (index === 0 || index === length - 1) return shorten('', index === 0 ? 1 : 0, sequence);
  return List.of(sequence.items().toSpliced(index, 1));
}

function replaceItem(at: number, sequence: Sequence, value: Value): Sequence {
  if (typeof sequence !== 'string') return sequence.with(positionIn(sequence, at, sequence.length), value);
  const [piece, index] = [text('REPLACE-ITEM', value), positionIn(sequence, at, sequence.length)];
  return sequence.slice(0, index) + piece + sequence.slice(index + 1);
}

function insertItem(at: number, sequence: Sequence, value: Value): Sequence {
  const piece = typeof sequence === 'string' ? text('INSERT-ITEM', value) : '';
  const index = positionIn(sequence, at, sequence.length + 1);
  if (typeof sequence === 'string') return sequence.slice(0, index) + piece + sequence.slice(index);
  if (index === 0) return sequence.prepend(value);
  return index === sequence.length ? sequence.append(value) : List.of(sequence.items().toSpliced(index, 0, value));
}

function part(sequence: Sequence, fromPosition: number, toPosition: number): Sequence {
  const [from, to] = [toInt(fromPosition), toInt(toPosition)];
  if (from >= 0 && to >= from && to <= sequence.length) return sequence.slice(from, to);
  const [start, stop, length] = [from, to, sequence.length].map(messageNumber);
  if (from < 0) fail(`${start} is less than zero.`);
  if (to < from) fail(`${stop} is less than ${start}.`);
  if (typeof sequence === 'string') fail(`${stop} is too big for ${sequence}, which is only of length ${length}.`);
  return fail(`${stop} is greater than the length of the input list (${length}).`);
}

function sentence(...parts: Value[]): List {
  let length = 0;
  for (const piece of parts) length += piece instanceof List ? piece.length : 1;
  checkListLength(length);
  const [first] = parts;
  // A long list that gains a few items shares its structure, as it does with `lput`.
  if (first instanceof List && first.length > 8 * (length - first.length) + 32) {
    return sentence(...parts.slice(1))
      .items()
      .reduce<List>((list, value) => list.append(value), first);
  }
  const items: Value[] = [];
  for (const piece of parts) {
    if (piece instanceof List) for (let i = 0; i < piece.length; i++) items.push(piece.at(i));
    else items.push(piece);
  }
  return List.of(items);
}

function range(rt: Runtime, ...bounds: number[]): List {
  if (bounds.length > 3) fail('range expects at most three arguments');
  const [start, stop, step = 1] = bounds.length === 1 ? [0, bounds[0]] : bounds;
  if (step === 0) fail('The step-size for range must be non-zero.');
  const steps = (stop - start) / step;
  // Two units in the last place allow for rounding, so that `(range 0 0.3 0.1)` stops before 0.3.
  const slack = steps > 0 ? 2 * 2 ** (Math.floor(Math.log2(steps)) - 52) : 0;
  const length = Math.ceil(steps - slack);
  checkListLength(steps > 0 && Number.isNaN(length) ? steps : length);
  const items: number[] = [];
  for (let i = 0; i < length; i++) items.push(i * step + start);
  rt.spend(items.length);
  return List.of(items);
}

function shuffle({ rng }: Runtime, list: List): List {
  const items = list.toArray();
  for (let i = items.length - 1; i > 0; i--) {
    const chosen = rng.index(i + 1);
    const value = items[chosen];
    items[chosen] = items[i];
    items[i] = value;
  }
  return List.of(items);
}

const reverse = (sequence: Sequence): Sequence =>
  typeof sequence === 'string' ? [...sequence].reverse().join('') : List.of(sequence.toArray().reverse());

const word = (use: ReporterUse): string =>
  `(${['""', ...use.inputs().map((input) => (input.type === Type.String ? input.code : use.call(dump, input)))].join(' + ')})`;

export const listReporters = {
  list: emitReporter(
    (use) =>
      `${use.scope.link(List)}.of([${use
        .inputs()
        .map(({ code }) => code)
        .join(', ')}])`,
  ),
  sentence: pure(sentence),
  range,
  fput: pure((value: Value, list: List) => list.prepend(value)),
  lput: pure((value: Value, list: List) => list.append(value)),
  length: emitReporter((use) => `${use.input(0).code}.length`),
  'empty?': emitReporter((use) => `(${use.input(0).code}.length === 0)`),
  item: pure(item),
  first: pure((sequence: Sequence) => end(sequence, 0)),
  last: pure((sequence: Sequence) => end(sequence, sequence.length - 1)),
  'but-first': shortening(1),
  'but-last': shortening(0),
  'member?': pure(isMember),
  position: pure(position),
  remove: pure(remove),
  'remove-item': pure(removeItem),
  'replace-item': pure(replaceItem),
  'insert-item': pure(insertItem),
  'remove-duplicates': pure((list: List) => List.of(tally(list.items()).map(({ value }) => value))),
  sublist: pure(part),
  substring: pure(part),
  reverse: pure(reverse),
  shuffle,
  word: emitReporter(word),
} satisfies Reporters;
