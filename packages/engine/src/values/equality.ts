import { fail } from '../runtime/errors.ts';
import { compareAgents } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { aTypeName } from './dump.ts';
import { List } from './list.ts';
import { unfold } from './unfolding.ts';
import { isAgent, isNobody, type Value } from './value.ts';

export function equals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (a instanceof List) return b instanceof List && compareItems(a, b, MOST_COMPARED) >= 0;
  if (a instanceof AgentSet) {
    return b instanceof AgentSet && a.type === b.type && a.count === b.count && a.living().every((one) => b.has(one));
  }
  return isNobody(a) && isNobody(b) && (a === null || b === null || a.type === b.type);
}

/** Lists that share their parts can unfold to far more items than memory holds. */
const MOST_COMPARED = 100_000_000;

/** Gives -1 for lists that differ, or else how many of the `allowed` comparisons are left. */
function compareItems(a: List, b: List, allowed: number): number {
  if (a.length !== b.length) return -1;
  let left = allowed - a.length;
  if (left < 0) fail('Those lists are too big to compare.');
  for (let i = 0; i < a.length && left >= 0; i++) {
    const one = a.at(i);
    const other = b.at(i);
    if (one === other) continue;
    if (one instanceof List && other instanceof List) left = compareItems(one, other, left);
    else if (!equals(one, other)) return -1;
  }
  return left;
}

/** Orders two numbers, two strings or two agents of one kind. Anything else has no order, and gives `undefined`. */
export function order(a: Value, b: Value): number | undefined {
  if (typeof a === typeof b && (typeof a === 'number' || typeof a === 'string')) {
    return a < (b as typeof a) ? -1 : a > (b as typeof a) ? 1 : 0;
  }
  return isAgent(a) && isAgent(b) && a.type === b.type ? compareAgents(a, b) : undefined;
}

export function compare(operator: string, a: Value, b: Value): number {
  return (
    order(a, b) ??
    fail(
      `The ${operator} operator can only be used on two numbers, two strings, or two agents of the same type, ` +
        `but not on ${aTypeName(a)} and ${aTypeName(b)}.`,
    )
  );
}

/** Counts values by NetLogo's equality, in order of first appearance. */
export function tally(values: readonly Value[]): { value: Value; count: number }[] {
  const entries: { value: Value; count: number }[] = [];
  const buckets = new Map<unknown, typeof entries>();
  for (const value of values) {
    const key = bucketKey(value);
    const bucket = buckets.get(key);
    const entry = bucket?.find((other) => equals(other.value, value));
    if (entry) {
      entry.count++;
      continue;
    }
    const added = { value, count: 1 };
    entries.push(added);
    if (bucket) bucket.push(added);
    else buckets.set(key, [added]);
  }
  return entries;
}

const KEY_LENGTH = 10_000;

/** Equal values have the same key. */
function bucketKey(value: Value): unknown {
  if (isNobody(value)) return null;
  if (value instanceof List) return unfold(value, KEY_LENGTH, (item) => `${bucketKey(item)}`);
  return value instanceof AgentSet ? `${value.kind} ${value.count}` : value;
}
