import type { Items } from "./container.js";
import { HashTable, type HashOps } from "./hash-table.js";
import { SetBase } from "./set.js";

/** A `Set` whose elements are equal by value. */
export class HashSet<K, T extends K> extends SetBase<K, T> {
  constructor(ops: HashOps<K>, items: Items<T>) {
    super(new HashTable(ops, false), items);
  }

  /**
   * Test runners compare what is tagged `Set` whatever its order, but through
   * `has`, which would let a wrong payload pass.
   */
  override get [Symbol.toStringTag](): string {
    return this.#ops.hasPayload ? this.constructor.name : "Set";
  }

  get #ops(): HashOps<T> {
    return (this.store as HashTable<T, undefined>).ops;
  }

  protected override contents(): unknown {
    return [...this].sort(this.#ops.compare);
  }
}
