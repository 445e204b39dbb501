/** The tests of one schema must fail on the code of another that differs in one detail. */
import { expect, test } from "vitest";
import { runInline } from "../generated-tests/run-inline.js";
import { withGenerated, writeFiles } from "../support/build.js";

const VITEST = { tests: "vitest" } as const;

const files = (term: string) => ({
  "schema.yaml": `
enums: { Tag: [de] }
unions: { U: { tag: kind, variants: { p: P, q: P } } }
types:
  P: { fields: { a: int, b: int }, emit: [] }
  Name: { of: string, key: [this collate natural], emit: [] }
  T:
    fields: { s: string, t: string?, u: string?, n: int?, list: "int[]", set: set<P>, pair: "tuple<int, int>", either: U, name: Name, at: date }
    key: [n]
    emit: []
    orderings:
      by: { ties: keep, emit: [], ${term.includes("$") ? "params: { locale: string, other: Tag }," : ""} by: [${term}] }`,
});

test.each([
  ['"coalesce(t, u)"', '"coalesce(u, t)"'],
  ['"coalesce(t, u, s)"', '"coalesce(t, s)"'],
  ['"coalesce(n, 7)"', '"coalesce(n, 8)"'],
  ["\"coalesce(nullif(t, ''), s)\"", '"coalesce(t, s)"'],
  [
    "\"nullif(s, 'none') collate nocase\"",
    "\"nullif(s, 'NONE') collate nocase\"",
  ],
  ['"nullif(n, 0)"', "n"],
  ["length(s)", "s collate shortlex"],
  ["length(set)", "set"],
  ["length(list) desc", "length(list)"],
  ["{ field: s, pin: [x, y] }", "{ field: s, pin: [y, x] }"],
  ["{ field: s, pin: [x], direction: desc }", "s desc"],
  ["{ field: n, pin: [77] }", "{ field: n, pin: [78] }"],
  ["pair.1, pair.0", "pair"],
  ["either.a", "either.b"],
  ["either.kind", "either.kind desc"],
  ["name", "name.this"],
  ["s collate decimal", "s collate natural"],
  ["s collate instant", "s collate codepoint"],
  [
    "{ field: s, via: { method: trim, type: string } }",
    "{ field: s, via: { method: toLowerCase, type: string } }",
  ],
  [
    "{ field: at, via: { method: getUTCDay, type: int } }",
    "{ field: at, via: { method: getUTCDate, type: int } }",
  ],
  [
    "{ field: s, collation: { locale: $locale } }",
    "{ field: s, collation: { locale: $other } }",
  ],
])("%s is told from %s", async (tested, built) => {
  const only = /^TBy orders as/;
  const tests = await withGenerated(
    files(tested),
    (generated) => {
      expect(runInline(generated, only).passed).toHaveLength(1);
      return generated.files.get("schema.test.ts");
    },
    VITEST,
  );
  await withGenerated(
    files(built),
    (generated) => {
      writeFiles(`${generated.dir}/generated`, [["schema.test.ts", tests]]);
      expect(Object.values(runInline(generated, only).failed)).toEqual([
        expect.stringContaining("Wrong order"),
      ]);
    },
    VITEST,
  );
});
