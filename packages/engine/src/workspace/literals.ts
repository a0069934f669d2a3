import type { Literal } from '@hubbub/protocol';
import { dump } from '../values/dump.ts';
import { List } from '../values/list.ts';
import { checkUnfolded } from '../values/unfolding.ts';
import { isNobody, type Value } from '../values/value.ts';

export function sameLiteral(a: Literal | undefined, b: Literal): boolean {
  if (a === b) return true;
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => sameLiteral(item, b[i]));
}

export function fromLiteral(literal: Literal): Value {
  return typeof literal === 'object' && literal !== null ? List.of(literal.map(fromLiteral)) : literal;
}

/** A value as plain data. What cannot leave the model, such as an agent, goes as its printed text. */
export function toLiteral(value: Value): Literal {
  checkUnfolded(value);
  return plain(value);
}

function plain(value: Value): Literal {
  if (typeof value !== 'object') return value;
  if (value instanceof List) return value.items().map(plain);
  return isNobody(value) ? null : dump(value);
}
