/** Byte keys of lists: 2 before each element and 1 at the end, or under `shortlex` a count first. */
import { readCount, writeCount } from "./number.js";
import { readPresence, type Read, type Reader } from "./reader.js";
import { writeByte, type Write } from "./writer.js";

export function writeList<T>(
  bytes: Uint8Array,
  at: number,
  list: readonly T[],
  write: Write<T>,
): number {
  for (const element of list)
    at = write(bytes, writeByte(bytes, at, 2), element);
  return writeByte(bytes, at, 1);
}

export function readList<T>(reader: Reader, read: Read<T>): T[] {
  const list: T[] = [];
  while (readPresence(reader)) list.push(read(reader));
  return list;
}

export function writeListShortlex<T>(
  bytes: Uint8Array,
  at: number,
  list: readonly T[],
  write: Write<T>,
): number {
  at = writeCount(bytes, at, list.length);
  for (const element of list) at = write(bytes, at, element);
  return at;
}

export function readListShortlex<T>(reader: Reader, read: Read<T>): T[] {
  const list: T[] = [];
  for (let left = readCount(reader); left > 0; left--) list.push(read(reader));
  return list;
}

export function toMap<K, V>(entries: readonly (readonly [K, V])[]): Map<K, V> {
  const map = new Map<K, V>();
  for (const [key, value] of entries) {
    // A map can hold the missing key twice: as null, and as undefined.
    map.set(key === null && map.has(key) ? (undefined as K) : key, value);
  }
  return map;
}
