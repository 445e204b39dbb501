/** What generated code tells the trees about a key type. */
import type { Compare, Sign } from "../compare.js";
import type { PrefixTerm } from "../prefix.js";
import type { StoreOps } from "./store.js";

/** Values of `tie`: where among equal keys a search ends. */
export const BEFORE = 1;
export const AFTER = -1;

/** How to look for a `P` among sorted keys. */
export interface Finder<K, P> {
  /** Throws on a probe outside its type, which could otherwise match the wrong key. */
  readonly check?: (probe: P) => void;
  /**
   * The index of a key that equals `probe`, or `~index` of where it would be.
   * An equal key counts as `tie` against the probe, so only 0 finds it.
   */
  readonly search: (
    keys: readonly K[],
    low: number,
    high: number,
    probe: P,
    tie: Sign,
  ) => number;
  /** The layer that checks the probe and descends a `Tree`, in code of its own. */
  readonly seek?: (tree: never, probe: P, tie: Sign) => number;
}

export interface TreeOps<K> extends Finder<K, K>, StoreOps {
  readonly compare: Compare<K>;
  /** The layer for input that is in order: `placeInOrder`. */
  readonly place?: (tree: never, key: K, tie: Sign) => number;
  /** The root of a tree that has no entry, which decides the class of its nodes. */
  readonly emptyRoot?: object;
  /** The most keys in a node, from 4 to 63. Tests make it tiny, to reach every path with few keys. */
  readonly nodeCapacity?: number;
}

export interface SortedOps<K> extends TreeOps<K> {
  /** With `count`, reads only that many terms. */
  readonly check: (key: K, count?: number) => void;
  readonly terms: readonly PrefixTerm[];
  /** Compares by the first `count` terms, and reads no others. */
  readonly compareLeading: (a: K, b: K, count: number) => Sign;
}

/** A search that serves any type, for paths that are not worth tuning. */
export function searchBy<K, P>(
  compare: (key: K, probe: P) => Sign,
): Finder<K, P>["search"] {
  return (keys, low, high, probe, tie) => {
    while (low < high) {
      const middle = (low + high) >>> 1;
      const sign = compare(keys[middle] as K, probe) || tie;
      if (sign === 0) return middle;
      if (sign < 0) low = middle + 1;
      else high = middle;
    }
    return ~low;
  };
}
