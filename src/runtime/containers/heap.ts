import { BinaryHeap, type HeapOps } from "./binary-heap.js";
import { Collection, type Items } from "./container.js";
import { Contents } from "./contents.js";
import type { Iter } from "./cursor.js";

/** What both queues have. They iterate in the order in which they would pop. */
export abstract class QueueBase<T> extends Collection<T, unknown, T> {
  abstract push(item: T): this;

  /** Removes and returns the least entry. */
  pop(): T | undefined {
    const { heap } = this;
    if (heap.size === 0) return undefined;
    const least = heap.entries[0]?.value;
    heap.replace(0);
    return least;
  }

  /** The least entry. */
  peek(): T | undefined {
    const { heap } = this;
    return heap.size > 0 ? heap.entries[0]?.value : undefined;
  }

  values(): Iter<T> {
    return this[Symbol.iterator]();
  }

  protected get heap(): BinaryHeap<T> {
    return Contents.storeOf(this as never);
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
    const { heap } = this;
    heap.replace(heap.size, heap.stage(item));
    return this;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    return this.heap.deleteWhere((item) => test(item));
  }
}
