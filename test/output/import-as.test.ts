/** Schemas from other packages. test/toolchains/workspaces.slow.test.ts has the real package managers. */
import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { project, type Files } from "../cli/project.js";

const CORE = `
types:
  User:
    fields: { name: string, session: identity }
    key: [{ field: name, via: { function: ../../text.ts#sizeOf, type: int } }, session]
    emit: []`;

/** `core` is linked into `app`, and has its output in `keys/`. */
function workspace(imported: string, files: Files = {}) {
  const p = project({
    "core/package.json":
      '{ "exports": { "./keys/*.js": "./keys/*.ts", "./users": "./defs/hr/user.yaml" } }',
    "core/keygen.config.json":
      '{ "schemas": "defs", "out": "keys", "importAs": "@acme/core/keys" }',
    "core/defs/hr/user.yaml": CORE,
    "core/text.ts":
      "export function sizeOf(text: string) { return text.length; }",
    "app/schemas/post.yaml": `imports: ["${imported}"]\ntypes: { Post: { fields: { by: User }, emit: [sort] } }`,
    ...files,
  });
  mkdirSync(p.path("app/node_modules/@acme"), { recursive: true });
  symlinkSync(
    p.path("core"),
    p.path("app/node_modules/@acme/core"),
    "junction",
  );
  const generate = (name: string, options = {}) =>
    p.generate({ cwd: p.path(name), formatter: "none", ...options });
  return { p, generate };
}

const BY_NAME = "@acme/core/defs/hr/user.yaml";

test.each([
  [BY_NAME, "js", "@acme/core/keys/hr/user.js"],
  ["@acme/core/users", "ts", "@acme/core/keys/hr/user.ts"],
  ["../../core/defs/hr/user.yaml", "none", "@acme/core/keys/hr/user"],
])(
  "importing %s (extension: %s) uses %s, and makes no copy",
  async (imported, importExtension, specifier) => {
    const { generate } = workspace(imported);
    const { files, typeCount } = await generate("app", {
      importExtension,
      tests: "node",
    });
    expect(
      [...files.keys()].filter((name) => !/^(post|_runtime|)\./.test(name)),
    ).toEqual([]);
    expect(typeCount).toBe(1);
    const sources = [...files.values()]
      .join("")
      .match(/(?<= from ")[^"]*(core|text)[^"]*(?=";)/g);
    expect(new Set(sources)).toEqual(new Set([specifier]));
  },
);

test("a sort in one package agrees with a compare in the other, on via and identity", async () => {
  const { p, generate } = workspace(BY_NAME, {
    "app/main.ts":
      'export * from "./generated/post.js"; export * from "@acme/core/keys/hr/user.js";',
  });
  await generate("core");
  await generate("app");
  const { compareUser, sortPost } = p.load("app/main.ts");
  const users = Array.from({ length: 300 }, (_, i) => ({
    name: "x".repeat(i % 3),
    session: {},
  }));
  const expected = users.toSorted(compareUser);
  const posts = users.map((_, i) => ({ by: users[(i * 7) % 300] }));
  const sorted = sortPost(posts).map(({ by }) => users.indexOf(by));
  expect(sorted).toEqual(expected.map((user) => users.indexOf(user)));
});

test.each([
  ["no importAs", '{ "schemas": "defs" }'],
  ["other schemas", '{ "importAs": "@acme/core/keys" }'],
])(
  "a package whose config has %s gets a copy, until that is mended",
  async (_, config) => {
    const { p, generate } = workspace(BY_NAME);
    const mended = p.read("core/keygen.config.json");
    p.write({ "core/keygen.config.json": config });
    await generate("app");
    expect(p.has("app/generated/_imports/core/defs/hr/user.ts")).toBe(true);
    p.write({ "core/keygen.config.json": mended });
    await generate("app");
    expect(p.has("app/generated/_imports")).toBe(false);
  },
);

test("a file beside the schema wins over a package", async () => {
  const { generate } = workspace(BY_NAME, {
    [`app/schemas/${BY_NAME}`]: "enums: { User: [a] }",
  });
  expect((await generate("app")).files.has("@acme/core/defs/hr/user.ts")).toBe(
    true,
  );
});

test.each([
  ["@acme/core/defs/hr/usr.yaml", 'did you mean "user.yaml"?'],
  ["@acme/core/absent/a.yaml", "check that the package publishes it"],
  ["@acme/absent/a.yaml", "a package that is installed"],
])("importing %s leads to the fix", (imported, hint) =>
  expect(workspace(imported).generate("app")).rejects.toThrow(hint),
);
