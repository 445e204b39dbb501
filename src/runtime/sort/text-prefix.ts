/**
 * Writes a string's key prefix: bytes that never contradict its collation. A lesser string
 * has lesser or equal bytes, however they are cut short or padded with zeros, and equal
 * strings have equal bytes. It writes from `at`, over zeros, and never at or beyond `limit`.
 */
export type WritePrefix = (
  text: string,
  bytes: Uint8Array,
  at: number,
  limit: number,
) => void;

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

/** For the order of code units. */
export const writeUnits: WritePrefix = (text, bytes, at, limit) => {
  for (let i = 0, { length } = text; i < length && at < limit; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0xff) bytes[at++] = unit;
    else at = writeUnit(unit, bytes, at, limit);
  }
};

/** For any collation that has a sort key. */
export function sortKeyPrefix(sortKey: (text: string) => string): WritePrefix {
  return (text, bytes, at, limit) => {
    writeUnits(sortKey(text), bytes, at, limit);
  };
}
