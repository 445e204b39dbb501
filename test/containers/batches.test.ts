/** A constructor sorts a long input, and `clone` appends. Neither may differ from adding one by one. */
import { describe, expect, test } from "vitest";
import { build } from "../support/build.js";
import { familyOf } from "./support/family.js";
import { assertSame, checkInvariants } from "./support/internals.js";
import { Random, times } from "./support/random.js";

const generated = await build(`
types:
  Ints: { fields: { a: int, b: int, c: number }, key: [a, b desc, c] }
  Texts: { fields: { a: string?, b: int, c: number }, key: [a desc nulls first, b, c] }
  Folded: { fields: { a: string, b: int, c: number }, key: [a collate nocase, b] }
`);

const NUMBERS = [
  0,
  -0,
  0.5,
  -0.5,
  NaN,
  Infinity,
  -Infinity,
  2 ** 53,
  2 ** 53 + 2,
  -(2 ** 53),
  1e-300,
  1e300,
];
const TEXTS = [
  "",
  "\0",
  "a",
  "A",
  "a\0",
  "a\x7e",
  "a\x7f",
  "a\uffff",
  "b",
  "abcde",
  "abcdef",
  "abcdefg",
  "abcde\x7f",
  "é",
];

describe.each(["Ints", "Texts", "Folded"])("%s", (name) => {
  const { SortedMap, SortedSet, compare } = familyOf(generated, name);
  const random = new Random(1);
  const number = () =>
    random.below(3) ? random.below(40) - 20 : random.pick(NUMBERS);
  const first = () =>
    name === "Ints"
      ? number()
      : random.pick(name === "Texts" ? [...TEXTS, null] : TEXTS);
  const key = () => ({ a: first(), b: number(), c: random.pick(NUMBERS) });

  test.each([127, 129, 500, 30_000])(
    "%i entries load and clone as they would be set",
    (size) => {
      const entries = times(size, (i) => [key(), i] as const);
      const plain = new SortedMap();
      for (const entry of entries) plain.set(...entry);
      const keys = [...plain.keys()];
      expect(
        keys.every((each, i) => i === 0 || compare(keys[i - 1], each) < 0),
      ).toBe(true);
      assertSame([...new SortedSet(entries.map(([each]) => each))], keys);

      const loaded = new SortedMap(entries.values());
      const maps = [plain, loaded, loaded.clone(), plain.clone()];
      for (const map of maps) checkInvariants(map);
      times(2000, (step) => {
        const probe = key();
        const results = maps.map((map) => [
          map.rank(probe),
          map.get(probe),
          step % 2 ? map.delete(probe) : map.set(probe, step).size,
        ]);
        for (const result of results) assertSame(result, results[0]);
      });
      for (const map of maps) {
        checkInvariants(map);
        assertSame([...map], [...plain]);
      }
    },
  );

  test("a wrong value late in the input is refused", () => {
    expect(
      () => new SortedSet([...times(1000, key), { ...key(), b: "1" }]),
    ).toThrow(`${name}.b`);
  });

  test("a subclass sees every entry", () => {
    let calls = 0;
    class Counting extends SortedMap {
      override set(each, value) {
        calls++;
        return super.set(each, value);
      }
    }
    const { size } = new Counting(times(1000, (i) => [key(), i])).clone();
    expect(calls).toBe(1000 + size);
  });
});
