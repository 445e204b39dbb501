/** What a run does with `lang: js`. The slow tests run the result. */
import { describe, expect, test } from "vitest";
import { writeStarter } from "../../src/project/starter.js";
import { project, schema } from "../cli/project.js";

const JS = { lang: "js" } as const;
const SCHEMAS = {
  "schemas/a.yaml": schema("A", { emit: "sort, bytes" }),
  "schemas/b.yaml": schema("B", { key: "label collate natural" }),
  "keygen.config.json": '{ "optimize": "size", "storedKeys": "error" }',
};

test("the JavaScript keeps the comments and the empty lines", async () => {
  const p = project(SCHEMAS);
  await p.generate(JS);
  expect(p.read("generated/b.js"))
    .toContain(`// Do not edit: run \`npx keygen\` to regenerate.

import * as rt from "./_runtime.js";

/**
 * Orders by:
 * 1. \`label\`, ascending, with numbers by value
 */
export function compareB(a, b) {
  return rt.compareNatural(a.label, b.label);
}

/** True exactly`);
  expect(p.read("generated/b.d.ts")).toContain("export interface B {");
});

describe.each(["module", "commonjs"])("in a package of the type %s", (type) => {
  const files = { ...SCHEMAS, "package.json": JSON.stringify({ type }) };

  test("a change of language leaves none of the other's files, and no key changes", async () => {
    const p = project({ ...files, "generated/mine.js": "// mine" });
    await p.generate({ tests: "node" });
    const before = p.texts();
    await p.generate({ ...JS, tests: "node" });
    expect(p.list().join(" ")).toBe(
      ".gitattributes _runtime.d.ts _runtime.js a.d.ts a.js a.test.js a.tuned.d.ts a.tuned.js b.d.ts b.js b.test.js mine.js",
    );
    expect(p.read("generated/.gitattributes")).toContain("*.tuned.js");
    expect(await p.drift({ ...JS, tests: "node" })).toEqual([]);
    await p.generate({ tests: "node" });
    expect(p.texts()).toEqual(before);
  });

  test("--check finds an edit, a lost declaration file and an orphan", async () => {
    const p = project(files);
    await p.generate(JS);
    p.write({ "generated/a.js": `${p.read("generated/a.js")}// edit\n` });
    p.remove("generated/a.d.ts");
    p.remove("schemas/b.yaml");
    expect(
      (await p.drift(JS)).filter((each) => !each.includes("_runtime")),
    ).toEqual([
      "missing a.d.ts",
      "changed a.js",
      "orphaned b.d.ts",
      "orphaned b.js",
    ]);
  });

  test("a run on one schema serves the others, and refuses to mix languages", async () => {
    const p = project(files);
    await p.generate(JS);
    expect(await p.drift({ ...JS, schemas: "schemas/a.yaml" })).toEqual([]);
    await expect(p.generate({ schemas: "schemas/a.yaml" })).rejects.toThrow(
      "generated/b.js is in another language",
    );
  });

  test.each([
    ["js", "js"],
    ["js", "ts"],
    ["ts", "js"],
  ] as const)("the stored-key guard fires from %s to %s", async (from, to) => {
    const p = project(files);
    await p.generate({ lang: from });
    p.write({
      "schemas/a.yaml": schema("A", { key: "id desc", emit: "bytes" }),
    });
    await expect(p.generate({ lang: to })).rejects.toThrow(
      /stored byte keys of A .*\n {2}was A: `id`, ascending.*\n {2}now A: `id`, descending/,
    );
  });
});

test("it cannot be asked to import .ts files", async () => {
  await expect(
    project(SCHEMAS).generate({ ...JS, importExtension: "ts" }),
  ).rejects.toThrow("cannot import .ts files");
});

test.each([
  [{}, "js"],
  [
    {
      "package.json": "{}",
      "src/a.js": "",
      "src/env.d.ts": "",
      "jsconfig.json": "{}",
    },
    "js",
  ],
  [{ "tsconfig.json": "{}" }, undefined],
  [
    { "package.json": '{ "devDependencies": { "typescript": "*" } }' },
    undefined,
  ],
  [{ "src/main.ts": "" }, undefined],
])("init, beside %j, writes the language %s", (files, lang) => {
  const p = project(files);
  writeStarter(p.root);
  expect(JSON.parse(p.read("keygen.config.json")).lang).toBe(lang);
});
