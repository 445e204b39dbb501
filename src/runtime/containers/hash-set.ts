import type { Items } from "./container.js";
import { Contents } from "./contents.js";
import { HashTable, type HashOps } from "./hash-table.js";
import { SetBase } from "./set.js";

/** A `Set` whose elements are equal by value. */
export class HashSet<K, T extends K> extends SetBase<K, T> {
  constructor(ops: HashOps<K>, items: Items<T>) {
    super(new HashTable(ops, false), items);
  }

  /**
   * With this mark of Immutable.js, test runners compare two sets whatever their
   * order, but through `has`, which would let a wrong payload pass.
   */
  protected get "@@__IMMUTABLE_SET__@@"(): boolean {
    return Contents.belongsTo(this as object) && !this.table.ops.hasPayload;
  }

  protected get table(): HashTable<T, undefined> {
    return this.store as HashTable<T, undefined>;
  }

  protected override contents(): unknown {
    return [...this].sort(this.table.ops.compare);
  }
}
