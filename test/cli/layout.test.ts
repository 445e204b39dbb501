import { describe, expect, test } from "vitest";
import { SchemaError } from "../../src/index.js";
import { project, schema } from "./project.js";

const TREE = {
  "schemas/a.yaml": schema("A"),
  "schemas/hr/staff.yml": schema("B"),
};
const CONFIG = { "keygen.config.json": '{ "schemas": "schemas" }' };

function importing(file: string): string {
  return `imports: [${file}]\ntypes:\n  Outer: { fields: { inner: Inner }, emit: [] }\n`;
}

describe.each(["schemas/hr", "schemas/hr/staff.yml"])(
  "a run on %s",
  (schemas) => {
    test("writes where the config puts it", async () => {
      const p = project({ ...TREE, ...CONFIG });
      await p.generate({ schemas });
      expect(p.modules()).toEqual(["hr/staff.ts"]);
    });

    test("writes where earlier output put its neighbours", async () => {
      const p = project({ "schemas/a.yaml": schema("A") });
      await p.generate();
      p.write(TREE);
      await p.generate({ schemas });
      expect(p.modules()).toEqual(["a.ts", "hr/staff.ts"]);
    });

    test("is its own root otherwise, until a wider run moves its output", async () => {
      const p = project(TREE);
      await p.generate({ schemas });
      expect(p.modules()).toEqual(["staff.ts"]);
      await p.generate();
      expect(p.modules()).toEqual(["a.ts", "hr/staff.ts"]);
    });
  },
);

test("naming a file further up moves no other output", async () => {
  const p = project({ ...TREE, "top.yaml": schema("Top") });
  await p.generate({ schemas: ["top.yaml", "schemas"] });
  expect(p.modules()).toEqual(["a.ts", "hr/staff.ts", "top.ts"]);
  expect(await p.drift({ schemas: ["top.yaml", "schemas/a.yaml"] })).toEqual(
    [],
  );
  expect(await p.drift()).toEqual([]);
});

test("overlapping paths give each schema once", async () => {
  const p = project(TREE);
  await p.generate({ schemas: ["schemas/hr", "schemas/a.yaml", "schemas/"] });
  expect(p.modules()).toEqual(["a.ts", "hr/staff.ts"]);
});

test("output may lie beside the schemas", async () => {
  const p = project(TREE);
  await p.generate({ out: "schemas" });
  expect(p.modules("schemas")).toEqual([
    "a.ts",
    "a.yaml",
    "hr/staff.ts",
    "hr/staff.yml",
  ]);
  expect(await p.drift({ out: "schemas" })).toEqual([]);
});

describe("an imported schema under no root", () => {
  test.each([
    ["shared/common.yaml", "_imports/shared/common.ts"],
    ["node_modules/@acme/keys/common.yaml", "_imports/@acme/keys/common.ts"],
  ])("%s gives %s, for as long as it is imported", async (file, output) => {
    const p = project({
      ...TREE,
      "schemas/c.yaml": importing(`../${file}`),
      [file]: schema("Inner"),
    });
    await p.generate();
    expect(p.modules()).toContain(output);
    expect(await p.drift({ schemas: "schemas/hr" })).toEqual([]);
    p.remove("schemas/c.yaml");
    await p.generate();
    expect(p.modules()).toEqual(["a.ts", "hr/staff.ts"]);
  });

  test("stays until its importer is generated again, once it has a root", async () => {
    const p = project({
      "one/a.yaml": importing("../two/b.yaml"),
      "two/b.yaml": schema("Inner"),
    });
    await p.generate({ schemas: "one" });
    await p.generate({ schemas: "two" });
    expect(p.modules()).toEqual(["_imports/two/b.ts", "a.ts", "b.ts"]);
    await p.generate({ schemas: "one" });
    expect(p.modules()).toEqual(["a.ts", "b.ts"]);
  });
});

describe("output paths that cannot be used are errors", () => {
  test.each([
    [
      ["a.yaml", "a.json"],
      "its output a.ts clashes with that of schemas/a.json",
    ],
    [
      ["a.yaml", "a.tuned.yaml"],
      "its output a.tuned.ts clashes with that of schemas/a.tuned.yaml",
    ],
    [
      ["a.yaml", "a.test.yaml"],
      "its output a.test.ts clashes with that of schemas/a.test.yaml",
    ],
    [
      ["a.yaml", "a.ts/b.yaml"],
      "its output a.ts clashes with that of schemas/a.ts/b.yaml",
    ],
    [["a.yaml", "A.yml"], "its output a.ts differs only in letter case"],
    [["\u00e5.yaml", "a\u030a.yml"], "accent encoding"],
    [["_runtime/a.yaml"], "_runtime is reserved"],
    [["_Imports/a.yaml"], "_imports is reserved"],
    [["a.d.yaml"], "for a declaration file"],
    [["c#/a.yaml"], 'the path holds "#"'],
  ])("%j", async (names, message) => {
    const text = '{ "enums": { "E": ["x"] } }';
    const p = project(
      Object.fromEntries(names.map((name) => [`schemas/${name}`, text])),
    );
    await expect(p.generate()).rejects.toMatchObject({
      diagnostics: [{ message: expect.stringContaining(message) }],
    });
    expect(p.has("generated")).toBe(false);
  });

  test("folders that differ by letter case alone", async () => {
    const p = project({
      "one/HR/a.yaml": schema("A"),
      "two/hr/b.yaml": schema("B"),
    });
    await expect(p.generate({ schemas: ["one", "two"] })).rejects.toThrow(
      "hr differs only in letter case",
    );
  });

  test("together with faults in the schemas", async () => {
    const p = project({
      "schemas/a.yaml": schema("A", { key: "idd" }),
      "schemas/a.yml": schema("B"),
    });
    const error: unknown = await p
      .generate()
      .catch((caught: unknown) => caught);
    expect(error).toBeInstanceOf(SchemaError);
    expect(error).toHaveProperty("diagnostics.length", 2);
  });
});
