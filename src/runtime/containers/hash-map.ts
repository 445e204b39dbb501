import type { Entries } from "./container.js";
import { HashTable, type HashOps } from "./hash-table.js";
import { MapBase } from "./map.js";

/** A `Map` whose keys are equal by value. */
export class HashMap<K, V> extends MapBase<K, V> {
  constructor(ops: HashOps<K>, entries: Entries<K, V>) {
    super(new HashTable(ops, true), entries);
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
