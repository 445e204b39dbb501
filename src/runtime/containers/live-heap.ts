import type { HeapEntry } from "./binary-heap.js";
import type { Cursor } from "./cursor.js";
import { checkVersion } from "./errors.js";
import { MultiTree, selectGap } from "./multi-tree.js";
import { searchBy } from "./ops.js";
import { PrefixHeap } from "./prefix-heap.js";
import { Change } from "./sorted-index.js";

/** The layer that lets an iterator see changes: while one is in use, the heap has a sorted index too. */
export class LiveHeap<T> extends PrefixHeap<T> {
  /** It has all of the entries or none. */
  #index: MultiTree<T, T> | undefined = undefined;

  override replace(hole: number, entry?: HeapEntry<T>): void {
    const { version, entries, size } = this;
    const index = this.#index?.size ? this.#index : undefined;
    // It is kept up for `backOff` writes, unless a cursor moves. So many pay for making it again.
    if (this.backOff === 0) index?.clear();
    const old = hole < size ? entries[hole] : undefined;
    const change = index?.size ? new Change(index, old, entry) : undefined;
    checkVersion(this, version);
    super.replace(hole, entry);
    change?.commit();
  }

  override cursor(): Cursor<T, HeapEntry<T>> {
    const { compare } = this.ops;
    this.#index ??= new MultiTree({ compare, search: searchBy(compare) });
    const index = this.#index;
    const cursor = index.cursor();
    const advance = cursor.advance.bind(cursor);
    cursor.advance = (): boolean => {
      this.backOff = this.size + 16;
      for (const entry of index.size === 0 ? this.sorted() : [])
        index.insertAt(selectGap(index, index.size), entry.value, entry);
      return advance();
    };
    return cursor as Cursor<T, HeapEntry<T>>;
  }

  override keep(kept: readonly HeapEntry<T>[]): void {
    super.keep(kept);
    this.#index?.clear();
  }
}
