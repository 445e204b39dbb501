/** Whatever a schema calls things stays text, and gives working code. */
import { expect, test } from "vitest";
import { readHeader, writeHeader } from "../../src/code/header.js";
import { FEATURES } from "../../src/schema/vocabulary.js";
import { load, withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";

const EVERYTHING = JSON.stringify(FEATURES.filter((each) => each !== "page"));

const FIELDS = [
  ...[
    "first-name",
    "class",
    "__proto__",
    "constructor",
    "a",
    "key",
    "hash",
    "2nd",
    "größe",
  ],
  ...[
    'say "hi"',
    "back\\slash",
    "*/",
    "${x}",
    "{{x}}",
    "line\u2028break",
    "a.b",
    "f(x)?",
  ],
];

test("types may shadow globals and the names of support code", () => {
  const names =
    "Record Date Map Set Pick Iterable Uint8Array ReadonlySet ReadonlyMap Array Number Int Nocase Prefix Reader Order HashMap Hash Promise Error Object Symbol T V K class";
  const types = names
    .split(" ")
    .map(
      (name) =>
        `  ${name}: { fields: { at: date, raw: bytes?, ids: set<int>, n: number, s: "map<string, int>" }, orderings: { inSql: { by: [at, raw], ties: keep, emit: [sql] } }, emit: ${name === "Hash" ? "[]" : EVERYTHING.replace(',"sql"', "")} }`,
    );
  return withGenerated(`types:\n${types.join("\n")}`, (generated) => {
    expect(compileErrors(generated)).toEqual([]);
    const { compareDate, compareNumber, compareClass } = load(generated);
    const value = (time: number) => ({
      at: new Date(time),
      ids: new Set(),
      n: 0,
      s: new Map(),
    });
    for (const compare of [compareDate, compareNumber, compareClass]) {
      expect(compare(value(1), value(2))).toBe(-1);
    }
  });
});

test.each(["string", "string?"])("a %s field may have any name", (type) => {
  const fields = FIELDS.map((name) => `      ${JSON.stringify(name)}: ${type}`);
  const schema = `types:\n  Odd:\n    emit: ${EVERYTHING}\n    fields:\n${fields.join("\n")}`;
  return withGenerated(schema, (generated) => {
    expect(compileErrors(generated)).toEqual([]);
    const odd = load(generated);
    const base = Object.fromEntries(FIELDS.map((name) => [name, "m"]));
    for (const name of FIELDS) {
      const later = { ...base, [name]: "z" };
      expect(odd.compareOdd(base, later), name).toBe(-1);
      expect(odd.orderOddBy(`${name} desc`)(base, later), name).toBe(1);
      expect(Object.entries(odd.decodeOddKey(odd.encodeOddKey(later)))).toEqual(
        Object.entries(later),
      );
    }
  });
});

test("an absent field is missing even if every object inherits its name", () =>
  withGenerated(
    `types: { Odd: { fields: { toString: int?, __proto__: int? } } }`,
    (generated) => {
      const { equalsOdd, hashOdd, compareOdd } = load(generated);
      const nulls = JSON.parse('{ "toString": null, "__proto__": null }');
      expect(equalsOdd({}, nulls)).toBe(true);
      expect(hashOdd({})).toBe(hashOdd(nulls));
      expect(compareOdd({ toString: 1 }, {})).toBe(-1);
    },
  ));

test("docs, enum values and alphabets cannot end a comment or a string", () => {
  const text = JSON.stringify('lib/*/x " \\ ` \u202E\u2028\n@ts-ignore');
  const schema = `
enums: { Kind: [${text}, "'"] }
types:
  Doc:
    doc: ${text}
    fields: { kind: { type: Kind, doc: ${text} }, name: string }
    key: [kind, { field: name, collation: { alphabet: '*/"\\' } }]`;
  return withGenerated(schema, (generated) => {
    expect(compileErrors(generated)).toEqual([]);
    expect(generated.files.get("schema.ts")).not.toMatch(
      /\u202E|\u2028|\* @ts-ignore/,
    );
    const first = { kind: JSON.parse(text), name: "" };
    expect(load(generated).compareDoc(first, { kind: "'", name: "" })).toBe(-1);
  });
});

test.each([
  "../schemas/a b.yaml",
  './we"ird\n\u2028@ts-nocheck.yaml',
  "./größe.json",
])("the header carries the path %j on one line", (schema) => {
  const header = writeHeader({ schema });
  expect(header.split(/[\n\u2028]/)).toHaveLength(3);
  expect(readHeader(header.replaceAll("\n", "\r\n"))).toEqual({ schema });
});
