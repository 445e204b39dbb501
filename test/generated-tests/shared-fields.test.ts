/** Fields that a partial `via` function shares with other terms, and other odd records. */
import { describe, expect, it } from "vitest";
import { withGenerated, writeFiles } from "../support/build.js";
import { runInline } from "./run-inline.js";

const VITEST = { tests: "vitest" } as const;

const FUNCTIONS = `
export const host = (c: string) => new URL(c).host;
export function rgb(c: string): number {
  if (!/^#[0-9a-f]{6}$/i.test(c)) throw new Error("Not a colour.");
  return parseInt(c.slice(1), 16);
}
export const hostIn = (p: { readonly c: string }) => host(p.c);
export function level(k: string): number {
  if (k === "lo") throw new Error("Too low.");
  return k.length;
}`;

const via = (field: string, name = "host", type = "string") =>
  `{ field: ${field}, via: { function: ./c.ts#${name}, type: ${type} } }`;
const RGB = via("c", "rgb", "int");
const EMIT = "emit: [sort, sortedSet, orderBy, bytes]";
const own = (rest: string) =>
  `T: { fields: { c: string, id: int }, ${rest}, ${EMIT} }`;
const nested = (inner: string, type: string, rest: string) =>
  `P: { fields: { c: string, d: int }, key: [${inner}], emit: [] },
   T: { fields: { p: ${type}, l: "P[]" }, ${rest}, ${EMIT} }`;
const project = (types: string) => ({
  "schema.yaml": `{ enums: { K: [lo, mid, hi] }, types: { ${types} } }`,
  "c.ts": FUNCTIONS,
});

/** Types, and an edit that makes them order differently on the shared field. */
const CASES: Record<string, [types: string, from: string, to: string]> = {
  "a plain key and a via ordering": [
    `T: { fields: { c: string }, key: [c], orderings: { byHost: [${via("c")}] } }`,
    "[c]",
    "[c collate codepoint]",
  ],
  "the same, with examples": [
    own(
      `key: [c], orderings: { byHost: [${via("c")}] }, examples: [sorted: [{ c: "https://a.example/" }, { c: "https://b.example/" }]]`,
    ),
    "[c]",
    "[c collate natural]",
  ],
  "a plain term that breaks the via's ties": [
    own(`key: [${via("c")}, c]`),
    ", c]",
    "]",
  ],
  "a via key and a plain ordering": [
    own(`key: [${RGB}], orderings: { byC: [c] }`),
    "[c]",
    "[c desc]",
  ],
  "two orderings and a table": [
    `T: { fields: { c: string, id: int }, key: [id], orderings: { byC: [c], byRgb: [${RGB}] }, emit: [table] }`,
    "[c]",
    "[c collate natural]",
  ],
  "a path into a record with a via": [
    nested(RGB, "P", "key: [p.c, l]"),
    "p.c,",
    "p.c desc,",
  ],
  "a path into a record with a via, and the whole record": [
    nested(RGB, "P", "key: [p.c, l], orderings: { byP: [p] }"),
    "p.c,",
    "p.c desc,",
  ],
  "a record, and a via on a path into it": [
    nested("d, c", "P", `key: [p], orderings: { byHost: [${via("p.c")}] }`),
    "[d, c]",
    "[d desc, c]",
  ],
  "a via on a record, and a path into it": [
    nested(
      "d, c",
      "P",
      `key: [p.c], orderings: { byHost: [${via("p", "hostIn")}] }, examples: [sorted: [{ p: { c: "a://a" } }, { p: { c: "a://b" } }]]`,
    ),
    "[p.c]",
    "[p.c collate codepoint]",
  ],
  "a via on the next field of an optional record": [
    nested(
      "d, c",
      "P?",
      `key: [p.d, ${via("p.c")}], examples: [sorted: [{ p: { d: 1 } }, { p: { d: 2 } }]]`,
    ),
    "[p.d,",
    "[p.d desc,",
  ],
  "an enum that is payload but for a via ordering": [
    `T: { fields: { k: K, id: int }, key: [id], orderings: { byK: [${via("k", "level", "int")}] } }`,
    "byK: [{ field: k,",
    "byK: [{ field: k, direction: desc,",
  ],
  "an enum with a value that the via rejects": [
    `T: { fields: { k: K }, key: [k, ${via("k", "level", "int")}], ${EMIT} }`,
    "[k,",
    "[k desc,",
  ],
};

describe("a field shared with a partial via function", () => {
  it.each(Object.entries(CASES))(
    "passes correct code and fails wrong code: %s",
    async (_, [types, from, to]) => {
      const tests = await withGenerated(
        project(types),
        (generated) => {
          const { failed, todo, passed } = runInline(generated);
          expect({ failed, todo }).toEqual({ failed: {}, todo: [] });
          expect(passed.length).toBeGreaterThan(7);
          return [...generated.files].filter(([name]) =>
            /\.test\.ts$|\/laws\//.test(name),
          );
        },
        VITEST,
      );
      await withGenerated(
        project(types.replace(from, to)),
        (generated) => {
          writeFiles(`${generated.dir}/generated`, tests);
          const { failed } = runInline(generated, /^T.* orders as/);
          expect(Object.values(failed).join()).toContain("Wrong order");
        },
        VITEST,
      );
    },
  );
});

it.each([
  [
    "a union variant with no fields",
    `{ unions: { U: { tag: kind, variants: { none: Empty, some: Full } } },
       types: { Empty: { fields: {} }, Full: { fields: { n: int } }, T: { fields: { u: U } } } }`,
    "EmptyHashMap works",
  ],
  [
    "a field whose name is empty",
    'types: { T: { fields: { "": int, b: string }, emit: [orderBy] } }',
    "orderTBy works",
  ],
])("the tests pass for %s", (_, schema, title) =>
  withGenerated(
    schema,
    (generated) => {
      const { failed, passed } = runInline(generated);
      expect(failed).toEqual({});
      expect(passed.join()).toContain(title);
    },
    VITEST,
  ),
);
