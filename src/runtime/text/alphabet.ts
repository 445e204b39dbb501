/** `alphabet`: the listed characters in their order, then all others by code point. */
import type { Compare } from "../compare.js";
import { compareCounts, rankedKey, splitsPair } from "./units.js";

export interface AlphabetOrder {
  readonly compare: Compare<string>;
  readonly sortKey: (text: string) => string;
  /** The index of a listed code point; for any other, itself plus the number listed. */
  readonly rank: (codePoint: number) => number;
  /** The inverse of `rank`. */
  readonly codePointOf: (rank: number) => number;
}

/** `alphabet` holds no code point twice. */
export function alphabetOrder(alphabet: string): AlphabetOrder {
  const listed = Array.from(alphabet, (text) => text.codePointAt(0) ?? 0);
  const indexes = new Map(listed.map((point, index) => [point, index]));
  const lookUp = (point: number): number =>
    indexes.get(point) ?? listed.length + point;
  const asciiRanks = Int32Array.from({ length: 0x80 }, (_, unit) =>
    lookUp(unit),
  );
  const rank = (point: number): number =>
    point < 0x80 ? (asciiRanks[point] ?? 0) : lookUp(point);
  const rankAt = (text: string, index: number): number =>
    index < text.length ? rank(text.codePointAt(index) ?? 0) : -1;
  return {
    compare: (a, b) => {
      if (a === b) return 0;
      const length = Math.min(a.length, b.length);
      let i = 0;
      while (i < length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
      if (splitsPair(a, i) || splitsPair(b, i)) i--;
      return compareCounts(rankAt(a, i), rankAt(b, i));
    },
    sortKey: (text) => rankedKey(text, rank),
    rank,
    codePointOf: (position) => listed[position] ?? position - listed.length,
  };
}
