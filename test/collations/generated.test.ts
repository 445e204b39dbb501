/** Small cases of faults that hand-written orders often have, through generated code. */
import { beforeAll, describe, expect, test } from "vitest";
import { build } from "../support/build.js";

const SCHEMA = `
collations:
  lowerFirst: [nocase, { alphabet: abcdefghijklmnopqrstuvwxyz }]
  lettersFirst: { alphabet: ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 }
types:
  Pair: { fields: { x: int, y: int } }
  Names: { fields: { first: string, last: string } }
  Read: { fields: { readId: int, offset: int }, key: [readId desc] }
  ReadTag: { fields: { name: string, value: int } }
  Tags: { fields: { it: set<ReadTag> } }
  Groups: { fields: { it: set<set<string>> }, key: [it collate nocase] }
  Digest: { fields: { it: bytes } }
  Score: { fields: { it: int? }, key: [it desc] }
  Unit: { fields: { it: string }, emit: [sort, bytes] }
  Point: { fields: { it: string }, key: [it collate codepoint], emit: [sort, bytes] }
  Backward: { fields: { it: string }, key: [it desc], emit: [sort, bytes] }
  Folded: { fields: { it: string }, key: [it collate nocase] }
  Title: { fields: { it: string }, key: [it collate lowerFirst] }
  Plate: { fields: { it: string }, key: [it collate lettersFirst] }
  Room: { fields: { it: string }, key: [it collate natural] }
  Base: { fields: { it: string }, key: [{ field: it, collation: { locale: en, sensitivity: base } }] }
  Danish: { fields: { it: string }, key: [{ field: it, collation: { locale: da, sensitivity: base } }] }
  Composed: { fields: { it: string }, key: [{ field: it, collation: nocase, normalize: NFC }] }
`;

let exports: Record<string, unknown>;
beforeAll(async () => {
  exports = await build(SCHEMA);
});

function call<Result>(name: string, ...args: unknown[]): Result {
  return (exports[name] as (...args: unknown[]) => Result)(...args);
}

function create<Container>(name: string, items?: unknown[]): Container {
  return new (exports[name] as new (items?: unknown[]) => Container)(items);
}

const wrap = (values: readonly unknown[]) => values.map((it) => ({ it }));

test.each([
  [
    "Title",
    ["Cats", "this thing", "This is a test", "cats", "this is a test"],
    ["cats", "Cats", "this is a test", "This is a test", "this thing"],
  ],
  [
    "Plate",
    ["AAA", "AA0", "AA1", "AAB", "AC1"],
    ["AAA", "AAB", "AA0", "AA1", "AC1"],
  ],
  [
    "Room",
    ["A110", "A100", "A090", "A200", "A50"],
    ["A50", "A090", "A100", "A110", "A200"],
  ],
  ["Score", [null, 1, 2], [2, 1, null]],
])("%s sorts %j", (type, given, sorted) => {
  expect(call(`sort${type}`, wrap(given))).toEqual(wrap(sorted));
});

test.each([
  ["Point", "\uff04", "\u{1f600}"],
  ["Unit", "\u{1f600}", "\uff04"],
  ["Backward", "aa", "a"],
])("%s puts %j before %j, in memory and as bytes", (type, first, second) => {
  const bytes = (it: string) => call<Uint8Array>(`encode${type}Key`, { it });
  expect(call(`compare${type}`, { it: first }, { it: second })).toBe(-1);
  expect(Buffer.compare(bytes(first), bytes(second))).toBe(-1);
});

const tags = [
  { name: "NM", value: 1 },
  { name: "AS", value: 2 },
];
const sets = (...groups: string[][]) =>
  new Set(groups.map((group) => new Set(group)));

test.each([
  ["Folded", "ΟΔΟΣ", "οδοσ"],
  ["Folded", "Straße", "STRASSE"],
  ["Composed", "E\u0301", "é"],
  ["Base", "Straße", "strasse"],
  ["Base", "æ", "ae"],
  ["Base", "ł", "l"],
  ["Base", "あ", "ア"],
  ["Base", "a\u0001b", "ab"],
  ["Danish", "aa", "å"],
  ["Tags", new Set(tags), new Set(structuredClone(tags).reverse())],
  ["Groups", sets(["a", "B"], ["c"]), sets(["C", "c"], ["b", "A"], ["a", "b"])],
])("%s takes %o and %o for one key", (type, x, y) => {
  const [a, b] = wrap([x, y]);
  expect(call(`compare${type}`, a, b)).toBe(0);
  expect(call(`equals${type}`, a, b)).toBe(true);
  expect(call(`hash${type}`, a)).toBe(call(`hash${type}`, b));
  expect(create<Set<object>>(`${type}HashSet`, [a, b]).size).toBe(1);
  expect(create<Set<object>>(`${type}SortedSet`, [a, b]).size).toBe(1);
});

test("a sorted set of pairs orders by both fields", () => {
  const pairs = (...all: number[][]) => all.map(([x, y]) => ({ x, y }));
  const set = create<Set<object>>(
    "PairSortedSet",
    pairs([1, 2], [1, 1], [2, 1], [1, 2]),
  );
  expect([...set]).toEqual(pairs([1, 1], [1, 2], [2, 1]));
});

test("payload makes no key distinct", () => {
  const set = create<
    Set<{ readId: number }> & { insert(read: object): boolean }
  >("ReadSortedSet");
  expect(
    [1, 1, 3].map((readId, offset) => set.insert({ readId, offset })),
  ).toEqual([true, false, true]);
  expect([...set].map((read) => read.readId)).toEqual([3, 1]);
});

describe.each(["HashMap", "SortedMap"])("a %s", (kind) => {
  const mapOf = (type: string, ...keys: object[]) =>
    create<Map<object, number>>(
      type + kind,
      keys.map((key, i) => [key, i + 1]),
    );

  test("does not find bytes by their prefix", () => {
    const map = mapOf("Digest", { it: Buffer.from("test") });
    expect(map.get({ it: Buffer.from("test1") })).toBeUndefined();
    expect(map.get({ it: new TextEncoder().encode("test") })).toBe(1);
  });

  test("finds a nocase key in another case", () => {
    expect(
      mapOf("Folded", { it: "ABC" }, { it: "DEF" }).get({ it: "def" }),
    ).toBe(2);
  });

  test("does not run two strings together", () => {
    expect(
      mapOf("Names", { first: "ab", last: "c" }, { first: "a", last: "bc" })
        .size,
    ).toBe(2);
  });
});
