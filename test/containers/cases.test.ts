import { describe, expect, test } from "vitest";
import { build } from "../support/build.js";
import { familyOf, MAPS, MULTISETS, SETS, viewOf } from "./support/family.js";

const generated = await build(`
types:
  Pair: { fields: { a: int, b: int } }
  ReadTag:
    fields: { readId: int, offset: int }
    key: [readId desc]
  Cluster: { fields: { tags: set<ReadTag> } }
  Blob: { fields: { data: bytes } }
  Word: { fields: { text: string }, key: [text collate nocase] }
  Halves: { fields: { left: string, right: string } }
  Note:
    fields: { note: int, time: int }
    key: [note]
    emit: [hashMultiSet, sortedMultiSet]
  Job:
    fields: { id: string, score: int }
    key: [id]
    orderings:
      byScore: { by: [score], emit: [priorityQueue] }
  Cell:
    fields: { id: int, value: int }
    key: [id]
    emit: [table]
    orderings:
      byValue: [value]
`);

const family = (name: string) => familyOf(generated, name);

test("pairs sort by their first field, then their second", () => {
  const pairs = (...all: number[][]) => all.map(([a, b]) => ({ a, b }));
  const set = new (family("Pair").SortedSet)(
    pairs([1, 2], [1, 1], [2, 1], [1, 2]),
  );
  expect([...set]).toEqual(pairs([1, 1], [1, 2], [2, 1]));
});

describe.each(SETS)("a %s", (kind) => {
  const tags = [1, 1, 3].map((readId, offset) => ({ readId, offset }));

  test("tells elements apart by key, not by payload", () => {
    const set = new (family("ReadTag")[kind])();
    expect(tags.map((tag) => set.insert(tag))).toEqual([true, false, true]);
    const [first, , third] = tags;
    expect([...set]).toEqual(
      kind === "SortedSet" ? [third, first] : [first, third],
    );
  });

  test("does not take a prefix of bytes for the whole", () => {
    const blob = (text: string) => ({ data: new TextEncoder().encode(text) });
    const set = new (family("Blob")[kind])([blob("test")]);
    expect([set.has(blob("test1")), set.has(blob("test"))]).toEqual([
      false,
      true,
    ]);
  });

  test("keeps the boundary between two strings", () => {
    const halves = [
      { left: "ab", right: "c" },
      { left: "a", right: "bc" },
    ];
    expect(new (family("Halves")[kind])(halves).size).toBe(2);
  });

  test("takes the same tags in another order for one key", () => {
    const { HashSet, SortedSet } = family("ReadTag");
    const sets = [
      new Set(tags),
      new HashSet(tags.toReversed()),
      new SortedSet(tags),
    ];
    expect(
      new (family("Cluster")[kind])(sets.map((set) => ({ tags: set }))).size,
    ).toBe(1);
  });
});

test.each(MAPS)("a %s ignores case, and keeps the first spelling", (kind) => {
  const map = new (family("Word")[kind])([
    [{ text: "ABC" }, 1],
    [{ text: "DEF" }, 2],
  ]);
  expect([map.get({ text: "def" }), map.getByFields("def")]).toEqual([2, 2]);
  expect([...map.set({ text: "abc" }, 3)][0]).toEqual([{ text: "ABC" }, 3]);
});

test.each(MULTISETS)("a %s deletes the oldest of equal elements", (kind) => {
  const notes = new (family("Note")[kind])(
    [60, 62, 60].map((note, time) => ({ note, time })),
  );
  expect(notes.deleteOne({ note: 60 })).toBe(true);
  expect(notes.getAll({ note: 60 })).toEqual([{ note: 60, time: 2 }]);
});

test("a queue replaces an entry that is pushed again", () => {
  const queue = new (family("JobByScore").PriorityQueue)();
  for (const [score, id] of [
    [5, "a"],
    [1, "b"],
    [1, "c"],
    [0, "a"],
  ])
    queue.push({ score, id });
  expect(
    [queue.pop(), queue.pop(), queue.pop(), queue.pop()].map((job) => job?.id),
  ).toEqual(["a", "b", "c", undefined]);
});

test("a table is looked up by one field and ordered by another", () => {
  const table = new (family("Cell").Table)(
    [5, 2, 10].map((value, i) => ({ id: i + 1, value })),
  );
  expect(table.get({ id: 2 })).toEqual({ id: 2, value: 2 });
  expect(Array.from(viewOf(table, "byValue"), ({ id }) => id)).toEqual([
    2, 1, 3,
  ]);
});
