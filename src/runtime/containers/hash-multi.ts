import type { Entries, Items } from "./container.js";
import { MultiHash } from "./multi-hash.js";
import { MultiMapBase, MultiSetBase } from "./multi.js";
import type { HashOps } from "./hash-table.js";

/** A multiset in insertion order. */
export class HashMultiSet<K, T extends K> extends MultiSetBase<K, T> {
  constructor(ops: HashOps<K>, items: Items<T>) {
    super(new MultiHash(ops), items);
  }
}

/** A multimap in insertion order. */
export class HashMultiMap<K, V> extends MultiMapBase<K, V> {
  constructor(ops: HashOps<K>, entries: Entries<K, V>) {
    super(new MultiHash(ops), entries);
  }
}
