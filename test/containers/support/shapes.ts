/** Key types that reach every path of the containers, and awkward values for them. */
import { EVERY_CONTAINER, type Key } from "./family.js";
import type { Random } from "./random.js";

const NUMBERS = [
  ...[0, -0, NaN, Infinity, -Infinity, 0.5, -0.5, 1e300, -1e300, 5e-324],
  ...[12, 20, 28, 31, 53].flatMap((bits) =>
    [-1, -0.5, 0, 1].flatMap((near) => [2 ** bits + near, -(2 ** bits) - near]),
  ),
];

const PIECES = [
  ...["", "a", "A", "b", "\0", "~", "\x7f", "\x80", "ß", "ss", "1", "01", "10"],
  ...["\u3ffe", "\u3fff", "\u4000", "\uffff", "\ud800", "😀"],
];

const STEMS = [
  "",
  "https://example.org/docs/",
  "x".repeat(243),
  "x".repeat(300),
];

const number = (random: Random): number =>
  random.below(2) ? random.pick(NUMBERS) : random.below(9) - 4;

const text = (random: Random): string =>
  random.pick(PIECES) + random.pick(PIECES);

const maybe = (random: Random, value: unknown): unknown =>
  random.pick([null, undefined, value, value, value]);

export interface Shape {
  readonly name: string;
  /** The key's fields and their types, in the key's order. */
  readonly fields: Readonly<Record<string, string>>;
  readonly key: string;
  /** The fields' values. */
  make(random: Random): unknown[];
}

export const SHAPES: readonly Shape[] = [
  {
    name: "Ints",
    fields: { x: "int", y: "int" },
    key: "[x, y desc]",
    make: (random) => [number(random), number(random)],
  },
  {
    name: "Floats",
    fields: { x: "number?", at: "date" },
    key: "[x desc nulls first, at]",
    make: (random) => [maybe(random, number(random)), new Date(number(random))],
  },
  {
    name: "Mixed",
    fields: { dept: "string", level: "Level?", on: "boolean", name: "string" },
    key: "[dept desc collate nocase, level, on desc, name collate natural]",
    make: (random) => [
      random.pick(PIECES),
      maybe(random, random.pick(["junior", "senior", "staff"])),
      random.below(2) === 0,
      random.pick(PIECES),
    ],
  },
  {
    name: "Paths",
    fields: { path: "string" },
    key: "[path]",
    make: (random) => [random.pick(STEMS) + text(random)],
  },
  {
    name: "Inexact",
    fields: { big: "bigint", list: "int[]" },
    key: "[big desc, list]",
    make: (random) => [
      random.pick([0n, 2n ** 70n, -(2n ** 70n)]) + BigInt(random.below(5)),
      [random.below(5), random.below(5)].slice(random.below(3)),
    ],
  },
  {
    name: "Names",
    fields: { name: "string", floor: "int" },
    key: "[name collate base, floor]",
    make: (random) => [text(random), random.below(3)],
  },
];

export const SHAPES_SCHEMA = `
enums:
  Level: [junior, senior, staff]
collations:
  base: { locale: en, sensitivity: base }
types:
${SHAPES.map(
  ({ name, fields, key }) => `
  ${name}:
    fields: ${JSON.stringify({ ...fields, note: "int" })}
    key: ${key}
    emit: ${EVERY_CONTAINER}`,
).join("")}
`;

export function makeKey(shape: Shape, random: Random): Key {
  const values = shape.make(random);
  const entries = Object.keys(shape.fields).map((name, i) => [name, values[i]]);
  return { ...Object.fromEntries(entries), note: random.below(1000) };
}
