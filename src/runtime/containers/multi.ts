import { Collection, type Entries, type Items } from "./container.js";
import { entriesWhere, iterate, pickKey, type Iter } from "./cursor.js";
import type { MultiStore, Stamped, Store } from "./store.js";

/** What multisets and multimaps share. They look up by `K` and store keys of type `T`. */
abstract class Multi<K, T extends K, V, E> extends Collection<
  T,
  Stamped<V>,
  E
> {
  has(key: K): boolean {
    return this.multi.find(key) >= 0;
  }

  /** How many entries have this key. */
  count(key: K): number {
    return this.multi.count(key);
  }

  /** Deletes the oldest entry with this key. Returns whether there was one. */
  deleteOne(key: K): boolean {
    return this.multi.deleteOne(key);
  }

  /** Deletes every entry with this key. Returns how many. */
  deleteAll(key: K): number {
    return this.multi.deleteAll(key);
  }

  /** Each entry's key, repeats included. */
  keys(): Iter<T> {
    return iterate(this.store.cursor(), pickKey);
  }

  protected get multi(): MultiStore<K, V> {
    return this.store as Store<K, Stamped<V>> as MultiStore<K, V>;
  }

  protected override contents(): unknown {
    return entriesWhere(this.store.cursor(), () => true)
      .sort(([a], [b]) => this.multi.ops.compare(a, b))
      .map(([key, value]) => this.pick(key, value));
  }
}

/** A set that may hold equal elements, each with its own payload. */
export class MultiSetBase<K, T extends K> extends Multi<K, T, undefined, T> {
  constructor(store: MultiStore<K, undefined>, items: Items<T>) {
    super(
      store as Store<K, Stamped<undefined>> as Store<T, Stamped<undefined>>,
    );
    if (items) this.load(items);
  }

  /** Adds an element after any equal ones. */
  add(item: T): this {
    this.multi.add(item, undefined);
    return this;
  }

  /** The elements that equal `key`, oldest first. */
  getAll(key: K): T[] {
    return this.multi.entriesOf(key).map(([item]) => item as T);
  }

  /** Deletes the elements that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    return this.store.deleteWhere((item) => test(item));
  }

  forEach(
    visit: (item: T, same: T, set: this) => void,
    thisArg?: unknown,
  ): void {
    for (const item of this) visit.call(thisArg, item, item, this);
  }

  values(): Iter<T> {
    return this.keys();
  }

  protected load(items: Iterable<T>): void {
    for (const item of items) this.add(item);
  }
}

/** A map that may hold many entries with equal keys. */
export class MultiMapBase<K, V> extends Multi<K, K, V, [K, V]> {
  constructor(store: MultiStore<K, V>, entries: Entries<K, V>) {
    super(store);
    if (entries) this.load(entries);
  }

  /** Adds an entry after any with an equal key. */
  add(key: K, value: V): this {
    this.multi.add(key, value);
    return this;
  }

  /** The values under `key`, oldest first. */
  getAll(key: K): V[] {
    return this.multi.entriesOf(key).map(([, { value }]) => value);
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (value: V, key: K) => boolean): number {
    return this.store.deleteWhere((key, { value }) => test(value, key));
  }

  forEach(
    visit: (value: V, key: K, map: this) => void,
    thisArg?: unknown,
  ): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  values(): Iter<V> {
    return iterate(this.store.cursor(), (_key, { value }) => value);
  }

  entries(): Iter<[K, V]> {
    return this[Symbol.iterator]();
  }

  protected override get pick(): (key: K, value: Stamped<V>) => [K, V] {
    return (key, { value }) => [key, value];
  }

  protected load(entries: Iterable<readonly [K, V]>): void {
    for (const entry of entries) this.add(entry[0], entry[1]);
  }
}
