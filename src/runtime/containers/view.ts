import { Container } from "./container.js";
import { Contents } from "./contents.js";
import { entriesWhere, type Iter } from "./cursor.js";
import { rankRange } from "./multi-tree.js";
import { navigable, type Navigation } from "./navigation.js";
import type { SortedIndex } from "./sorted-index.js";
import { cursorOver } from "./tree-cursor.js";
import type { Tree } from "./tree.js";

/** Reads an index of records `T`, which is ordered by their part `K`. */
export class ViewBase<K, T extends K> extends Container<T, unknown, T> {
  has(key: K): boolean {
    return treeOf<K>(this).find(key) >= 0;
  }

  /** The record that equals `key` in this order, or the first of several. */
  get(key: K): T | undefined {
    const cursor = cursorOver(treeOf<K>(this), key);
    return cursor.advance() ? (cursor.key as T) : undefined;
  }

  /** The records that equal `key` in this order. */
  getAll(key: K): T[] {
    const found = entriesWhere(cursorOver(treeOf<K>(this), key), () => true);
    return found.map(([record]) => record as T);
  }

  /** How many records equal `key` in this order. */
  count(key: K): number {
    const [start, end] = rankRange(treeOf<K>(this), key);
    return end - start;
  }

  forEach(
    visit: (record: T, same: T, view: this) => void,
    thisArg?: unknown,
  ): void {
    for (const record of this) visit.call(thisArg, record, record, this);
  }

  values(): Iter<T> {
    return this[Symbol.iterator]();
  }
}

function treeOf<K>(view: object): Tree<K, unknown> {
  return Contents.storeOf(view as never);
}

const NavigableView = /* @__PURE__ */ navigable(ViewBase) as new <
  K,
  T extends K,
  P,
>(
  index: SortedIndex<T>,
) => ViewBase<K, T> & Navigation<K, T, P>;

/** A live, read-only view of a table in one of its orders. */
export class SortedView<K, T extends K, P> extends NavigableView<K, T, P> {}
