import { describe, expect, test } from "vitest";
import { build } from "../support/build.js";
import { familyOf, MAPS, type Key } from "./support/family.js";
import { setNodeCapacity } from "./support/internals.js";
import { Random, times } from "./support/random.js";

const generated = await build({
  "half.ts": "export const half = (n: number): number => Math.floor(n / 2);",
  "schema.yaml": `
types:
  Row:
    fields: { dept: string, floor: "int?", desk: int }
    key: [dept collate nocase, floor desc, desk]
    emit: [sortedSet, sortedMultiSet, table]
  Address: { fields: { city: string, zip: int }, emit: [] }
  User:
    fields: { address: "Address?", constructor: int, class: int }
    key:
      - address.city
      - { field: constructor, via: { function: ./half.ts#half, type: int } }
      - class
`,
});
const Row = familyOf(generated, "Row");
const User = familyOf(generated, "User");
setNodeCapacity(new Row.SortedSet(), 4);

const random = new Random(1);
const rows = times(200, (desk) => ({
  dept: random.pick(["ops", "OPS", "op", "opsx", "dev"]),
  floor: random.pick([1, 2, null, undefined]),
  desk,
})).sort(Row.compare);

describe.each(["SortedSet", "SortedMultiSet", "Table"] as const)(
  "prefixes of a %s",
  (kind) => {
    const container = new Row[kind](rows);
    const ops = rows.filter(({ dept }) => dept.toLowerCase() === "ops");

    test.each<[Key, Key[]]>([
      [{}, rows],
      [{ dept: "Ops" }, ops],
      [{ dept: "none" }, []],
      [{ dept: "ops", floor: 2 }, ops.filter(({ floor }) => floor === 2)],
      [{ dept: "ops", floor: null }, ops.filter(({ floor }) => !floor)],
      [{ dept: "ops", floor: undefined }, ops.filter(({ floor }) => !floor)],
      [{ ...ops[3] }, ops.slice(3, 4)],
    ])("%j", (prefix, expected) => {
      expect([...container.prefix(prefix)]).toEqual(expected);
      expect([...container.prefix(prefix, { reverse: true })]).toEqual(
        expected.toReversed(),
      );
    });

    test.each<[unknown, RegExp]>([
      [{ dept: "ops", desk: 1 }, /gives desk must also give floor/],
      [{ floor: 1 }, /gives floor must also give dept/],
      [{ floor: null }, /gives floor must also give dept/],
    ])("%j is refused at once", (prefix, message) => {
      expect(() => container.prefix(prefix as Key)).toThrow(TypeError);
      expect(() => container.prefix(prefix as Key)).toThrow(message);
    });
  },
);

test("a prefix query sees changes made while it runs", () => {
  const set = new Row.SortedSet(rows);
  for (const row of set.prefix({ dept: "ops" })) {
    set.delete(row);
    if (row.floor === 2) set.add({ ...row, floor: 0 });
  }
  expect(set.size).toBe(
    rows.filter(({ dept }) => dept.toLowerCase() !== "ops").length,
  );
});

describe("dotted paths and via", () => {
  const users: Key[] = [
    { address: { city: "Oslo", zip: 1 }, constructor: 2, class: 0 },
    { address: { city: "Oslo", zip: 2 }, constructor: 4, class: 0 },
    { constructor: 2, class: 0 },
  ];

  test("a prefix has the shape of the key", () => {
    const set = new User.SortedSet(users);
    const oslo = { address: { city: "Oslo" } };
    expect([...set.prefix(oslo)]).toEqual(users.slice(0, 2));
    expect([...set.prefix({ ...oslo, constructor: 5 })]).toEqual([users[1]]);
    expect([...set.prefix({ address: null })]).toEqual([users[2]]);
  });

  test.each(MAPS)(
    "getByFields of a %s takes what is at the end of each path",
    (kind) => {
      const map = new User[kind](users.map((user, i) => [user, i]));
      expect([
        map.getByFields("Oslo", 5, 0),
        map.getByFields(undefined, 3, 0),
        map.getByFields("Oslo", 6, 0),
      ]).toEqual([1, 2, undefined]);
    },
  );
});
