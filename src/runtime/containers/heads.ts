/**
 * A node's heads hold a number for each key. A search runs over those, and reads
 * keys only where they tie, which spares it most cache misses and wrong guesses.
 *
 * At first they are the keys' leads. In a large tree, a node whose leads often tie
 * changes to the six bytes of each abbreviation that follow the prefix that it shares.
 * Heads only speed things up. Searches fill their gaps, so that no write reads a key.
 */
import {
  borrowAbbreviation,
  HEAD,
  LONGEST,
  returnAbbreviation,
  type Abbreviation,
} from "./abbreviation.js";
import type { TreeNode } from "./node.js";
import type { Finder } from "./ops.js";

type Abbreviate<K> = (out: Abbreviation, key: K) => boolean;

/**
 * How many heads are below `head`. There are 16 or 64, of which at least the last
 * is padding. The tests of each round overlap, and none is a branch to mispredict.
 */
export function lowerBound(heads: readonly number[], head: number): number {
  const at = heads as unknown as Record<number, number> &
    Record<15 | 31 | 47, number>;
  let low =
    heads.length === 16
      ? 0
      : 16 * (+(at[15] < head) + +(at[31] < head) + +(at[47] < head));
  low +=
    4 *
    (+((at[low + 3] as number) < head) +
      +((at[low + 7] as number) < head) +
      +((at[low + 11] as number) < head));
  return (
    low +
    +((at[low] as number) < head) +
    +((at[low + 1] as number) < head) +
    +((at[low + 2] as number) < head)
  );
}

/** The first index from `low` whose head is above `head`, given that none is below it. */
export function upperBound(
  heads: readonly number[],
  low: number,
  high: number,
  head: number,
): number {
  while (low + 8 < high && heads[low] === head && heads[low + 7] === head)
    low += 8;
  while (low < high && heads[low] === head) low++;
  return low;
}

/** A key's head in a node, or NaN if it lacks the node's prefix. */
export function headIn<K>(
  node: TreeNode<K>,
  key: K,
  { lead, abbreviate }: Finder<K, K>,
): number {
  if (node.offset === 0 || !abbreviate) return lead ? lead(key) : NaN;
  const out = abbreviated(key, abbreviate, node.offset + HEAD);
  const fits = out.against(node.prefix, node.offset) === 0;
  const head = fits ? out.head(node.offset) : NaN;
  returnAbbreviation(out);
  return head;
}

/** Fills in a node's missing heads, or works all of them out afresh. */
export function repairHeads<K>(
  node: TreeNode<K>,
  ops: Finder<K, K>,
  afresh: boolean,
): void {
  if (afresh || !fillGaps(node, ops)) {
    node.heads = undefined;
    node.hasGaps = false;
    node.patience = -1;
    if (ops.abbreviate) choosePrefix(node, ops.abbreviate);
    node.forgetHeads();
    // Only a key that was changed after insertion can lack the prefix now.
    if (!fillGaps(node, ops)) node.heads = undefined;
  }
  node.hasGaps = false;
}

function fillGaps<K>(node: TreeNode<K>, ops: Finder<K, K>): boolean {
  const { keys, heads = [] } = node;
  for (let i = node.start; i < keys.length && i < heads.length; i++) {
    if (!Number.isNaN(heads[i])) continue;
    const head = headIn(node, keys[i] as K, ops);
    if (Number.isNaN(head)) return false;
    heads[i] = head;
  }
  return true;
}

function choosePrefix<K>(node: TreeNode<K>, abbreviate: Abbreviate<K>): void {
  const { keys } = node;
  const least = keys[Math.min(node.start, keys.length - 1)] as K;
  const first = abbreviated(least, abbreviate, LONGEST);
  const last = abbreviated(keys.at(-1) as K, abbreviate, LONGEST);
  node.offset = first.sharedWith(last);
  node.prefix = first.prefix(node.offset);
  returnAbbreviation(first);
  returnAbbreviation(last);
}

function abbreviated<K>(
  key: K,
  abbreviate: Abbreviate<K>,
  limit: number,
): Abbreviation {
  const out = borrowAbbreviation();
  out.start(limit);
  abbreviate(out, key);
  out.end();
  return out;
}
