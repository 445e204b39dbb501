/** However a schema is saved or spelt, it means the same. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { SchemaError } from "../../src/schema/diagnostics.js";
import {
  failure,
  fieldsOf,
  load,
  meaningOf,
  problemsOf,
  termText,
  type Files,
} from "../model/support.js";

const CLEAN = `
types:
  Post:
    fields:
      id: int
      rubrik_å: string?
      votes: map<string, int>
    key: [rubrik_å desc collate asciiNocase, { field: id, nulls: first }]
    emit: [sort, hashMap]
  Page:
    fields:
      id: int
      rubrik_å: string
`;

const JSONC = `{
\t"$schema": "./node_modules/keygen-ts/keygen.schema.json", // for the editor
\t"version": 1,
\t"enums": null,
\t"types": {
\t\t/* first */ "Post": {
\t\t\t"doc": null,
\t\t\t"fields": { "id": "int", "rubrik_\\u00e5": "string?", "votes": "map<string,int>", },
\t\t\t"key": ["rubrik_å desc collate asciiNocase", { "field": "id", "nulls": "first" },],
\t\t\t"emit": ["hashMap", "sort", "sort"]
\t\t},
\t\t"Page": { "fields": { "id": { "type": "int" }, "rubrik_å": "string" } },
\t},
}`;

const SPELLINGS: Record<string, Files> = {
  "CRLF and a byte-order mark": `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`,
  "UTF-16": { "schema.yaml": Buffer.from(CLEAN, "utf16le") },
  "document markers": `%YAML 1.1\n---${CLEAN}...\n---\n# the end\n`,
  "JSON with comments and trailing commas": { "schema.json": JSONC },
  "other letter case": CLEAN.replace(
    /\b(types|fields?|key|int|string|map|desc|collate|asciiNocase|nulls|first|emit|sort|hashMap)\b/g,
    (word) => word.toUpperCase(),
  ),
  "anchors, merge keys and braces": `
types:
  Post:
    fields: { <<: &shared { id: &id int, rubrik_å: string }, rubrik_å: string?, votes: map<string, int> }
    key: [rubrik_å desc collate asciiNocase, { field: id, nulls: first }]
    emit: [sort, hashMap]
    orderings:
  Page:
    fields:
      <<: [{ id: *id }, { id: date }, *shared]
`,
};

test.each(Object.entries(SPELLINGS))("%s", async (_, files) => {
  expect(meaningOf(await load(files))).toEqual(meaningOf(await load(CLEAN)));
});

test.each(["", "%YAML 1.1\n---"])(
  "names and text stay as they are written %j",
  async (start) => {
    const model = await load(`${start}
collations:
  norwegian: { locale: no, caseFirst: false }
  digits: { alphabet: 0123456789 }
enums:
  Answer: [yes, no, null, true, ~]
  Version: [1.0, 1.10, 2]
  Agent: [007, 8]
  Status: [200, -1, 2.5, "404", other]
types:
  Row:
    doc: 1.0
    fields: { no: int, null: int, 1.0: int, 007: int, 2: int, 1: int, __proto__: int }
    key: [007, null desc, 1.0, __proto__]
  __proto__:
    fields: { constructor: Row }
`);
    const [module] = model.modules;
    expect(module?.collations).toMatchObject([
      { locale: "no", options: { caseFirst: "false" } },
      { alphabet: "0123456789" },
    ]);
    expect(module?.enums.map(({ values }) => values)).toEqual([
      ["yes", "no", "null", "true", "~"],
      ["1.0", "1.10", "2"],
      ["007", "8"],
      [200, -1, 2.5, "404", "other"],
    ]);
    const row = model.record("Row");
    expect(row.doc).toBe("1.0");
    expect(row.fields.map(({ name }) => name).join(" ")).toBe(
      "no null 1.0 007 2 1 __proto__",
    );
    expect(row.key.terms.map(termText)).toEqual([
      "007",
      "null desc",
      "1.0",
      "__proto__",
    ]);
    expect(fieldsOf(model.record("__proto__"))).toEqual(["constructor: Row"]);
  },
);

test("a number in JSON is a number, and a locale has one spelling", async () => {
  const { modules } = await load({
    "schema.json":
      '{ "enums": { "E": [2.0, 1e3, "3"] }, "collations": { "c": { "locale": " DE-at" } } }',
  });
  expect(modules).toMatchObject([
    { enums: [{ values: [2, 1000, "3"] }], collations: [{ locale: "de-AT" }] },
  ]);
});

test.each<[Files, string]>([
  ["```yaml\ntypes: {}\n```", "Markdown code fence"],
  [{ "schema.json": '{\n<<<<<<< ours\n"types": {}\n}' }, "merge conflict"],
  [{ "schema.json": "{ “types”: {} }" }, "curly quotes"],
  ["version:\u00a01\ntypes: {}", "special space"],
  [
    "types:\n\u00a0\u00a0A: {}",
    '"\\u{a0}\\u{a0}A" begins or ends with an invisible',
  ],
])("names what pasting left in %j", async (files, cause) => {
  expect((await failure(load(files))).message).toContain(cause);
});

const laughs = Array.from(
  { length: 30 },
  (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`,
);
const towers = Array.from(
  { length: 70 },
  (_, i) => `a${i + 1}: &a${i + 1} [*a${i}]`,
);
const chain = Array.from({ length: 70 }, (_, i) => `  c${i}: c${i + 1}`);

test.each<[string, Files, string]>([
  ["size", `#${" ".repeat(4 * 2 ** 20)}`, "larger than the limit of 4 MiB"],
  ["nested brackets", "[".repeat(1e6), "deeper than the limit of 64"],
  ["nested blocks", "- ".repeat(1e5), "deeper than the limit of 64"],
  [
    "nested JSON",
    { "schema.json": "[".repeat(1e6) },
    "1:65: nesting is deeper",
  ],
  [
    "nesting through aliases",
    `a0: &a0 x\n${towers.join("\n")}`,
    "deeper than the limit of 64",
  ],
  [
    "alias expansion",
    `a0: &a0 x\n${laughs.join("\n")}`,
    "aliases expand to more than",
  ],
  [
    "a long text repeated",
    `a: &a ${"x".repeat(1e6)}\nb: [${"*a, ".repeat(99)}]`,
    "aliases expand",
  ],
  [
    "a chain of collations",
    `collations:\n${chain.join("\n")}\n  c70: nocase`,
    "deeper than the limit",
  ],
  [
    "an alias in its own anchor",
    "types: &a { A: *a }",
    "inside its own anchor",
  ],
  [
    "a tag that would swallow text",
    "types: { A: { doc: !important note } }",
    "is not supported",
  ],
  [
    "binary content",
    "types:\n  A\0: { fields: { id: int } }",
    "2:4: the file holds a NUL",
  ],
])("refuses %s", async (_, files, message) => {
  expect(await problemsOf(files)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ["schema.yaml", SPELLINGS["anchors, merge keys and braces"] as string],
  ["schema.json", JSONC],
])(
  "a damaged %s loads or gives placed problems, and never crashes",
  async (name, text) => {
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.constantFrom(
        "",
        ...'[]{}:,"&*-?#<>|!\n',
        ": ",
        "[]",
        "{}",
        "null",
        "<<: ",
      ),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(edit, { minLength: 1, maxLength: 3 }),
        async (edits) => {
          const damaged = edits.reduce(
            (result, [at, cut, put]) =>
              result.slice(0, at) + put + result.slice(at + cut),
            text,
          );
          await load({ [name]: damaged }).catch((error: unknown) => {
            if (!(error instanceof SchemaError)) throw error;
            for (const { place, sourceLine } of error.diagnostics) {
              expect(sourceLine).toBe(damaged.split("\n")[place.line - 1]);
              expect(place.column).toBeGreaterThan(0);
            }
          });
        },
      ),
      { seed: 1, numRuns: 400 },
    );
  },
);
