import type { Literal } from '@hubbub/protocol';

export function sameLiteral(a: Literal | undefined, b: Literal): boolean {
  if (a === b) return true;
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => sameLiteral(item, b[i]));
}
