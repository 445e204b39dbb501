import type { Sign } from "../compare.js";
import { entriesWhere, type Cursor } from "./cursor.js";
import { checkVersion, validateOrder } from "./errors.js";
import { NO_NODE, type TreeNode } from "./node.js";
import { BEFORE, type Finder, type TreeOps } from "./ops.js";
import { growAfterInsert, shrinkAfterRemove } from "./rebalance.js";
import type { UniqueStore } from "./store.js";
import { TreeCursor } from "./tree-cursor.js";

/**
 * A B+tree that counts its entries. A search leaves its result in `leaf`, and
 * returns an index there, or `~index` for the gap before that index.
 */
export class Tree<K, V> implements UniqueStore<K, V> {
  declare readonly ops: TreeOps<K>;
  declare readonly hasValues: boolean;
  declare root: TreeNode<K>;
  declare leaf: TreeNode<K>;
  /** The key prefix in `leaf` of what was last searched for, or NaN. */
  prefix: number = NaN;
  /** The greatest `offset` that a `PrefixNode` of this tree has had. */
  offset = 0;
  /** Changes whenever entries move. */
  version = 0;
  /** See `placeInOrder`. */
  streak = 0;

  constructor(ops: TreeOps<K>, hasValues: boolean) {
    this.ops = ops;
    this.hasValues = hasValues;
    this.root = this.leaf = (ops.emptyRoot ?? NO_NODE) as TreeNode<K>;
  }

  #capacity(): number {
    return this.ops.nodeCapacity ?? this.root.capacity?.() ?? 31;
  }

  get size(): number {
    return this.root.count;
  }

  find(key: K): number {
    return this.seek(key, 0, this.ops);
  }

  place(key: K, tie: Sign = 0): number {
    const { ops } = this;
    return ops.place
      ? ops.place(this as never, key, tie)
      : this.seek(key, tie, ops);
  }

  seek<P>(probe: P, tie: Sign, finder: Finder<K, P>): number {
    const { version } = this;
    const at = finder.seek
      ? finder.seek(this as never, probe, tie)
      : descendByComparing(this, probe, tie, finder);
    checkVersion(this, version);
    return at;
  }

  /** Searches for the entry that has this key, or had it, and this value. */
  locate(key: K, _value: V, tie: Sign): number {
    return this.seek(key, tie, this.ops);
  }

  /** The first leaf for `BEFORE`, the last for `AFTER`. */
  edge(side: number): TreeNode<K> {
    let node = this.root;
    while (node.start !== 0) {
      node = node.child(side === BEFORE ? 0 : node.keys.length - 1);
    }
    return node;
  }

  /** Searches for the entry that has `rank` entries before it. */
  select(rank: number): number {
    let node = this.root;
    while (node.start !== 0) {
      let index = 0;
      while (rank >= node.child(index).count) rank -= node.child(index++).count;
      node = node.child(index);
    }
    this.leaf = node;
    return rank;
  }

  /** How many entries come before a search's result. */
  rankAt(position: number): number {
    let rank = position < 0 ? ~position : position;
    for (let node = this.leaf; node.parent; node = node.parent) {
      const { parent } = node;
      for (let i = 0; parent.child(i) !== node; i++) {
        rank += parent.child(i).count;
      }
    }
    return rank;
  }

  keyAt(index: number): K {
    return this.leaf.keys[index] as K;
  }

  valueAt(index: number): V {
    return this.leaf.items?.[index] as V;
  }

  setValueAt(index: number, value: V): void {
    (this.leaf.items as V[])[index] = value;
  }

  /** Stores an equal key in place of one. */
  setKeyAt(index: number, key: K): void {
    this.leaf.setKey(index, key);
  }

  insertAt(gap: number, key: K, value: V): void {
    const { leaf, prefix } = this;
    const index = ~gap;
    this.version++;
    if (leaf.count === 0) {
      const values = this.hasValues ? [value] : undefined;
      this.root = this.leaf = leaf.create(0, [key], values, prefix);
      return;
    }
    const isLast = index === leaf.keys.length && !leaf.next;
    leaf.insert(index, key, value, prefix);
    this.root = growAfterInsert(
      leaf,
      this.#capacity(),
      isLast && leaf !== this.root,
    );
  }

  removeAt(index: number): void {
    this.leaf.remove(index);
    this.version++;
    this.root = this.leaf = shrinkAfterRemove(this.leaf, this.#capacity());
  }

  /** Removes the entries at ascending ranks. */
  removeRanks(ranks: readonly number[]): void {
    for (const [gone, rank] of ranks.entries())
      this.removeAt(this.select(rank - gone));
  }

  deleteWhere(test: (key: K, value: V) => boolean): number {
    const { version } = this;
    let ranks: number[] = [];
    let rank = 0;
    const found = entriesWhere(this.cursor(), (key, value) => {
      const passes = test(key, value);
      if (passes) ranks.push(rank);
      rank++;
      return passes;
    });
    if (version !== this.version) {
      ranks = found.flatMap(([key, value]) => {
        const index = this.locate(key, value, 0);
        return index < 0 ? [] : [this.rankAt(index)];
      });
    }
    this.removeRanks(ranks);
    return ranks.length;
  }

  clear(): void {
    const first = this.edge(BEFORE);
    this.root = this.leaf = (this.ops.emptyRoot ?? NO_NODE) as TreeNode<K>;
    while (first.next) first.next.discard();
    if (first !== this.root) first.discard();
    this.version++;
  }

  cursor(): Cursor<K, V> {
    return new TreeCursor(this, false);
  }

  /** `most` is 0 where keys may tie. */
  validate(most = -1): void {
    const { ops } = this;
    const keys: K[] = [];
    for (const all = this.cursor(); all.advance();) {
      ops.check?.(all.key);
      keys.push(all.key);
    }
    this.root.validate?.(ops);
    validateOrder(keys, ops.compare, most);
  }
}

export function descendByComparing<K, P>(
  tree: Tree<K, unknown>,
  probe: P,
  tie: Sign,
  finder: Finder<K, P>,
): number {
  finder.check?.(probe);
  for (let node = tree.root; ;) {
    const at = finder.search(
      node.keys,
      node.start,
      node.keys.length,
      probe,
      tie,
    );
    if (node.start === 0) {
      tree.leaf = node;
      tree.prefix = NaN;
      return at;
    }
    node = node.child(at < 0 ? ~at - 1 : at);
  }
}
