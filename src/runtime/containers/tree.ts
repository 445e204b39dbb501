import type { Sign } from "../compare.js";
import {
  Abbreviation,
  borrowAbbreviation,
  HEAD,
  LEAD,
  returnAbbreviation,
} from "./abbreviation.js";
import { copyLeaves, leafOf } from "./build.js";
import { entriesWhere, type Cursor } from "./cursor.js";
import { changedWhileReading } from "./errors.js";
import { lowerBound, repairHeads, upperBound } from "./heads.js";
import { isExactLead } from "./lead.js";
import { NO_NODE, SMALL_TREE, TreeNode } from "./node.js";
import { AFTER, BEFORE, type Finder, type TreeOps } from "./ops.js";
import { growAfterInsert, shrinkAfterRemove } from "./rebalance.js";
import type { UniqueStore } from "./store.js";
import { TreeCursor } from "./tree-cursor.js";
import { validateTree } from "./validate-tree.js";

/** Fewer keys than this are quicker to insert than to sort. */
const BATCH = 128;

type Build = <K, V>(
  tree: Tree<K, V>,
  keys: K[],
  values: V[] | undefined,
) => TreeNode<K>;

/**
 * A B+tree that counts its entries. A search leaves its result in `leaf`, and
 * returns an index there, or `~index` for the gap before that index.
 */
export class Tree<K, V> implements UniqueStore<K, V> {
  readonly ops: TreeOps<K>;
  readonly hasValues: boolean;
  root: TreeNode<K> = NO_NODE;
  leaf: TreeNode<K> = NO_NODE;
  /** The head in `leaf` of what was last searched for, or NaN. */
  head: number = NaN;
  /** Changes whenever entries move. */
  version = 0;
  /** More bytes than any node reads of an abbreviation. */
  reach: number = LEAD + HEAD + 1;
  /** `BEFORE` or `AFTER` while new keys keep arriving at that end of the tree. */
  streak = 0;
  /** Given only by those that load batches, so that a bundle of others needs no sort. */
  readonly #build: Build | undefined;

  constructor(ops: TreeOps<K>, hasValues: boolean, build?: Build) {
    this.#build = build;
    this.ops = ops;
    this.hasValues = hasValues;
  }

  get capacity(): number {
    const { nodeCapacity, lead } = this.ops;
    return (
      nodeCapacity ?? (this.root.count >= SMALL_TREE ? 63 : lead ? 15 : 31)
    );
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
        this.#arrive(
          leaf,
          leaf.offset === 0 && ops.lead ? ops.lead(key) : NaN,
          version,
        );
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
    const lead = finder.lead === undefined ? NaN : finder.lead(probe);
    for (let node = this.root; ;) {
      const { heads } = node;
      if (
        node.offset !== 0 ||
        node.hasGaps ||
        (node.patience === 0 && this.#isLarge())
      ) {
        return this.#seekByHeads(probe, tie, finder, lead, version);
      }
      let at: number;
      if (heads === undefined || Number.isNaN(lead)) {
        at = searchIn(node, finder, node.start, node.keys.length, probe, tie);
      } else {
        const first = lowerBound(heads, lead);
        if (heads[first] !== lead) at = ~first;
        else if (tie === 0 && this.ops.packs && isExactLead(lead)) at = first;
        else at = searchTies(node, first, finder, probe, tie);
      }
      if (node.start === 0) {
        this.#arrive(node, lead, version);
        return at;
      }
      node = node.child(at < 0 ? ~at - 1 : at);
    }
  }

  /**
   * Up to this size, keys stay in the processor's cache, and comparing them is
   * quicker than abbreviating the probe. Long prefixes put it higher.
   */
  #isLarge(): boolean {
    const plain = this.ops.nodeCapacity ?? 16 * this.reach * this.reach;
    return this.root.count > plain && this.ops.abbreviate !== undefined;
  }

  /** As `#descend`, through nodes of any kind. */
  #seekByHeads<P>(
    probe: P,
    tie: Sign,
    finder: Finder<K, P>,
    lead: number,
    version: number,
  ): number {
    let out: Abbreviation | undefined;
    let reach = 0;
    let isWhole = false;
    for (let node = this.root; ;) {
      const afresh = node.patience === 0 && this.#isLarge();
      if (afresh || node.hasGaps) this.#repair(node, afresh);
      if (node.offset > 0 && reach !== this.reach && finder.abbreviate) {
        out ??= borrowAbbreviation();
        reach = this.reach;
        out.start(reach);
        isWhole = finder.abbreviate(out, probe) && out.length < reach;
        out.end();
      }
      const { keys, heads, offset } = node;
      let low = node.start;
      let high = keys.length;
      let head = offset === 0 ? lead : NaN;
      if (heads && out && offset > 0 && offset + HEAD < reach) {
        const side = out.against(node.prefix, offset);
        if (side === 0) head = out.head(offset);
        else if (side < 0) high = low;
        else low = high;
      }
      let isSure = false;
      if (heads && !Number.isNaN(head)) {
        low = Math.max(low, lowerBound(heads, head));
        high = upperBound(heads, low, high, head);
        // The head holds all the rest of the key, so equal heads are equal keys.
        isSure =
          offset > 0 &&
          isWhole &&
          (out as Abbreviation).length <= offset + HEAD;
      }
      let at = ~low;
      if (low < high && isSure)
        at = tie === 0 ? low : tie === BEFORE ? ~low : ~high;
      else if (low < high) at = searchIn(node, finder, low, high, probe, tie);
      if (node.start === 0) {
        if (out) returnAbbreviation(out);
        this.#arrive(node, heads === node.heads ? head : NaN, version);
        return at;
      }
      node = node.child(at < 0 ? ~at - 1 : at);
    }
  }

  #repair(node: TreeNode<K>, afresh: boolean): void {
    const { version } = this;
    try {
      repairHeads(node, this.ops, afresh);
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
    this.version++;
    if (leaf === NO_NODE) {
      this.root = this.leaf = leafOf(this, [key], [value], [this.head]);
      return;
    }
    // Among a few keys, a new one is often at an end by chance, and leads find it as quickly.
    if (leaf === this.root && leaf.heads !== undefined) this.streak = 0;
    else if (index === leaf.keys.length && !leaf.next) this.streak = AFTER;
    else this.streak = index === 0 && !leaf.previous ? BEFORE : 0;
    leaf.insert(index, key, value, this.head);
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
    this.root = this.leaf = NO_NODE;
    while (first.next) first.next.discard();
    if (first !== NO_NODE) first.discard();
    this.version++;
  }

  copyFrom(other: this): boolean {
    this.root = this.leaf = copyLeaves(other);
    this.reach = other.reach;
    this.version++;
    return true;
  }

  /** Input that is in order is quickest one key at a time. */
  get wantsBatch(): boolean {
    return this.streak === 0 && this.size >= BATCH && this.#build !== undefined;
  }

  addBatch(keys: K[], values: V[] | undefined): void {
    if (keys.length === 0) return;
    const root = (this.#build as Build)(this, keys, values);
    this.clear();
    this.root = this.leaf = root;
  }

  cursor(): Cursor<K, V> {
    return new TreeCursor(this, false);
  }

  validate(): void {
    validateTree(this, false);
  }
}

/** Searches the keys that have the same head as the one at `first`, which may be padding. */
function searchTies<K, P>(
  node: TreeNode<K>,
  first: number,
  finder: Finder<K, P>,
  probe: P,
  tie: Sign,
): number {
  const heads = node.heads as number[];
  const low = Math.max(first, node.start);
  return searchIn(
    node,
    finder,
    low,
    upperBound(heads, low, node.keys.length, heads[first] as number),
    probe,
    tie,
  );
}

/** Each comparison that the heads leave to do tries the node's patience. */
function searchIn<K, P>(
  node: TreeNode<K>,
  finder: Finder<K, P>,
  low: number,
  high: number,
  probe: P,
  tie: Sign,
): number {
  if (high - low > 1 && node.patience > 0)
    node.patience = Math.max(0, node.patience - 31 + Math.clz32(high - low));
  return finder.search(node.keys, low, high, probe, tie);
}
