import type { Entries, Items } from "./container.js";
import { MultiTree } from "./multi-tree.js";
import { MultiMapBase, MultiSetBase } from "./multi.js";
import { navigable, type Navigation } from "./navigation.js";
import type { SortedOps } from "./ops.js";

const NavigableMultiSet = /* @__PURE__ */ navigable(MultiSetBase) as new <
  K,
  T extends K,
  P,
>(
  tree: MultiTree<K, undefined>,
  items: Items<T>,
) => MultiSetBase<K, T> & Navigation<K, T, P>;

const NavigableMultiMap = /* @__PURE__ */ navigable(MultiMapBase) as new <
  K,
  V,
  P,
>(
  tree: MultiTree<K, V>,
  entries: Entries<K, V>,
) => MultiMapBase<K, V> & Navigation<K, [K, V], P>;

/** A multiset in key order. */
export class SortedMultiSet<K, T extends K, P> extends NavigableMultiSet<
  K,
  T,
  P
> {
  constructor(ops: SortedOps<K>, items: Items<T>) {
    super(new MultiTree(ops), items);
  }
}

/** A multimap in key order. */
export class SortedMultiMap<K, V, P> extends NavigableMultiMap<K, V, P> {
  constructor(ops: SortedOps<K>, entries: Entries<K, V>) {
    super(new MultiTree(ops), entries);
  }
}
