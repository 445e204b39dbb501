import { Collection, type Items } from "./container.js";
import { Contents } from "./contents.js";
import { pickKey, type Iter } from "./cursor.js";
import type { HeapEntry, HeapOps } from "./heap-array.js";
import { HeapStore } from "./heap-store.js";
import type { Roles } from "./link.js";

/** What both queues have. They iterate in the order in which they would pop. */
export abstract class QueueBase<T> extends Collection<T, unknown, T> {
  protected static override readonly memberRoles: Roles = {
    writes: "pop deleteIf",
    replacements: "push",
    lookUps: "peek",
    iterators: "values",
  };

  abstract push(item: T): this;

  /** The least entry. */
  peek(): T | undefined {
    const { heap } = this;
    return heap.size > 0 ? heap.entries[0]?.value : undefined;
  }

  values(): Iter<T> {
    return this[Symbol.iterator]();
  }

  protected get heap(): HeapStore<T> {
    return Contents.storeOf(this as never);
  }

  protected get pick(): (item: T) => T {
    return pickKey;
  }

  protected load(items: Iterable<T>): void {
    for (const item of items) this.push(item);
  }
}

/** A queue of `T`, least first by `K`, with any number of entries for each key. */
export class Heap<K, T extends K> extends QueueBase<T> {
  constructor(ops: HeapOps<K>, items: Items<T>) {
    super(new HeapStore<T>(ops, false));
    if (items) this.load(items);
  }

  /** Adds an entry behind those that it ties with. */
  push(item: T): this {
    const { heap } = this;
    const change = heap.follow(undefined, heap.stage(item));
    if (!heap.appendQuickly()) heap.append(heap.aimUp(heap.size, heap.size));
    change?.commit();
    return this;
  }

  /** Removes and returns the least entry. */
  pop(): T | undefined {
    const { heap } = this;
    if (heap.size === 0) return undefined;
    const entry = heap.entries[0] as HeapEntry<T>;
    const change = heap.follow(entry, undefined);
    const end = heap.size - 1;
    if (!heap.replaceFirstQuickly())
      heap.moveDown(0, end, heap.aimDown(0, end));
    heap.shorten();
    change?.commit();
    return entry.value;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    return this.heap.deleteWhere((item) => test(item));
  }
}
