import type { Literal } from '@hubbub/protocol';
import { numberText } from '../literals/number-text.ts';
import { printConstant } from '../model/constants.ts';
import { textOf } from '../program/span.ts';
import type { Group } from '../syntax/tree.ts';

/** A list of inputs or of variables to assign: `[a [b c]]`. */
export function printNames({ items }: Group): string {
  return `[${items.map((item) => (item.kind === 'group' ? printNames(item) : textOf(item))).join(' ')}]`;
}

/** Code as NetLogo prints it: one space between words, and no comments or parentheses. */
export function printGroup({ items }: Group, printed: ReadonlyMap<Group, string>): string {
  const words = items
    .filter(({ kind }) => kind !== '(' && kind !== ')')
    .map((item) => (item.kind === 'group' ? (printed.get(item) ?? printGroup(item, printed)) : textOf(item)));
  return ['[', ...words, ']'].join(' ');
}

/** A literal list prints by its value, not as it was spelt. */
export function printLiteral(value: Literal): string {
  if (Array.isArray(value)) return `[${value.map(printLiteral).join(' ')}]`;
  return typeof value === 'number' ? numberText(value) : printConstant(value);
}
