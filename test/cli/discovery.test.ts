import { symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { SchemaError } from "../../src/index.js";
import { project, schema } from "./project.js";

const A = { "schemas/a.yaml": schema("A") };

test("a search of a whole project finds only the schemas", async () => {
  const p = project({
    "keys/package.yaml": schema("A"),
    "keys/deep/er/b.YML": schema("B"),
    "keys/user.schema.json": '{ // A comment.\n "enums": { "E": ["x"], }, }',
    "package.json": '{ "types": "index.d.ts", "imports": {} }',
    "package-lock.json": "{}",
    "pnpm-lock.yaml": "",
    "tsconfig.build.json": "{ /* none */ }",
    "keygen.config.json": '{ "schemas": "." }',
    ".github/workflows/ci.yml": "on: push",
    "keys/.#package.yaml": "an editor's lock",
    "node_modules/dep/c.yaml": schema("C"),
    "generated/notes.yaml": schema("D"),
    "README.md": "types:",
  });
  const { skipped } = await p.generate();
  expect(p.modules()).toEqual([
    "keys/deep/er/b.ts",
    "keys/package.ts",
    "keys/user.schema.ts",
    "notes.yaml",
  ]);
  expect(skipped).toEqual([]);
});

test.each([
  ["openapi.yaml", "openapi: 3.1.0\npaths:\n  /a:\n    fields: 1\n"],
  [
    "deploy.yml",
    "apiVersion: v1\nkind: Secret\ntype: Opaque\n---\nkind: Pod\n",
  ],
  ["shape.json", '{ "type": "object", "properties": {} }'],
  ["rows.json", '[{ "id": 1 }]'],
  ["settings.yaml", "version: 3\nport: 80\n"],
])("%s is skipped and reported, unless it is named", async (name, text) => {
  const p = project({ ...A, [`schemas/${name}`]: text });
  expect(
    (await p.generate()).skipped.map((file) => path.basename(file)),
  ).toEqual([name]);
  await expect(p.generate({ schemas: `schemas/${name}` })).rejects.toThrow(
    SchemaError,
  );
});

test.each([
  ["b.yaml", "tpyes:\n  B: {}\n"],
  ["b.yaml", "enum:\n  E: [x]\n"],
  ["b.yaml", "records:\n  B:\n    fields: { id: int }\n"],
  ["b.yaml", "B:\n  from: ../b.ts#B\n"],
  ["b.yaml", "types\n  B: [\n"],
  ["b.yaml", "openapi: 3\ntypes: {}\n"],
  ["b.json", '{ "typse": {} }'],
  ["b.json", '{ "types": { '],
])(
  "a schema with a mistake is not skipped: %s holding %j",
  async (name, text) => {
    const p = project({ ...A, [`schemas/${name}`]: text });
    await expect(p.generate()).rejects.toThrow(SchemaError);
  },
);

test("links are followed, but not in circles", async () => {
  const p = project({ ...A, "elsewhere/b.yaml": schema("B") });
  symlinkSync("../elsewhere", p.path("schemas/linked"));
  symlinkSync(".", p.path("schemas/loop"));
  await p.generate();
  expect(p.modules()).toEqual(["a.ts", "linked/b.ts"]);
});

test("a broken link to a schema is an error", async () => {
  const p = project(A);
  symlinkSync("nowhere.yaml", p.path("schemas/b.yaml"));
  await expect(p.generate()).rejects.toThrow(SchemaError);
});

test("every bad path is reported at once", async () => {
  const p = project({ ...A, "empty/package.json": "{}", "notes.txt": "" });
  await expect(
    p.generate({
      schemas: [
        "shemas",
        "empty",
        "notes.txt",
        "empty/package.json",
        "schemas",
      ],
    }),
  ).rejects.toMatchObject({
    problems: [
      'shemas does not exist\n  hint: did you mean "schemas"?',
      expect.stringMatching(/^empty holds no schemas\n/),
      expect.stringMatching(/^notes\.txt is not a schema\n/),
      expect.stringMatching(/^empty\/package\.json is not a schema\n/),
    ],
  });
});
