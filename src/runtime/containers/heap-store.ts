/** What both queues keep their items in: a heap, and while it is being iterated, a sorted index too. */
import { entriesWhere, type Cursor } from "./cursor.js";
import { changedWhileReading } from "./errors.js";
import { HeapArray, type HeapEntry } from "./heap-array.js";
import { largeSet } from "./large-set.js";
import { AFTER, finderBy } from "./ops.js";
import {
  Change,
  createIndex,
  type Row,
  type SortedIndex,
} from "./sorted-index.js";
import type { Store } from "./store.js";
import { TreeCursor } from "./tree-cursor.js";

export class HeapStore<T> extends HeapArray<T> implements Store<T, Row<T>> {
  #index: SortedIndex<T> | undefined = undefined;
  /** The writes that the index is kept up for, unless a cursor moves. So many pay for making it again. */
  #credit = 0;

  /** Plans the same write for the index, if there is one. */
  follow(
    old: Row<T> | undefined,
    entry: Row<T> | undefined,
  ): Change<T> | undefined {
    if (this.#index === undefined) return undefined;
    if (this.#credit-- <= 0) {
      this.#dropIndex();
      return undefined;
    }
    const { version } = this;
    const change = new Change(this.#index, old, entry);
    if (version !== this.version) throw changedWhileReading();
    return change;
  }

  cursor(): Cursor<T, Row<T>> {
    let index: SortedIndex<T> | undefined;
    let inner: Cursor<T, Row<T>> | undefined;
    let isDone = false;
    const cursor = {
      key: undefined as T,
      value: undefined as unknown as Row<T>,
      advance: (): boolean => {
        if (isDone) return false;
        const tree = this.#sortedIndex();
        if (tree !== index) {
          const enter =
            inner &&
            ((): number => tree.locate(cursor.key, cursor.value, AFTER));
          index = tree;
          inner = new TreeCursor(tree, false, {
            enter,
            holds: undefined,
          });
        }
        isDone = !inner?.advance();
        Object.assign(cursor, { key: inner?.key, value: inner?.value });
        return !isDone;
      },
    };
    return cursor;
  }

  deleteWhere(test: (item: T, row: Row<T>) => boolean): number {
    return this.removeAll(
      largeSet(entriesWhere(this.cursor(), test).map(([, row]) => row)),
    );
  }

  /** Gives how many. Straight after a cursor has moved, it reads no item. */
  removeAll(rows: Pick<ReadonlySet<Row<T>>, "has">): number {
    const { size } = this;
    const kept = entriesWhere(
      this.#sortedIndex().cursor(),
      (_, row) => !rows.has(row),
    );
    this.keep(kept.map(([, row]) => row as HeapEntry<T>));
    this.#dropIndex();
    return size - this.size;
  }

  clear(): void {
    this.keep([]);
    this.#dropIndex();
  }

  #sortedIndex(): SortedIndex<T> {
    this.#credit = this.size + 16;
    if (this.#index) return this.#index;
    const { compare } = this.ops;
    const index = createIndex({ ...finderBy(compare), compare }, true);
    for (const entry of this.sorted())
      index.insertAt(index.selectGap(index.size), entry.value, entry);
    this.#index = index;
    return index;
  }

  #dropIndex(): void {
    this.#index?.clear();
    this.#index = undefined;
  }
}
