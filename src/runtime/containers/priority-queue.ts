import type { Items } from "./container.js";
import { Contents } from "./contents.js";
import { entriesWhere } from "./cursor.js";
import { EntryIndex, UNCHAINED } from "./entry-index.js";
import { changedWhileReading } from "./errors.js";
import type { HashOps } from "./hash-table.js";
import type { HeapEntry, HeapOps } from "./heap-array.js";
import { HeapStore } from "./heap-store.js";
import { QueueBase } from "./heap.js";
import { largeSet } from "./large-set.js";
import type { Roles } from "./link.js";

class KeyedStore<K, T extends K> extends HeapStore<T> {
  readonly byKey: EntryIndex<K, T>;

  constructor(identity: HashOps<K>, order: HeapOps<T>) {
    super(order, true);
    this.byKey = new EntryIndex(identity);
  }

  find(key: K): HeapEntry<T> | undefined {
    const { version } = this;
    const entry = this.byKey.find(key);
    if (version !== this.version) throw changedWhileReading();
    return entry;
  }

  /** Takes in the staged entry, in place of `old`. */
  put(entry: HeapEntry<T>, code: number, old: HeapEntry<T> | undefined): void {
    const end = this.size;
    const target = old ? this.aim(old.place, end) : this.aimUp(end, end);
    const { version } = this;
    this.byKey.put(entry, code, old);
    if (version !== this.version) throw changedWhileReading();
    if (old) {
      this.move(old.place, end, target);
      this.entries[end] = undefined;
    } else this.append(target);
  }

  remove(entry: HeapEntry<T>): void {
    const change = this.follow(entry, undefined);
    const { place } = entry;
    const end = this.size - 1;
    if (place === 0 && entry.code !== UNCHAINED && this.replaceFirstQuickly())
      this.byKey.remove(entry);
    else {
      const target = place === end ? end : this.aim(place, end);
      const { version } = this;
      this.byKey.remove(entry);
      if (version !== this.version) throw changedWhileReading();
      this.move(place, end, target);
    }
    this.shorten();
    change?.commit();
  }

  /** Where the entry at `end` belongs, if it takes the place of the one at `hole`. */
  aim(hole: number, end: number): number {
    const target = this.aimUp(hole, end);
    return target < hole ? target : this.aimDown(hole, end);
  }

  move(hole: number, end: number, target: number): void {
    if (target > hole) this.moveDown(hole, end, target);
    else this.moveUp(hole, end, target);
  }
}

/** A queue of `T`, least first, with one entry for each key `K`. */
export class PriorityQueue<K, T extends K> extends QueueBase<T> {
  protected static override readonly memberRoles: Roles = {
    writes: "delete",
    lookUps: "get",
    queries: "has",
  };

  constructor(identity: HashOps<K>, order: HeapOps<T>, items: Items<T>) {
    super(new KeyedStore(identity, order));
    if (items) this.load(items);
  }

  /** Adds an entry behind those that it ties with, in place of any with the same key. */
  push(item: T): this {
    const heap = this.keyed;
    const old = heap.find(item);
    const { code } = heap.byKey;
    const entry = heap.stage(item);
    const change = heap.follow(old, entry);
    if (!old && code !== UNCHAINED && heap.appendQuickly())
      heap.byKey.put(entry, code, undefined);
    else heap.put(entry, code, old);
    change?.commit();
    return this;
  }

  /** Removes and returns the least entry. */
  pop(): T | undefined {
    const heap = this.keyed;
    if (heap.size === 0) return undefined;
    const entry = heap.entries[0] as HeapEntry<T>;
    heap.remove(entry);
    return entry.value;
  }

  has(key: K): boolean {
    return this.keyed.find(key) !== undefined;
  }

  get(key: K): T | undefined {
    return this.keyed.find(key)?.value;
  }

  delete(key: K): boolean {
    const entry = this.keyed.find(key);
    if (entry) this.keyed.remove(entry);
    return entry !== undefined;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    const heap = this.keyed;
    const items = largeSet(
      entriesWhere(heap.cursor(), (item) => test(item)).map(([item]) => item),
    );
    heap.byKey.removeWhere(({ value }) => items.has(value));
    return heap.removeAll({ has: ({ value }) => items.has(value) });
  }

  override clear(): void {
    this.keyed.byKey.clear();
    super.clear();
  }

  override validate(): void {
    this.keyed.byKey.validate();
    super.validate();
  }

  private get keyed(): KeyedStore<K, T> {
    return Contents.storeOf(this as never);
  }
}
