import type { Sign } from "../compare.js";
import {
  borrowAbbreviation,
  HEAD,
  LEAD,
  returnAbbreviation,
} from "./abbreviation.js";
import { entriesWhere, type Cursor } from "./cursor.js";
import { changedWhileReading } from "./errors.js";
import { lowerBound, repairHeads } from "./heads.js";
import { TreeNode } from "./node.js";
import { AFTER, BEFORE, type Finder, type TreeOps } from "./ops.js";
import { growAfterInsert, shrinkAfterRemove } from "./rebalance.js";
import type { UniqueStore } from "./store.js";
import { TreeCursor } from "./tree-cursor.js";
import { validateTree } from "./validate-tree.js";

const NODE_CAPACITY = 64;

/**
 * A B+tree that counts its entries. A search leaves its result in `leaf`, and
 * returns an index there, or `~index` for the gap before that index.
 */
export class Tree<K, V> implements UniqueStore<K, V> {
  readonly ops: TreeOps<K>;
  readonly capacity: number;
  root: TreeNode<K>;
  leaf: TreeNode<K>;
  /** The head in `leaf` of what was last searched for, or NaN. */
  head: number = NaN;
  /** Changes whenever entries move. */
  version = 0;
  /** More bytes than any node reads of an abbreviation. */
  reach: number = LEAD + HEAD + 1;
  /** `BEFORE` or `AFTER` while new keys keep arriving at that end of the tree. */
  streak = 0;

  constructor(ops: TreeOps<K>, hasValues: boolean) {
    this.ops = ops;
    this.capacity = ops.nodeCapacity ?? NODE_CAPACITY;
    this.root = this.leaf = TreeNode.leaf(hasValues);
  }

  get size(): number {
    return this.root.count;
  }

  find(key: K): number {
    return this.seek(key, 0, this.ops);
  }

  /** Input that is already in order costs one comparison a key. */
  place(key: K, tie: Sign = 0): number {
    const { ops, streak, version } = this;
    ops.check?.(key);
    if (streak !== 0 && this.root.count > 0) {
      const leaf = this.edge(streak);
      const index = streak === AFTER ? leaf.keys.length - 1 : 0;
      if ((ops.compare(leaf.keys[index] as K, key) || tie) === streak) {
        this.#arrive(leaf, NaN, version);
        return streak === AFTER ? ~(index + 1) : ~0;
      }
      this.streak = 0;
    }
    return this.#descend(key, tie, ops, version);
  }

  seek<P>(probe: P, tie: Sign, finder: Finder<K, P>): number {
    const { version } = this;
    finder.check?.(probe);
    return this.#descend(probe, tie, finder, version);
  }

  /** `version` is from before the probe was first read. */
  #descend<P>(
    probe: P,
    tie: Sign,
    finder: Finder<K, P>,
    version: number,
  ): number {
    let node = this.root;
    if (finder.abbreviate && node.count > this.#plainSize()) {
      return this.#seekByHeads(probe, tie, finder, finder.abbreviate, version);
    }
    for (;;) {
      const { keys } = node;
      const at = finder.search(keys, node.start, keys.length, probe, tie);
      if (node.start === 0) {
        this.#arrive(node, NaN, version);
        return at;
      }
      node = node.child(at < 0 ? ~at - 1 : at);
    }
  }

  /**
   * Up to this size, keys stay in the processor's cache, and comparing them is
   * quicker than abbreviating the probe. Long prefixes put it higher.
   */
  #plainSize(): number {
    return this.ops.nodeCapacity ?? 16 * this.reach * this.reach;
  }

  #seekByHeads<P>(
    probe: P,
    tie: Sign,
    finder: Finder<K, P>,
    abbreviate: NonNullable<Finder<K, P>["abbreviate"]>,
    version: number,
  ): number {
    const { reach } = this;
    const out = borrowAbbreviation();
    out.start(reach);
    const isWhole = abbreviate(out, probe) && out.length < reach;
    out.end();
    for (let node = this.root; ;) {
      if (node.hasGaps || node.patience === 0) this.#repair(node);
      if (this.reach !== reach) {
        returnAbbreviation(out);
        return this.#descend(probe, tie, finder, version);
      }
      const { keys, heads, offset } = node;
      let low = node.start;
      let high = keys.length;
      let head = NaN;
      if (heads) {
        const side = out.against(node.prefix, offset);
        if (side === 0) {
          head = out.head(offset);
          const end = high;
          high = low = lowerBound(heads, low, end, head);
          while (high < end && heads[high] === head) high++;
        } else if (side < 0) high = low;
        else low = high;
      }
      let at = ~low;
      if (low < high) {
        if (heads && isWhole && out.length <= offset + HEAD) {
          // The head holds all the rest of the key, so equal heads are equal keys.
          at = tie === 0 ? low : tie === BEFORE ? ~low : ~high;
        } else {
          const extra = 31 - Math.clz32(high - low);
          if (node.patience > 0)
            node.patience = Math.max(0, node.patience - extra);
          at = finder.search(keys, low, high, probe, tie);
        }
      }
      if (node.start === 0) {
        returnAbbreviation(out);
        this.#arrive(node, heads === node.heads ? head : NaN, version);
        return at;
      }
      node = node.child(at < 0 ? ~at - 1 : at);
    }
  }

  #repair(node: TreeNode<K>): void {
    const { version } = this;
    try {
      if (this.ops.abbreviate) repairHeads(node, this.ops.abbreviate);
    } finally {
      // If keys moved meanwhile, heads may have landed beside the wrong ones.
      if (version !== this.version) node.heads = undefined;
      this.reach = Math.max(this.reach, node.offset + HEAD + 1);
    }
  }

  #arrive(leaf: TreeNode<K>, head: number, version: number): void {
    if (version !== this.version) throw changedWhileReading();
    this.leaf = leaf;
    this.head = head;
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

  /** Searches for the gap that has `rank` entries before it. */
  selectGap(rank: number): number {
    this.head = NaN;
    if (rank > 0) return ~(this.select(rank - 1) + 1);
    this.leaf = this.edge(BEFORE);
    return ~0;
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

  insertAt(gap: number, key: K, value: V): void {
    const { leaf } = this;
    const index = ~gap;
    if (index === leaf.keys.length && !leaf.next) this.streak = AFTER;
    else this.streak = index === 0 && !leaf.previous ? BEFORE : 0;
    leaf.insert(index, key, value, this.head);
    this.version++;
    this.root = growAfterInsert(leaf, this.capacity, this.streak === AFTER);
  }

  removeAt(index: number): void {
    this.leaf.remove(index);
    this.version++;
    this.root = this.leaf = shrinkAfterRemove(this.leaf, this.capacity);
  }

  /** Removes the entries at ascending ranks. */
  removeRanks(ranks: readonly number[]): void {
    ranks.forEach((rank, gone) => {
      this.removeAt(this.select(rank - gone));
    });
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
    this.root = this.leaf = TreeNode.leaf(first.items !== undefined);
    while (first.next) first.next.discard();
    first.discard();
    this.version++;
  }

  cursor(): Cursor<K, V> {
    return new TreeCursor(this, false);
  }

  validate(): void {
    validateTree(this, false);
  }
}
