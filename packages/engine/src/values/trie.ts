/**
 * A persistent array: a 32-way tree addressed by slot number, in which a write copies one path. A tree whose
 * `shift` is s has slots 0 to 2^(s + 5) - 1.
 */
export type Trie<T> = readonly (Trie<T> | T | undefined)[];

const BITS = 5;
const MASK = 31;

export const capacityOf = (shift: number): number => 1 << (shift + BITS);

function leafOf<T>(root: Trie<T>, shift: number, slot: number): readonly T[] {
  let node = root;
  for (let level = shift; level > 0; level -= BITS) node = node[(slot >> level) & MASK] as Trie<T>;
  return node as readonly T[];
}

export function readSlot<T>(root: Trie<T>, shift: number, slot: number): T {
  return leafOf(root, shift, slot)[slot & MASK];
}

export function readSlots<T>(root: Trie<T>, shift: number, start: number, length: number): T[] {
  const items: T[] = [];
  const end = start + length;
  for (let slot = start; slot < end; ) {
    const leaf = leafOf(root, shift, slot);
    const stop = Math.min(end, (slot | MASK) + 1);
    for (; slot < stop; slot++) items.push(leaf[slot & MASK]);
  }
  return items;
}

const emptyNode = <T>(): (Trie<T> | T | undefined)[] => new Array(MASK + 1).fill(undefined);

export function writeSlot<T>(node: Trie<T> | undefined, shift: number, slot: number, item: T): Trie<T> {
  const copy = node ? node.slice() : emptyNode<T>();
  const branch = (slot >> shift) & MASK;
  copy[branch] = shift === 0 ? item : writeSlot(copy[branch] as Trie<T> | undefined, shift - BITS, slot, item);
  return copy;
}

/** A tree with `items` in its middle, so that there is room to grow at both ends. */
export function plant<T>(items: readonly T[]): { root: Trie<T>; shift: number; start: number } {
  let shift = BITS;
  while (capacityOf(shift) < items.length * 4) shift += BITS;
  const start = (capacityOf(shift) - items.length) >> 1;
  const root = emptyNode<T>();
  for (let index = 0; index < items.length; ) {
    let node = root;
    for (let level = shift; level > 0; level -= BITS) {
      const branch = ((start + index) >> level) & MASK;
      node[branch] ??= emptyNode<T>();
      node = node[branch] as typeof root;
    }
    do node[(start + index) & MASK] = items[index];
    while (++index < items.length && ((start + index) & MASK) !== 0);
  }
  return { root, shift, start };
}
