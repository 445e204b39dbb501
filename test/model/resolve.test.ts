import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  mayBeMissing,
  orderedType,
  pathsRead,
} from "../../src/values/index.js";
import { fieldsOf, load, termText } from "./support.js";

const FUNCTIONS =
  "export function size(s: string): number { return s.length; }";

/** A term with what the queries say of it. */
function described(term) {
  const [path] = pathsRead(term);
  return {
    ...term,
    path,
    type: orderedType(term),
    optional: mayBeMissing(term),
  };
}

test("fills in the defaults", async () => {
  const model = await load(`
types:
  order-line:
    doc: " One line. "
    fields: { id: int, note: { type: string?, doc: Free text. } }
    orderings:
      by-note: [note]
      plain: { by: [note], ties: keep, emit: [] }
`);
  const record = model.record("OrderLine");
  expect(record.doc).toBe("One line.");
  expect(record.key.record).toBe(record);
  expect(record.key).toMatchObject({
    name: "OrderLine",
    emit: ["sort", "hashMap", "hashSet", "sortedMap", "sortedSet"],
  });
  expect(record.key.terms.map(described)).toMatchObject([
    { type: { kind: "int" }, optional: false, direction: "asc" },
    {
      type: { kind: "string" },
      optional: true,
      nulls: "last",
      path: [{ doc: "Free text." }],
    },
  ]);
  expect(record.orderings).toMatchObject([
    {
      name: "OrderLineByNote",
      label: "by-note",
      emit: ["sort"],
      keepsTies: false,
      unique: false,
    },
    { name: "OrderLinePlain", emit: [], keepsTies: true, terms: { length: 1 } },
  ]);
});

test("a declared name wins over a built-in one in another letter case", async () => {
  const model = await load(`
collations:
  Natural: { alphabet: ba }
types:
  Date: { fields: { day: int } }
  Set: { fields: { n: int } }
  Record:
    fields: { a: Date, b: date, c: DATE, d: Set, e: Set<Set>, f: int??, s: string, t: string }
    key: [s collate Natural, t collate NATURAL]
`);
  const record = model.record("Record");
  expect(fieldsOf(record).slice(0, 6).join(", ")).toBe(
    "a: Date, b: date, c: date, d: Set, e: set<Set>, f: int?",
  );
  expect(record.key.terms.map(termText)).toEqual([
    "s collate alphabet",
    "t collate natural",
  ]);
});

test("an exact field name wins over a path, and over a clause", async () => {
  const model = await load(`
types:
  Inner: { fields: { b: int, c: int, x.y: int, last name: string } }
  Outer:
    fields: { a: Inner?, a.b: int, a.d: Inner, n: int, n desc: int }
    key: [a.b, a.c desc, a.x.y, a.d.b, a.last name collate nocase, n desc, n]
`);
  const { terms } = model.record("Outer").key;
  expect(
    terms.map(described).map(({ path }) => path.map(({ name }) => name)),
  ).toEqual([
    ["a.b"],
    ["a", "c"],
    ["a", "x.y"],
    ["a.d", "b"],
    ["a", "last name"],
    ["n desc"],
    ["n"],
  ]);
  expect(terms.filter((term) => term.direction === "desc")).toEqual([terms[1]]);
  expect(terms.map((term) => Number(mayBeMissing(term))).join("")).toBe(
    "0110100",
  );
});

test("levels are flattened, and may name collations that come later", async () => {
  const model = await load(`
collations:
  outer: [inner, { locale: sv, numeric: true }]
  inner: [nocase, only]
  only: [natural]
types:
  A: { fields: { s: string }, key: [{ field: s, collation: outer, normalize: nfkc }] }
`);
  expect(model.record("A").key.terms[0]).toMatchObject({
    normalize: "NFKC",
    collation: {
      name: "outer",
      kind: "levels",
      levels: [
        { kind: "nocase" },
        { kind: "natural", name: "only" },
        { kind: "locale", locale: "sv", options: { numeric: true } },
      ],
    },
  });
});

test("via sets the term's type, and may sit on an unknown field", async () => {
  const model = await load({
    "f.ts": "export const size = (x: unknown) => typeof x;",
    "schema.yaml": `
types:
  A:
    fields: { x: unknown }
    key: [{ field: x, collation: nocase, via: { function: f.ts#size, type: string? } }]`,
  });
  const file = path.join(model.dir, "f.ts");
  expect(model.record("A").key.terms.map(described)).toMatchObject([
    {
      type: { kind: "string" },
      optional: true,
      value: { function: { file, name: "size" } },
    },
  ]);
  expect(model.inputs).toContain(file);
});

test("a tag is text, unless the variant's own field says otherwise", async () => {
  const model = await load(`
enums: { Two: { doc: Just two., values: [2] } }
unions:
  U: { tag: v, variants: { 1: Plain, 2: Numbered, true: Flagged, none: Empty } }
types:
  Plain: { fields: { next: U? } }
  Numbered: { fields: { v: Two } }
  Flagged: { fields: { v: boolean } }
  Empty: {}
`);
  const variants = model.modules[0]?.unions[0]?.variants;
  expect(variants?.map(({ tag }) => tag)).toEqual(["1", 2, true, "none"]);
});

test("a file that is imported along two ways is read once", async () => {
  const model = await load({
    "schema.yaml": `
imports: [./b.yaml, lib\\common.json, ./link/common.json]
types: { A: { fields: { b: B, m: Money, s: string }, key: [s collate loose] } }`,
    "b.yaml":
      "imports: [lib/common.json]\ntypes: { B: { fields: { m: Money } } }",
    "lib/common.json": JSON.stringify({
      collations: { loose: "nocase" },
      types: { Money: { fields: { cents: "int" } } },
    }),
    link: { linkTo: "lib" },
  });
  expect(model.modules.map(({ stem }) => stem)).toEqual([
    "b",
    path.join("lib", "common"),
    "schema",
  ]);
  expect(model.inputs).toEqual(model.modules.map(({ file }) => file));
  expect(model.modules[2]?.imports).toHaveLength(2);
  expect(model.record("A").key.terms.map(termText)).toEqual([
    "s collate nocase",
  ]);
});

describe("the tie-break drops a key term only if it can break no tie", () => {
  const via = "{ field: s, via: { function: ./f.ts#size, type: int } }";
  const nfc = (collation: string) =>
    `{ field: s, normalize: NFC, collation: ${collation} }`;
  const sv = (sensitivity: string) =>
    `{ field: s, collation: { locale: sv, sensitivity: ${sensitivity} } }`;

  test.each([
    ["s desc", "s", "dropped"],
    ["s collate natural", "s collate nocase", "dropped"],
    ["s collate naturalNocase", "s collate nocase", "dropped"],
    ["s collate asciiNocase", "s collate nocase", "dropped"],
    ["{ field: s, collation: [nocase, codepoint] }", "s", "dropped"],
    ["s", nfc("nocase"), "dropped"],
    [nfc("codeunit"), nfc("nocase"), "dropped"],
    [sv("base"), sv("base"), "dropped"],
    [via, via, "dropped"],
    ["s collate nocase", "s", "kept"],
    ["s collate nocase", "s collate asciiNocase", "kept"],
    ["s collate semver", "s collate nocase", "kept"],
    ["s collate nocase", "{ field: s, collation: [nocase, semver] }", "kept"],
    [nfc("codeunit"), "s", "kept"],
    ["s collate nocase", nfc("nocase"), "kept"],
    [sv("base"), sv("accent"), "kept"],
    [via, "s", "kept"],
    ["s", via, "kept"],
    ["inner", "inner.payload", "kept"],
    ["inner.id", "inner", "kept"],
  ])("by %s, key %s: %s", async (own, key, outcome) => {
    const model = await load({
      "f.ts": FUNCTIONS,
      "schema.yaml": `
types:
  Inner: { fields: { id: int, payload: int }, key: [id] }
  A: { fields: { s: string, inner: Inner }, key: [${key}], orderings: { by: [${own}] } }`,
    });
    const {
      key: { terms },
      orderings: [ordering],
    } = model.record("A");
    expect(ordering?.terms.slice(1)).toEqual(outcome === "kept" ? terms : []);
  });
});
