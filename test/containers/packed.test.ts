import { expect, test } from "vitest";
import type { HashTable } from "../../src/runtime/containers/hash-table.js";
import { build } from "../support/build.js";
import { familyOf, type Key } from "./support/family.js";
import { assertSame, checkInvariants, storeOf } from "./support/internals.js";
import { Random, times } from "./support/random.js";

const generated = await build(`
types:
  One: { fields: { x: int } }
  Two: { fields: { x: int, y: int } }
  Three: { fields: { x: int, y: int, z: int } }
`);

const EDGES = [
  ...[0, -0, 1, -1, 0.5, 1e-300, NaN, Infinity],
  ...[16, 17, 25, 26, 31, 32].flatMap((bits) => [
    2 ** bits - 1,
    2 ** bits,
    -(2 ** bits),
    -(2 ** bits) - 1,
  ]),
];

test.each([
  ["One", ["x"]],
  ["Two", ["x", "y"]],
  ["Three", ["x", "y", "z"]],
])("keys of %s pack alike only if they are equal", (name, fields) => {
  const { HashMap, compare } = familyOf(generated, name);
  const table = storeOf<HashTable<Key, unknown>>(new HashMap());
  const keys = fields.reduce<Key[]>(
    (partial, field) =>
      partial.flatMap((key) =>
        EDGES.map((value) => ({ ...key, [field]: value })),
      ),
    [{}],
  );
  const seen = new Map<number, Key>();
  for (const key of keys) {
    table.find(key);
    const packed = table.missedPacked;
    if (Number.isNaN(packed)) continue;
    assertSame(compare(seen.get(packed) ?? key, key), 0);
    seen.set(packed, key);
  }
  expect(seen.size).toBeGreaterThanOrEqual(5 ** fields.length);
});

test("a large map of keys that pack, and of others, agrees with Map as it grows and shrinks", () => {
  const random = new Random(1);
  const map = new (familyOf(generated, "Two").HashMap)();
  const native = new Map<string, number>();
  const value = (): number =>
    random.below(4) ? random.below(90) : random.pick(EDGES);
  for (const share of [0.9, 0.5, 0.001, 0.9]) {
    times(60_000, (step) => {
      const [x, y] = [value(), value()];
      const text = `${x},${y}`;
      assertSame(
        [map.get({ x, y }), map.getByFields(x, y)],
        [native.get(text), native.get(text)],
      );
      if (random.fraction() < share)
        assertSame(map.set({ x, y }, step).size, native.set(text, step).size);
      else assertSame(map.delete({ x, y }), native.delete(text));
    });
    checkInvariants(map);
  }
  expect(storeOf<HashTable<Key, unknown>>(map).slots.packed).toBeDefined();
});
