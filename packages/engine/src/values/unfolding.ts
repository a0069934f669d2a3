// Lists share their parts, so forty steps of `set x list x x` make a small list that unfolds to a trillion items.
// Whatever unfolds a list has to stop somewhere.
import { MAX_LITERAL_DEPTH } from '@hubbub/lang';
import { fail } from '../runtime/errors.ts';
import { checkListLength } from '../runtime/limits.ts';
import { List } from './list.ts';
import type { Value } from './value.ts';

/** Fails unless the value can be copied out as plain nested arrays. */
export function checkUnfolded(value: Value): void {
  let items = 0;
  function visit(list: List, depth: number): void {
    if (depth > MAX_LITERAL_DEPTH) fail('That list is nested too deeply.');
    items += list.length;
    checkListLength(items);
    for (const item of list.items()) if (item instanceof List) visit(item, depth + 1);
  }
  if (value instanceof List) visit(value, 1);
}

const PIECES_PER_CHUNK = 4096;

/** The first `most` characters of a printed value. `print` gives the text of anything but a list. */
export function unfold(value: Value, most: number, print: (item: Exclude<Value, List>) => string): string {
  if (!(value instanceof List)) return print(value).slice(0, most);
  const open = [{ list: value, next: 0 }];
  let [text, pieces, length] = ['', ['['], 1];
  for (let top = open.at(-1); top && length < most; top = open.at(-1)) {
    let piece = ']';
    if (top.next === top.list.length) {
      open.pop();
    } else {
      const gap = top.next > 0 ? ' ' : '';
      const item = top.list.at(top.next++);
      if (item instanceof List) open.push({ list: item, next: 0 });
      piece = gap + (item instanceof List ? '[' : print(item));
    }
    length += piece.length;
    // Joining now and then keeps the text flat, where adding each piece would cost a node of 32 bytes.
    if (pieces.push(piece) === PIECES_PER_CHUNK) [text, pieces] = [text + pieces.join(''), []];
  }
  return (text + pieces.join('')).slice(0, most);
}
