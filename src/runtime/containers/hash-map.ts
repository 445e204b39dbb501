import type { Entries } from "./container.js";
import type { Iter } from "./cursor.js";
import { HashCursor, HashEntries } from "./hash-cursor.js";
import { HashTable, type HashOps } from "./hash-table.js";
import { MapBase } from "./map.js";
import { KEY, VALUE } from "./pages.js";

/** A `Map` whose keys are equal by value. */
export class HashMap<K, V> extends MapBase<K, V> {
  constructor(ops: HashOps<K>, entries: Entries<K, V>) {
    super(new HashTable(ops, true), entries);
  }

  override [Symbol.iterator](): Iter<[K, V]> {
    return new HashEntries(this.table, KEY) as unknown as Iter<[K, V]>;
  }

  override keys(): Iter<K> {
    return new HashCursor(this.table, KEY) as unknown as Iter<K>;
  }

  override values(): Iter<V> {
    return new HashCursor(this.table, VALUE) as unknown as Iter<V>;
  }

  /** With this mark of Immutable.js, test runners compare two maps whatever their order. */
  protected get "@@__IMMUTABLE_KEYED__@@"(): boolean {
    return true;
  }

  protected get table(): HashTable<K, V> {
    return this.store as HashTable<K, V>;
  }

  protected override contents(): unknown {
    return [...this].sort(([a], [b]) => this.table.ops.compare(a, b));
  }
}
