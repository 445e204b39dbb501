/** Calls that users write without thinking, which the generated types must admit. */
import { expect, test } from "vitest";
import { runInline } from "../generated-tests/run-inline.js";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";

const PROJECT = {
  "model.ts": "export interface Row { 0: string; id: number }",
  "schema.yaml": `
types:
  Tag: { fields: { name: string, uses: int }, key: [name], emit: [hashSet, sortedSet, hashMap, order, bytes] }
  Post: { fields: { tags: set<Tag>, votes: "map<Tag, int>" }, emit: [] }
  Row: { from: ./model.ts#Row, emit: [sortedMap] }`,
};

const USAGE = `
import * as code from "./generated/schema.js";
declare const tags: code.Tag[];
const votes = new code.TagHashMap<number>();
export const posts: code.Post[] = [
  { tags: new Set(tags), votes: new Map(tags.map((tag) => [tag, 1])) },
  { tags: new code.TagHashSet(tags), votes },
  { tags: new code.TagSortedSet(tags), votes },
];
posts.map((post) => new code.TagHashSet(post.tags).union(post.tags));
code.encodeTagKey(code.TagOrder.min(...tags)) satisfies Uint8Array<ArrayBuffer>;
new code.RowSortedMap().prefix({ 0: "a" });
`;

test.each(["lib.es2022.d.ts", "lib.esnext.d.ts"])(
  "they compile under %s",
  (lib) =>
    withGenerated(PROJECT, (generated) => {
      expect(compileErrors(generated, USAGE, { lib: [lib] })).toEqual([]);
    }),
);

test("payload may point in circles", () =>
  withGenerated(
    `
types:
  Org: { fields: { id: string, boss: Person }, key: [id], emit: [sort, table, orderBy] }
  Person:
    fields: { id: string, org: Org }
    key: [org.id, id]
    orderings: { byOrg: [org desc] }`,
    (generated) => {
      const { passed, failed } = runInline(generated);
      expect(failed).toEqual({});
      expect(passed.length).toBeGreaterThan(15);
      expect(compileErrors(generated)).toEqual([]);
    },
    { tests: "vitest" },
  ));
