import { BinaryHeap, type HeapEntry, type HeapOps } from "./binary-heap.js";
import type { Items } from "./container.js";
import { entriesWhere } from "./cursor.js";
import { EntryIndex } from "./entry-index.js";
import { checkVersion } from "./errors.js";
import type { HashOps } from "./hash-table.js";
import { QueueBase } from "./heap.js";
import { largeSet } from "./large-set.js";

/** A queue of `T`, least first, with one entry for each key `K`. */
export class PriorityQueue<K, T extends K> extends QueueBase<T> {
  constructor(identity: HashOps<K>, order: HeapOps<T>, items: Items<T>) {
    super(
      new (order.Heap ?? BinaryHeap)<T>(
        order as never,
        new EntryIndex<K, T>(identity),
      ),
    );
    if (items) this.load(items);
  }

  /** Adds an entry behind those that it ties with, in place of any with the same key. */
  push(item: T): this {
    const { heap } = this;
    const old = entryOf(heap, item);
    const { code } = old ?? indexOf(heap);
    // Where no two entries can tie, all have one stamp, so an item that is pushed again keeps its place.
    const entry = heap.stage(item, heap.ops.keepsTies ? undefined : 0);
    entry.code = code;
    if (old) heap.replace(old.place, entry);
    else if (!heap.siftUp?.(entry)) heap.replace(heap.size, entry);
    return this;
  }

  has(key: K): boolean {
    return entryOf(this.heap, key) !== undefined;
  }

  get(key: K): T | undefined {
    return entryOf(this.heap, key)?.value;
  }

  delete(key: K): boolean {
    const { heap } = this;
    const entry = entryOf(heap, key);
    if (entry) heap.replace(entry.place);
    return entry !== undefined;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    const { heap } = this;
    const found = entriesWhere(heap.cursor(), (item) => test(item));
    const passed = largeSet(found.map(([item]) => item));
    const kept = heap.sorted().filter(({ value }) => !passed.has(value));
    const { size } = heap;
    indexOf(heap).removeWhere(({ value }) => passed.has(value));
    heap.keep(kept);
    return size - heap.size;
  }

  override clear(): void {
    indexOf(this.heap).clear();
    super.clear();
  }

  override validate(): void {
    indexOf(this.heap).validate();
    super.validate();
  }

  protected get heap(): BinaryHeap<T> {
    return this.store as BinaryHeap<T>;
  }
}

function indexOf<T>(heap: BinaryHeap<T>): EntryIndex<unknown, T> {
  return heap.byKey as EntryIndex<unknown, T>;
}

function entryOf<T>(
  heap: BinaryHeap<T>,
  key: unknown,
): HeapEntry<T> | undefined {
  const { version } = heap;
  const entry = indexOf(heap).find(key);
  checkVersion(heap, version);
  return entry;
}
