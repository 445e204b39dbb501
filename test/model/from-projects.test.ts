import { execFileSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { withGenerated } from "../support/build.js";
import { failure, fieldsOf, load, ROOT, type Loaded } from "./support.js";

function tsconfig(compilerOptions: object, rest: object = {}): string {
  return JSON.stringify({
    compilerOptions: { lib: ["es2022"], ...compilerOptions },
    ...rest,
  });
}

function inputsOf({ dir, inputs }: Loaded): string[] {
  return inputs.map((file) =>
    path.relative(dir, file).replaceAll(path.sep, "/"),
  );
}

test("follows path aliases, extended configs and workspace packages", async () => {
  const model = await load({
    "base.json": tsconfig({
      module: "nodenext",
      paths: { "@/*": ["./app/src/*"] },
    }),
    "app/tsconfig.json": '{ "extends": "../base.json" /* shared */, }',
    "app/schema.yaml": `
types:
  Order: { from: "@/order#Order" }
  Money: { from: "@acme/money#Money", key: [cents] }`,
    "app/src/order.ts": `
import type { Money } from "@acme/money";
import type { Id } from "@/id.js";
export interface Order { id: Id; total: Money; at: Instant }`,
    "app/src/id.ts": "export type Id = bigint;",
    "app/src/globals.d.ts": "type Instant = Date;",
    "app/src/unrelated.ts": "export {};",
    "money/package.json":
      '{ "name": "@acme/money", "version": "1.0.0", "exports": "./index.ts" }',
    "money/tsconfig.json": tsconfig({ paths: { "@/*": ["./lib/*"] } }),
    "money/index.ts": 'export * from "@/money";',
    "money/lib/money.ts":
      "export interface Money { cents: number; code: string }",
    "node_modules/@acme/money": { linkTo: "money" },
  });
  const order = model.record("Order");
  expect(fieldsOf(order)).toEqual(["id: bigint", "total: Money", "at: date"]);
  expect(order.fields[1]?.type).toMatchObject({
    decl: { module: { stem: expect.any(String) } },
  });
  expect(order.from?.file).toBe(path.join(model.dir, "app/src/order.ts"));
  expect(model.record("Money").from?.file).toBe("@acme/money");
  expect(inputsOf(model)).toEqual([
    "app/schema.yaml",
    "app/src/globals.d.ts",
    "app/src/id.ts",
    "app/src/order.ts",
    "app/tsconfig.json",
    "base.json",
    "money/index.ts",
    "money/lib/money.ts",
    "money/tsconfig.json",
    "node_modules/@acme/money/package.json",
  ]);
});

test("takes the aliases of the referenced config that holds the file", async () => {
  const references = [
    { path: "./tsconfig.node.json" },
    { path: "./tsconfig.app.json" },
  ];
  const model = await load({
    "tsconfig.json": JSON.stringify({ files: [], references }),
    "tsconfig.node.json": tsconfig({}, { include: ["vite.config.ts"] }),
    "tsconfig.app.json": tsconfig(
      { paths: { "~/*": ["./src/*"] } },
      { include: ["src"] },
    ),
    "vite.config.ts": "export {};",
    "schema.yaml": "types: { A: { from: src/a.ts#A }, B: { from: ~/b#B } }",
    "src/a.ts": 'import type { Id } from "~/b"; export interface A { id: Id }',
    "src/b.ts": "export type Id = string; export interface B { id: Id }",
  });
  expect(fieldsOf(model.record("A"))).toEqual(["id: string"]);
  expect(fieldsOf(model.record("B"))).toEqual(["id: string"]);
});

test("a nested type uses only the records of its own schema and that one's imports", async () => {
  const model = await load({
    "tsconfig.json": tsconfig({}),
    "model.ts": `
export interface Tag { a: string; b: string }
export interface Near { tag: Tag }
export interface Far { tag: Tag }`,
    "tags/schema.yaml": "types: { Label: { from: ../model.ts#Tag, key: [b] } }",
    "near/schema.yaml":
      "imports: [../tags/schema.yaml]\ntypes: { Near: { from: ../model.ts#Near } }",
    "far/schema.yaml": "types: { Far: { from: ../model.ts#Far } }",
  });
  expect(fieldsOf(model.record("Near"))).toEqual(["tag: Label"]);
  expect(fieldsOf(model.record("Far"))).toEqual(["tag: Tag"]);
});

test("files that are still to be written count as inputs", async () => {
  const { inputs } = await failure(
    load({
      "tsconfig.json": tsconfig({}),
      "schema.yaml":
        "imports: [later.yaml]\ntypes: { A: { from: ./a.ts#A }, B: { from: ./b.ts#B } }",
      "a.ts":
        'import type { Id } from "./id.js"; export interface A { id: Id }',
    }),
  );
  expect(inputs.map((file) => path.basename(file))).toEqual(
    expect.arrayContaining([
      "later.yaml",
      "a.ts",
      "b.ts",
      "id.ts",
      "tsconfig.json",
    ]),
  );
});

const VIA = `
types:
  A:
    fields: { s: string }
    key: [{ field: s, via: { function: ./f.ts#size, type: int } }]`;

test("a via function may be re-exported", async () => {
  const model = await load({
    "tsconfig.json": tsconfig({}),
    "schema.yaml": VIA,
    "f.ts": 'export { length as size } from "./g.js";',
    "g.ts": "export const length = (s: string) => s.length;",
  });
  const file = path.join(model.dir, "f.ts");
  expect(model.record("A").key.terms[0]?.value.function).toEqual({
    file,
    name: "size",
  });
});

test.each([
  ["a plain via", VIA, false],
  ["from", "types: { A: { from: ./f.ts#A } }", true],
])("whether ts-morph is loaded for %s", async (_, schema, expected) => {
  const files = {
    "tsconfig.json": tsconfig({ types: [] }),
    "schema.yaml": schema,
    "f.ts":
      "export interface A { s: string }\nexport function size(s: string): number { return s.length; }",
  };
  const url = pathToFileURL(path.join(inject("dist"), "model/load.js"));
  const script = `
    import { createRequire } from "node:module";
    import { loadModel } from ${JSON.stringify(url)};
    await loadModel([process.argv[1]], () => "schema");
    const loaded = Object.keys(createRequire(${JSON.stringify(url)}).cache);
    console.log(loaded.some((file) => file.includes("ts-morph")));`;
  const output = await withGenerated(files, ({ dir }) =>
    execFileSync(
      process.execPath,
      ["--input-type=module", "-e", script, path.join(dir, "schema.yaml")],
      { cwd: ROOT, encoding: "utf8" },
    ),
  );
  expect(output.trim()).toBe(String(expected));
});
