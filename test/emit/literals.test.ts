import { expect, test } from "vitest";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";

const PROJECT = {
  "model.ts": "export interface Row { id: number; note: string }",
  "schema.yaml": `
unions:
  Pet: { tag: kind, variants: { cat: Tag } }
types:
  Tag:
    fields: { id: int, rank: int, note: string }
    key: [id]
    orderings: { byRank: { by: [rank], emit: [sort, priorityQueue, sortedSet] } }
    emit: [sort, hashMap, hashSet, sortedMap, sortedSet, hashMultiSet, sortedMultiSet, hashMultiMap, sortedMultiMap, table, order, bytes]
  Post: { fields: { tag: Tag, more: "Tag[]" }, emit: [hashMap, sortedMap, bytes] }
  Row: { from: ./model.ts#Row, key: [id], emit: [] }`,
};

const EVERY = ["has", "get", "delete"];
const NAVIGATION = ["floor", "ceiling", "lower", "higher", "rank"];
const MULTI = ["has", "count", "getAll", "deleteOne", "deleteAll"];

/** `$` stands for the literal. */
const CALLS = [
  "compareTag($, $)",
  "equalsTag($, $)",
  "hashTag($)",
  "compareTagByRank($, $)",
  "sortTag([$])",
  "toSortedTagByRank([$])",
  "encodeTagKey($)",
  "encodeTagKeyInto($, new Uint8Array(9))",
  "TagOrder.lt($, $)",
  "TagOrder.min($, $)",
  "TagOrder.lowerBound([$], $)",
  "TagOrder.unique([$])",
  "comparePost({ tag: $, more: [$] }, { tag: $, more: [] })",
  'hashPet({ kind: "cat", id: 1, rank: 1, note: "" })',
  'hashRow({ id: 1, note: "" })',
  "new TagHashMap([[$, 1]]).set($, 2).getOrInsert($, 3)",
  "new TagSortedMap([[$, 1]]).getOrInsertComputed($, () => 3)",
  "new TagSortedMap().range({ gte: $, lt: $ })",
  "new TagHashMultiMap([[$, 1]]).add($, 2)",
  "new TagTable([$]).byRank.range({ gt: $ })",
  "new PostHashMap().getByFields($, [$])",
  "new PostSortedMap().getByFields($, [$])",
  "new PostSortedMap().prefix({ tag: $ })",
  "rangePostKey({ tag: $ })",
  ...Object.entries({
    "TagHashMap()": EVERY,
    "TagHashSet()": [...EVERY, "add", "insert"],
    "TagSortedMap()": [...EVERY, ...NAVIGATION],
    "TagSortedSet()": [...EVERY, ...NAVIGATION],
    "TagHashMultiSet()": MULTI,
    "TagSortedMultiSet()": [...MULTI, ...NAVIGATION],
    "TagHashMultiMap()": MULTI,
    "TagSortedMultiMap()": MULTI,
    "TagByRankPriorityQueue()": [...EVERY, "push"],
    "TagTable()": EVERY,
    "TagTable().byRank": NAVIGATION,
  }).flatMap(([made, names]) => names.map((name) => `new ${made}.${name}($)`)),
];

test("a whole record written in place fits wherever a key is taken, and a misspelled one does not", () =>
  withGenerated(PROJECT, (generated) => {
    const calls = [
      ...CALLS.map((call) =>
        call.replaceAll("$", '{ id: 1, rank: 1, note: "" }'),
      ),
      'hashTag({ id: 1, nte: "" })',
    ];
    const usage = [
      ...calls.map((call) => `${call.replace(/^(new )?/, "$1code.")};`),
      'import * as code from "./generated/schema.js";',
    ];
    const refused = compileErrors(generated, usage.join("\n")).map(
      (error) =>
        (error.startsWith("usage") && calls[Number(error.split(":")[1]) - 1]) ||
        error,
    );
    expect(refused).toEqual(calls.slice(-1));
  }));
