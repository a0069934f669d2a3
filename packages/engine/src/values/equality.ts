import { fail } from '../runtime/errors.ts';
import { compareAgents } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { aTypeName } from './dump.ts';
import { List } from './list.ts';
import { isAgent, isNobody, type Value } from './value.ts';

export function equals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (a instanceof List) {
    if (!(b instanceof List) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!equals(a.at(i), b.at(i))) return false;
    return true;
  }
  if (a instanceof AgentSet) {
    return b instanceof AgentSet && a.type === b.type && a.count === b.count && a.living().every((one) => b.has(one));
  }
  return isNobody(a) && isNobody(b) && (a === null || b === null || a.type === b.type);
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

/** Equal values have the same key. */
function bucketKey(value: Value): unknown {
  if (isNobody(value)) return null;
  if (value instanceof List) return `[${value.items().map(bucketKey).join(' ')}]`;
  return value instanceof AgentSet ? `${value.kind} ${value.count}` : value;
}
