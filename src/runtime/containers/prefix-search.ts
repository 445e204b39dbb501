/** Searches a tree of `PrefixNode`s. */
import type { Sign } from "../compare.js";
import { isExactPrefix } from "./key-prefix.js";
import { NormalizedKey, PADDING, PREFIX_BYTES } from "./normalized-key.js";
import type { Finder, TreeOps } from "./ops.js";
import type { KeyPrefixes, PrefixNode } from "./prefix-node.js";
import { descendByComparing, type Tree } from "./tree.js";

export type PrefixFinder<K, P> = Finder<K, P> & KeyPrefixes<P>;

/** What a finder's `seek` calls. It is short, so that the engine compiles a copy into each. */
export function descendByPrefix<K, P>(
  tree: Tree<K, unknown>,
  probe: P,
  tie: Sign,
  finder: PrefixFinder<K, P>,
): number {
  finder.check?.(probe);
  const prefix = finder.keyPrefix?.(probe) as number;
  for (let node = tree.root as PrefixNode<K>; ;) {
    const { prefixes } = node;
    if (
      prefixes === undefined ||
      node.offset !== 0 ||
      node.hasGaps ||
      (node.budget === 0 && isLarge(tree))
    )
      return descendNormalized(tree, probe, tie, finder, prefix);
    let at = countBelow(prefixes, prefix);
    if (prefixes[at] !== prefix) at = ~at;
    else if (!(tie === 0 && finder.packs && isExactPrefix(prefix)))
      at = searchTies(node, finder, at, prefix, probe, tie);
    if (node.start === 0) {
      tree.leaf = node;
      tree.prefix = prefix;
      return at;
    }
    node = node.child(at < 0 ? ~at - 1 : at);
  }
}

/** The same, for a finder without `keyPrefix`. */
export function descendByText<K, P>(
  tree: Tree<K, unknown>,
  probe: P,
  tie: Sign,
  finder: PrefixFinder<K, P>,
): number {
  if (!isLarge(tree)) return descendByComparing(tree, probe, tie, finder);
  finder.check?.(probe);
  return descendNormalized(tree, probe, tie, finder, NaN);
}

/** The descent through nodes in any state. `first` is what `keyPrefix` gave. */
function descendNormalized<K, P>(
  tree: Tree<K, unknown>,
  probe: P,
  tie: Sign,
  finder: PrefixFinder<K, P>,
  first: number,
): number {
  let out: NormalizedKey | undefined;
  for (let node = tree.root as PrefixNode<K>; ;) {
    const afresh = node.budget === 0 && isLarge(tree);
    if (afresh || node.hasGaps) repairNode(tree, node, afresh);
    if (node.offset > 0 && !(out && node.offset + PREFIX_BYTES < out.limit))
      out = NormalizedKey.of(
        probe,
        finder.normalize,
        reachOf(tree as never),
        out,
      );
    const { keys, prefixes, offset } = node;
    const bytes =
      offset > 0 && offset + PREFIX_BYTES < (out?.limit ?? 0) && out;
    const side = bytes ? bytes.against(node.common, offset) : 0;
    let prefix = offset === 0 ? first : NaN;
    if (bytes && side === 0) prefix = bytes.prefixAt(offset);
    let at: number;
    if (side !== 0) at = ~(side < 0 ? node.start : keys.length);
    else if (!prefixes || Number.isNaN(prefix) || node.hasGaps)
      at = searchTies(node, finder, 0, NaN, probe, tie);
    else {
      at = countBelow(prefixes, prefix);
      if (prefixes[at] !== prefix) at = ~at;
      else if (!(bytes && tie === 0 && bytes.endsBy(offset + PREFIX_BYTES)))
        at = searchTies(node, finder, at, prefix, probe, tie);
    }
    if (node.start === 0) {
      out?.release();
      tree.leaf = node;
      tree.prefix = prefixes === node.prefixes ? prefix : NaN;
      return at;
    }
    node = node.child(at < 0 ? ~at - 1 : at);
  }
}

/** More bytes than any node reads of a normalized key. */
function reachOf(tree: Tree<unknown, unknown>): number {
  return Math.max(tree.offset, PADDING) + PREFIX_BYTES + 1;
}

/**
 * Up to this size, keys stay in the processor's cache, and comparing them is
 * quicker than normalizing the probe. Long common prefixes put it higher.
 */
function isLarge<K>(tree: Tree<K, unknown>): boolean {
  const reach = reachOf(tree as never);
  return tree.root.count > (tree.ops.nodeCapacity ?? 16 * reach * reach);
}

function repairNode<K>(
  tree: Tree<K, unknown>,
  node: PrefixNode<K>,
  afresh: boolean,
): void {
  const { version } = tree;
  try {
    node.repair(tree.ops as TreeOps<K> & KeyPrefixes<K>, afresh);
  } finally {
    // If keys moved meanwhile, prefixes may have landed beside the wrong ones.
    if (version !== tree.version) node.dropPrefixes();
    tree.offset = Math.max(tree.offset, node.offset);
  }
}

/** Compares the keys from `first` on that have this prefix, or all if it is NaN, and counts that against the node's budget. */
function searchTies<K, P>(
  node: PrefixNode<K>,
  finder: Finder<K, P>,
  first: number,
  prefix: number,
  probe: P,
  tie: Sign,
): number {
  const { keys, prefixes } = node;
  const low = Math.max(first, node.start);
  let high = keys.length;
  if (prefixes && !Number.isNaN(prefix)) {
    let end = low;
    while (end + 8 < high && prefixes[end + 7] === prefix) end += 8;
    while (end < high && prefixes[end] === prefix) end++;
    high = end;
  }
  if (high - low > 1 && node.budget > 0)
    node.budget = Math.max(0, node.budget - 31 + Math.clz32(high - low));
  return finder.search(keys, low, high, probe, tie);
}

/**
 * How many prefixes are below `prefix`. There are 16 or 64, of which at least the last
 * is padding. The tests of each round overlap, and none is a branch to mispredict.
 */
function countBelow(prefixes: readonly number[], prefix: number): number {
  const at = prefixes as unknown as Record<number, number> &
    Record<15 | 31 | 47, number>;
  let low =
    prefixes.length === 16
      ? 0
      : 16 * (+(at[15] < prefix) + +(at[31] < prefix) + +(at[47] < prefix));
  low +=
    4 *
    (+((at[low + 3] as number) < prefix) +
      +((at[low + 7] as number) < prefix) +
      +((at[low + 11] as number) < prefix));
  return (
    low +
    +((at[low] as number) < prefix) +
    +((at[low + 1] as number) < prefix) +
    +((at[low + 2] as number) < prefix)
  );
}
