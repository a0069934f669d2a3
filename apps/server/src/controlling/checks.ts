// The Controlling API's inputs also come from plain JavaScript and from JSON, so it checks them. These are written out
// because a schema library would take longer to load than the engine does.
import type { Literal } from './api.d.ts';
import { HubbubError } from './errors.ts';

const MAX_NESTING = 1000;

export function check(holds: boolean, field: string, wanted: string): void {
  if (!holds) throw new HubbubError('request', `"${field}" must be ${wanted}.`);
}

export function checkText(value: string, field: string): void {
  check(typeof value === 'string', field, 'a string');
}

export function checkChoice(value: string, field: string, choices: readonly string[]): void {
  check(choices.includes(value), field, `one of: ${choices.join(', ')}`);
}

/** A copy that its giver cannot change afterwards. */
export function checkedLiteral(value: Literal, field: string, depth = 0): Literal {
  check(depth <= MAX_NESTING, field, `nested at most ${MAX_NESTING} deep`);
  if (Array.isArray(value)) return Array.from(value, (item) => checkedLiteral(item, field, depth + 1));
  const plain = value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  check(plain, field, 'a number, a string, true, false, null or a list of these');
  return value;
}
