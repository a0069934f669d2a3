import { Type } from '@hubbub/lang';
import { checkListLength } from '../runtime/limits.ts';
import { capacityOf, plant, readSlot, readSlots, type Trie, writeSlot } from './trie.ts';
import { shareWithInstances, type Value } from './value.ts';

/** Up to this length, copying a list is quicker than sharing its structure. */
const SHORT = 48;

/**
 * An immutable list. It is a window on an array that other lists may share, until a change to a long list needs a
 * copy. Then it becomes a window on a persistent tree, so that every single-item change takes near-constant time.
 */
export class List {
  declare readonly type: number;
  static readonly EMPTY: List = List.of([]);

  private constructor(
    /** The shared array, or the tree's root when `shift` is not 0. */
    private store: Value[] | Trie<Value>,
    private shift: number,
    private start: number,
    readonly length: number,
  ) {}

  /** Takes `items` over: the caller must not use the array again. */
  static of(items: Value[]): List {
    return new List(items, 0, 0, items.length);
  }

  /** `index` must be within the list. */
  at(index: number): Value {
    if (this.shift === 0) return this.store[this.start + index] as Value;
    return readSlot(this.store, this.shift, this.start + index);
  }

  /** The items, perhaps without copying. `append` may later grow the array, so don't hold it while model code runs. */
  items(): readonly Value[] {
    return this.shift === 0 && this.length === this.store.length ? (this.store as Value[]) : this.toArray();
  }

  /** A fresh array of the items. */
  toArray(): Value[] {
    if (this.shift !== 0) return readSlots(this.store, this.shift, this.start, this.length);
    return this.store.slice(this.start, this.start + this.length) as Value[];
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.toArray().values();
  }

  slice(from: number, to: number): List {
    return to === from ? List.EMPTY : new List(this.store, this.shift, this.start + from, to - from);
  }

  append(item: Value): List {
    const { length } = this;
    if (length === 0) return List.of([item]);
    checkListLength(length + 1);
    const endsTheArray = this.shift === 0 && this.start + length === this.store.length;
    if (endsTheArray && this.start <= length + SHORT) {
      (this.store as Value[]).push(item);
      return new List(this.store, 0, this.start, length + 1);
    }
    if (length > SHORT) return this.written(length, item, 0, length + 1);
    const items = this.toArray();
    items.push(item);
    return List.of(items);
  }

  prepend(item: Value): List {
    const { length } = this;
    checkListLength(length + 1);
    if (length > SHORT) return this.written(-1, item, -1, length + 1);
    const items = [item];
    for (let index = 0; index < length; index++) items.push(this.at(index));
    return List.of(items);
  }

  with(index: number, item: Value): List {
    if (this.length > SHORT) return this.written(index, item, 0, this.length);
    const items = this.toArray();
    items[index] = item;
    return List.of(items);
  }

  /** Writes to the tree, and gives the window that begins at `from`. Both count from this list's first item. */
  private written(index: number, item: Value, from: number, length: number): List {
    const slot = this.start + index;
    // Replanting a tree that is full at one end also drops what a queue has left behind.
    if (this.shift === 0 || slot < 0 || slot >= capacityOf(this.shift)) {
      const tree = plant(this.items());
      this.store = tree.root;
      this.shift = tree.shift;
      this.start = tree.start;
    }
    return new List(writeSlot(this.store, this.shift, this.start + index, item), this.shift, this.start + from, length);
  }
}

shareWithInstances(List as unknown as { prototype: List }, { type: Type.List });
