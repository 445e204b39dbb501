/** Each folder in cases/ holds a schema with mistakes, and what keygen says about it. */
import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadModel } from "../../src/model/load.js";
import { formatDiagnostic } from "../../src/schema/diagnostics.js";
import { failure, problemsOf, ROOT } from "./support.js";

const CASES = path.join(ROOT, "test/model/cases");

test.each(readdirSync(CASES))("%s", async (name) => {
  const dir = path.join(CASES, name);
  const schemas = readdirSync(dir)
    .filter((file) => file.startsWith("schema."))
    .map((file) => path.join(dir, file));
  const { diagnostics } = await failure(loadModel(schemas, (file) => file));
  const report = diagnostics.map((each) => formatDiagnostic(each, dir));
  expect(diagnostics.filter(({ hint }) => !hint)).toEqual([]);
  await expect(`${report.join("\n\n")}\n`).toMatchFileSnapshot(
    path.join(dir, "expected.txt"),
  );
});

test("a file that does not parse hides nothing in the others", async () => {
  const problems = await problemsOf({
    "a/schema.yaml": "types: [",
    "b/schema.yaml":
      "imports: [../a/schema.yaml]\ntypes: { B: { fields: { a: A }, key: [b] } }",
    "c/schema.json": '{ "type": {} }',
  });
  expect(problems).toEqual([
    expect.stringMatching(/^1:9: invalid YAML/),
    '2:39: B has no field "b"',
    '1:3: unknown property "type"',
  ]);
});

test("a mistake inside an anchor is reported once", async () => {
  const schema = "types:\n  A: &shared { fields: { a: nit } }\n  B: *shared";
  expect(await problemsOf(schema)).toEqual(['2:29: unknown type "nit"']);
});

test("a broken source file or tsconfig is reported where it is broken", async () => {
  const problems = await problemsOf({
    "schema.yaml": "types: { A: { from: ./a.ts#A } }",
    "a.ts": "export interface A {\n  id: string;",
    "tsconfig.json":
      '{ "extends": "@no/such-config", "compilerOptions": { "lib": ["es2022"] } }',
  });
  expect(problems).toEqual([
    "2:14: syntax error: '}' expected.",
    "1:14: invalid tsconfig: File '@no/such-config' not found.",
  ]);
});

test("an optional mark on a field's name is refused, unless the name is quoted", async () => {
  const schema = 'types:\n  A:\n    fields:\n      a?: int\n      "b?": int';
  expect(await problemsOf(schema)).toEqual([
    '4:7: the field would be named "a?", and not be optional',
  ]);
});

test("a refused option of a locale is the only mistake in its collation", async () => {
  const schema = "collations: { a: { locale: sv, numeric: maybe } }";
  expect(await problemsOf(schema)).toEqual([
    '1:41: expected true or false, found "maybe"',
  ]);
});
