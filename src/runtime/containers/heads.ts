/**
 * A node's heads hold, for each key, the six bytes of its abbreviation that
 * follow the prefix shared by the whole node. A search runs over those numbers
 * and reads keys only where heads tie, which spares it most cache misses.
 *
 * Heads only speed things up. Searches work them out once a node proves busy,
 * so that writes never have to read a key.
 */
import {
  borrowAbbreviation,
  HEAD,
  LONGEST,
  returnAbbreviation,
  type Abbreviation,
} from "./abbreviation.js";
import type { TreeNode } from "./node.js";

type Abbreviate<K> = (out: Abbreviation, key: K) => boolean;

/** The first index in a range whose head is not below `head`. */
export function lowerBound(
  heads: readonly number[],
  low: number,
  high: number,
  head: number,
): number {
  // Strides beat halving here: their cache misses overlap, and they mispredict less.
  while (low + 8 < high && (heads[low + 7] as number) < head) low += 8;
  while (low < high && (heads[low] as number) < head) low++;
  return low;
}

/** A key's head in a node, or NaN if it lacks the node's prefix. */
export function headIn<K>(
  node: TreeNode<K>,
  key: K,
  abbreviate: Abbreviate<K>,
): number {
  const out = abbreviated(key, abbreviate, node.offset + HEAD);
  const fits = out.against(node.prefix, node.offset) === 0;
  const head = fits ? out.head(node.offset) : NaN;
  returnAbbreviation(out);
  return head;
}

/** Fills in a node's missing heads, or works all of them out afresh. */
export function repairHeads<K>(
  node: TreeNode<K>,
  abbreviate: Abbreviate<K>,
): void {
  if (node.patience === 0 || !fillGaps(node, abbreviate)) {
    node.heads = undefined;
    node.hasGaps = false;
    node.patience = -1;
    choosePrefix(node, abbreviate);
    node.heads = Array.from(node.keys, () => NaN);
    node.hasGaps = true;
    // Only a key that was changed after insertion can lack the prefix now.
    if (!fillGaps(node, abbreviate)) node.heads = undefined;
  }
  node.hasGaps = false;
}

function fillGaps<K>(node: TreeNode<K>, abbreviate: Abbreviate<K>): boolean {
  const { keys, heads = [] } = node;
  for (let i = node.start; i < heads.length; i++) {
    if (!Number.isNaN(heads[i])) continue;
    const head = headIn(node, keys[i] as K, abbreviate);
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
