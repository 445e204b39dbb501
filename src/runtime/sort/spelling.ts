import type { Compare } from "../compare.js";
import type { Direction } from "./work.js";

/**
 * Spells a string in bytes that never contradict its collation: a lesser string
 * has lesser or equal bytes, however they are cut short or padded with zeros,
 * and equal strings have equal bytes. Ties are left to `compare`.
 */
export interface Spelling {
  /** Writes from `at`, over zeros, and never at or beyond `limit`. */
  write(text: string, bytes: Uint8Array, at: number, limit: number): void;
  /** Whether ASCII is spelled as itself. */
  readonly plain?: boolean;
}

export type ReadText<T> = (row: T) => string | null | undefined;

export interface TextOptions extends Direction {
  /** Ascending. */
  readonly compare: Compare<string>;
  readonly spelling: Spelling;
}

/** The strings of some rows. A missing one is empty. */
export interface Texts<T> {
  readonly rows: readonly T[];
  /** The index of each row. */
  readonly order: Int32Array;
  readonly read: ReadText<T>;
}

export function textAt<T>(
  { rows, order, read }: Texts<T>,
  place: number,
): string {
  return read(rows[order[place] as number] as T) ?? "";
}

/** Latin-1 takes one byte, and any other code unit three. Returns the next place. */
export function writeUnit(
  unit: number,
  bytes: Uint8Array,
  at: number,
  limit: number,
): number {
  if (unit < 0xff) {
    bytes[at] = unit;
    return at + 1;
  }
  bytes[at] = 0xff;
  if (at + 1 < limit) bytes[at + 1] = unit >> 8;
  if (at + 2 < limit) bytes[at + 2] = unit;
  return at + 3;
}

export function writeUnits(
  text: string,
  bytes: Uint8Array,
  at: number,
  limit: number,
): void {
  for (let i = 0, { length } = text; i < length && at < limit; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0xff) bytes[at++] = unit;
    else at = writeUnit(unit, bytes, at, limit);
  }
}

export const codeunitSpelling: Spelling = { write: writeUnits, plain: true };

/** For any collation that has a sort key. */
export function sortKeySpelling(
  sortKey: (text: string) => string,
  traits: Omit<Spelling, "write"> = {},
): Spelling {
  return {
    ...traits,
    write(text, bytes, at, limit) {
      writeUnits(sortKey(text), bytes, at, limit);
    },
  };
}
