/** What generated code tells the trees about a key type. */
import type { Compare, Sign } from "../compare.js";
import type { PrefixTerm } from "../prefix.js";
import type { Abbreviation } from "./abbreviation.js";

/** Values of `tie`: where among equal keys a search ends. */
export const BEFORE = 1;
export const AFTER = -1;

/** How to look for a `P` among sorted keys. */
export interface Finder<K, P> {
  /** Throws on a probe outside its type, which could otherwise match the wrong key. */
  readonly check: ((probe: P) => void) | undefined;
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
  /** See `leadWhole`. */
  readonly lead: ((probe: P) => number) | undefined;
  /** Writes the leading terms that have a form in bytes. Returns whether that is all of them. */
  readonly abbreviate: ((out: Abbreviation, probe: P) => boolean) | undefined;
}

export interface TreeOps<K> extends Finder<K, K> {
  readonly compare: Compare<K>;
  /** Whether its leads are packed. See `isExactLead`. */
  readonly packs?: boolean;
  /** Makes the `SortPlan`. That type would keep a key's ops from serving its record. */
  readonly plan?: () => object;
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

/** A search that serves any type, for paths that are too rare to be worth tuning. */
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

export function finderBy<K, P>(
  compare: (key: K, probe: P) => Sign,
): Finder<K, P> {
  return {
    check: undefined,
    search: searchBy(compare),
    lead: undefined,
    abbreviate: undefined,
  };
}
