import type { Entries } from "./container.js";
import { MapBase } from "./map.js";
import { navigable, type Navigation } from "./navigation.js";
import type { Finder, SortedOps } from "./ops.js";
import { Tree } from "./tree.js";

const NavigableMap = /* @__PURE__ */ navigable(MapBase) as new <K, V, P>(
  tree: Tree<K, V>,
  entries: Entries<K, V>,
) => MapBase<K, V> & Navigation<K, [K, V], P>;

/** A `Map` in key order. */
export class SortedMap<K, V, P> extends NavigableMap<K, V, P> {
  constructor(ops: SortedOps<K>, entries: Entries<K, V>) {
    super(new Tree(ops, true), entries);
  }

  protected getBy<F>(finder: Finder<K, F>, fields: F): V | undefined {
    const tree = this.store as Tree<K, V>;
    const index = tree.seek(fields, 0, finder);
    return index < 0 ? undefined : tree.valueAt(index);
  }
}
