/** What the byte-key jobs share: the keys that ordered-binary can also order. */
import type { Key } from "ordered-binary";
import { foldCase } from "../../src/runtime/text/nocase.js";
import type { Job } from "../harness.js";
import { SHAPES } from "../shapes/index.js";

/** As its users write keys: a lone field bare, a descending number negated, text folded first. */
const KEYS: Readonly<Record<string, (row: never) => Key>> = {
  ints: (row: { x: number; y: number; z: number }) => [row.x, row.y, row.z],
  mixed: (row: { dept: string; at: Date; name: string }) => [
    row.dept,
    -row.at.getTime(),
    row.name,
  ],
  floats: (row: { lat: number; lon: number }) => [row.lat, row.lon],
  urls: (row: { url: string }) => row.url,
  nocase: (row: { name: string }) => foldCase(row.name),
};

export function orderedBinaryKey(shape: string): (row: object) => Key {
  return KEYS[shape] as (row: object) => Key;
}

export const BYTE_JOB = {
  shapes: SHAPES.filter(({ name }) => name in KEYS),
  inputs: ["random"],
  sizes: [100_000],
} satisfies Partial<Job>;

/** The two formats differ, so what must agree is the order into which they put the keys. */
export function orderOf(keys: readonly Uint8Array[]): number[] {
  return keys
    .map((key, place) => ({ key, place }))
    .sort((a, b) => Buffer.compare(a.key, b.key))
    .map(({ place }) => place);
}
