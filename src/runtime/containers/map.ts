import { Collection, type Entries } from "./container.js";
import { iterate, pickEntry, pickKey, pickValue, type Iter } from "./cursor.js";
import { NATIVE_CAPACITY } from "./large-set.js";
import type { Roles } from "./link.js";
import type { UniqueStore } from "./store.js";

/** The methods of `Map`, over any store. */
export class MapBase<K, V> extends Collection<K, V, [K, V]> {
  protected static override readonly memberRoles: Roles = {
    writes: "set getOrInsert getOrInsertComputed delete deleteIf",
    lookUps: "get getByFields forEach",
    iterators: "keys values entries",
    queries: "has",
  };

  readonly #store: UniqueStore<K, V>;

  constructor(store: UniqueStore<K, V>, entries: Entries<K, V>) {
    super(store);
    this.#store = store;
    if (entries) this.load(entries);
  }

  get(key: K): V | undefined {
    const store = this.#store;
    const position = store.find(key);
    return position < 0 ? undefined : store.valueAt(position);
  }

  has(key: K): boolean {
    return this.#store.find(key) >= 0;
  }

  /** If an equal key is present, it stays, and only its value changes. */
  set(key: K, value: V): this {
    const store = this.#store;
    const position = store.place(key);
    if (position < 0) store.insertAt(position, key, value);
    else store.setValueAt(position, value);
    return this;
  }

  /** The key's value, which is set to `value` first if the key is missing. */
  getOrInsert(key: K, value: V): V {
    const store = this.#store;
    const position = store.place(key);
    if (position >= 0) return store.valueAt(position);
    store.insertAt(position, key, value);
    return value;
  }

  /** As `getOrInsert`, but makes the value only when it is needed. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const store = this.#store;
    const position = store.place(key);
    if (position >= 0) return store.valueAt(position);
    // `compute` may change this map, so the position no longer holds.
    const value = compute(key);
    this.set(key, value);
    return value;
  }

  delete(key: K): boolean {
    const store = this.#store;
    const position = store.find(key);
    if (position >= 0) store.removeAt(position);
    return position >= 0;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (value: V, key: K) => boolean): number {
    return this.#store.deleteWhere((key, value) => test(value, key));
  }

  forEach(
    visit: (value: V, key: K, map: this) => void,
    thisArg?: unknown,
  ): void {
    for (const cursor = this.#store.cursor(); cursor.advance();) {
      visit.call(thisArg, cursor.value, cursor.key, this);
    }
  }

  keys(): Iter<K> {
    return iterate(this.#store.cursor(), pickKey);
  }

  values(): Iter<V> {
    return iterate(this.#store.cursor(), pickValue);
  }

  entries(): Iter<[K, V]> {
    return this[Symbol.iterator]();
  }

  protected get pick(): (key: K, value: V) => [K, V] {
    return pickEntry;
  }

  protected load(entries: Iterable<readonly [K, V]>): void {
    for (const entry of entries) this.set(entry[0], entry[1]);
  }

  protected override preview(): object {
    return this.size > NATIVE_CAPACITY ? super.preview() : new Map(this);
  }
}
