import { BinaryHeap, type HeapOps } from "./binary-heap.js";
import { Collection, type Items } from "./container.js";
import type { Iter } from "./cursor.js";

/** What both queues have. They iterate in the order in which they would pop. */
export abstract class QueueBase<T> extends Collection<T, unknown, T> {
  abstract push(item: T): this;

  /** Removes and returns the least entry. */
  pop(): T | undefined {
    const heap = this.store as BinaryHeap<T>;
    if (heap.size === 0) return undefined;
    const least = heap.entries[0]?.value;
    if (!heap.siftDown?.()) heap.replace(0);
    return least;
  }

  /** The least entry. */
  peek(): T | undefined {
    const heap = this.store as BinaryHeap<T>;
    return heap.size > 0 ? heap.entries[0]?.value : undefined;
  }

  values(): Iter<T> {
    return this[Symbol.iterator]();
  }

  protected load(items: Iterable<T>): void {
    for (const item of items) this.push(item);
  }
}

/** A queue of `T`, least first by `K`, with any number of entries for each key. */
export class Heap<K, T extends K> extends QueueBase<T> {
  constructor(ops: HeapOps<K>, items: Items<T>) {
    super(new (ops.Heap ?? BinaryHeap)<T>(ops as never));
    if (items) this.load(items);
  }

  /** Adds an entry behind those that it ties with. */
  push(item: T): this {
    const heap = this.store as BinaryHeap<T>;
    const entry = heap.stage(item);
    if (!heap.siftUp?.(entry)) heap.replace(heap.size, entry);
    return this;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    return (this.store as BinaryHeap<T>).deleteWhere((item) => test(item));
  }
}
