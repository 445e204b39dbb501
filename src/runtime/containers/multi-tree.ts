import type { Sign } from "../compare.js";
import { entriesWhere } from "./cursor.js";
import { AFTER, BEFORE, type TreeOps } from "./ops.js";
import type { MultiStore, Stamped } from "./store.js";
import { cursorOver } from "./tree-cursor.js";
import { Tree } from "./tree.js";

/** A tree in which equal keys are ordered by their stamps. */
export class MultiTree<K, V>
  extends Tree<K, Stamped<V>>
  implements MultiStore<K, V>
{
  #stamps = 0;

  constructor(ops: TreeOps<K>) {
    super(ops, true);
  }

  add(key: K, value: V): void {
    const gap = this.place(key, AFTER);
    this.insertAt(gap, key, { stamp: this.#stamps++, value });
  }

  count(key: K): number {
    const [start, end] = rankRange(this, key);
    return end - start;
  }

  entriesOf(key: K): [K, Stamped<V>][] {
    return entriesWhere(cursorOver(this, key), () => true);
  }

  deleteOne(key: K): boolean {
    const [start, end] = rankRange(this, key);
    if (start < end) this.removeAt(this.select(start));
    return start < end;
  }

  deleteAll(key: K): number {
    const [start, end] = rankRange(this, key);
    for (let rank = end - 1; rank >= start; rank--) {
      this.removeAt(this.select(rank));
    }
    return end - start;
  }

  override locate(key: K, { stamp }: Stamped<V>, tie: Sign): number {
    let [low, high] = rankRange(this, key);
    while (low < high) {
      const middle = (low + high) >>> 1;
      const index = this.select(middle);
      const sign = this.valueAt(index).stamp - stamp || tie;
      if (sign === 0) return index;
      if (sign < 0) low = middle + 1;
      else high = middle;
    }
    return selectGap(this, low);
  }

  override validate(): void {
    super.validate(0);
  }
}

/** Searches for the gap that has `rank` entries before it. */
export function selectGap<K, V>(tree: Tree<K, V>, rank: number): number {
  tree.prefix = NaN;
  if (rank > 0) return ~(tree.select(rank - 1) + 1);
  tree.leaf = tree.edge(BEFORE);
  return ~0;
}

/** The ranks at which the entries that equal a key start and end. */
export function rankRange<K, V>(tree: Tree<K, V>, key: K): [number, number] {
  const start = tree.rankAt(tree.seek(key, BEFORE, tree.ops));
  return [start, tree.rankAt(tree.seek(key, AFTER, tree.ops))];
}
