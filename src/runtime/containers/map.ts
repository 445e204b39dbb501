import { Collection, type Entries } from "./container.js";
import { uniqueOf } from "./contents.js";
import { pickEntry, pickKey, pickValue, type Iter } from "./cursor.js";
import { NATIVE_CAPACITY } from "./large-set.js";
import { iterateStore, type UniqueStore } from "./store.js";

/** The methods of `Map`, over any store. */
export class MapBase<K, V> extends Collection<K, V, [K, V]> {
  constructor(store: UniqueStore<K, V>, entries: Entries<K, V>) {
    super(store);
    if (entries) this.load(entries);
  }

  get(key: K): V | undefined {
    const store = uniqueOf<K, V>(this);
    const position = store.find(key);
    return position < 0 ? undefined : store.valueAt(position);
  }

  has(key: K): boolean {
    return uniqueOf<K, V>(this).find(key) >= 0;
  }

  /** If an equal key is present, it stays, and only its value changes. */
  set(key: K, value: V): this {
    const store = uniqueOf<K, V>(this);
    const position = store.place(key);
    if (position < 0) store.insertAt(position, key, value);
    else store.setValueAt(position, value);
    return this;
  }

  /** The key's value, which is set to `value` first if the key is missing. */
  getOrInsert(key: K, value: V): V {
    const store = uniqueOf<K, V>(this);
    const position = store.place(key);
    if (position >= 0) return store.valueAt(position);
    store.insertAt(position, key, value);
    return value;
  }

  /** As `getOrInsert`, but makes the value only when it is needed. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const store = uniqueOf<K, V>(this);
    const position = store.place(key);
    if (position >= 0) return store.valueAt(position);
    // `compute` may change this map, so the position no longer holds.
    const value = compute(key);
    this.set(key, value);
    return value;
  }

  delete(key: K): boolean {
    const store = uniqueOf<K, V>(this);
    const position = store.find(key);
    if (position >= 0) store.removeAt(position);
    return position >= 0;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (value: V, key: K) => boolean): number {
    return uniqueOf<K, V>(this).deleteWhere((key, value) => test(value, key));
  }

  forEach(
    visit: (value: V, key: K, map: this) => void,
    thisArg?: unknown,
  ): void {
    for (const cursor = uniqueOf<K, V>(this).cursor(); cursor.advance();) {
      visit.call(thisArg, cursor.value, cursor.key, this);
    }
  }

  keys(): Iter<K> {
    return iterateStore(this.store, pickKey);
  }

  values(): Iter<V> {
    return iterateStore(this.store, pickValue);
  }

  entries(): Iter<[K, V]> {
    return this[Symbol.iterator]();
  }

  protected override get pick(): (key: K, value: V) => [K, V] {
    return pickEntry;
  }

  protected load(entries: Iterable<readonly [K, V]>, source?: object): void {
    // A subclass that overrides `set` must see every entry.
    const isPlain = this.set === MapBase.prototype.set;
    if (isPlain && this.store.ops.load?.(this.store, entries, source)) return;
    for (const entry of entries) this.set(entry[0], entry[1]);
  }

  protected override preview(): object {
    return this.size > NATIVE_CAPACITY ? super.preview() : new Map(this);
  }
}
