import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { project, schema } from "../cli/project.js";

const TWO = { "schemas/a.yaml": schema("A"), "schemas/hr/b.yaml": schema("B") };
const NOCASE = schema("B", { key: "label collate asciiNocase" });

test("a renamed schema's output goes, and hand-written files beside it stay", async () => {
  const p = project({ "schemas/old.yaml": schema("A") });
  await p.generate({ tests: "vitest" });
  const mine = {
    "generated/index.ts": 'export * from "./new.js";\n',
    "generated/old.backup.ts": p.read("generated/old.ts"),
    "generated/copies/old.ts": p.read("generated/old.ts"),
    "generated/support.ts": p.read("generated/_runtime.ts"),
    "generated/_runtime/mine.ts": "export {};\n",
  };
  p.write(mine);
  p.move("schemas/old.yaml", "schemas/new.yaml");
  const drift = await p.drift({ tests: "vitest" });
  expect(drift.filter((line) => line.startsWith("orphaned"))).toEqual([
    "orphaned old.test.ts",
    "orphaned old.ts",
  ]);
  await p.generate({ tests: "vitest" });
  expect([p.has("generated/old.ts"), p.has("generated/new.ts")]).toEqual([
    false,
    true,
  ]);
  expect(p.texts(".")).toMatchObject(mine);
});

test("output after edits is that of a fresh run, with no empty folder left", async () => {
  const p = project({
    ...TWO,
    "schemas/hr/b.yaml": schema("B", { emit: "hashMap" }),
  });
  await p.generate({ tests: "node" });
  p.remove("schemas/hr");
  await p.generate();
  await p.generate({ out: "fresh" });
  expect(p.texts()).toEqual(p.texts("fresh"));
  expect(p.has("generated/hr")).toBe(false);
});

test("moving the schema folder leaves no orphan", async () => {
  const p = project(TWO);
  await p.generate();
  p.move("schemas", "keys");
  p.remove("keys/hr");
  await p.generate({ schemas: "keys" });
  expect(p.modules()).toEqual(["a.ts"]);
});

test("renaming a schema by letter case alone renames its output", async () => {
  const p = project({ "schemas/Staff.yaml": schema("A") });
  await p.generate();
  p.move("schemas/Staff.yaml", "schemas/staff.yaml");
  await p.generate();
  expect(p.modules()).toEqual(["staff.ts"]);
});

describe("a run on some schemas", () => {
  test.each(["js", "ts", "none"] as const)(
    "leaves the others' output and its support code (imports: %s)",
    async (importExtension) => {
      const p = project({
        ...TWO,
        "schemas/hr/b.yaml": NOCASE,
        ".prettierrc": "singleQuote: true",
      });
      await p.generate({ importExtension });
      const before = p.stamps("generated");
      expect(p.read("generated/_runtime.ts")).toContain("compareAsciiNocase");
      await p.generate({ importExtension, schemas: "schemas/a.yaml" });
      expect(p.stamps("generated")).toEqual(before);
    },
  );

  test("removes support code that only it used", async () => {
    const p = project({ ...TWO, "schemas/hr/b.yaml": NOCASE });
    await p.generate();
    p.write({ "schemas/hr/b.yaml": schema("B") });
    await p.generate({ schemas: "schemas/hr" });
    expect(await p.drift()).toEqual([]);
  });

  test("removes the output of deleted schemas only under its own paths", async () => {
    const p = project({ ...TWO, "schemas/hr/c.yaml": schema("C") });
    await p.generate();
    p.remove("schemas/a.yaml");
    p.remove("schemas/hr/c.yaml");
    await p.generate({ schemas: "schemas/hr" });
    expect(p.modules()).toEqual(["a.ts", "hr/b.ts"]);
  });

  test("does not replace another schema's output", async () => {
    const p = project({ "one/a.yaml": schema("A"), "two/a.yaml": schema("B") });
    await p.generate({ schemas: "one" });
    await expect(p.generate({ schemas: "two" })).rejects.toThrow(
      "generated/a.ts is the output of another schema, one/a.yaml",
    );
  });

  test("leaves an output folder inside its own alone", async () => {
    const p = project(TWO);
    await p.generate({ out: "generated/nested" });
    await p.generate();
    expect(await p.drift({ out: "generated/nested" })).toEqual([]);
  });
});

describe("what keygen did not write stops the run before any write", () => {
  test.each([
    ["generated/a.ts", "generated/a.ts was not written by keygen"],
    [
      "generated/_runtime.ts",
      "generated/_runtime.ts was not written by keygen",
    ],
    [
      "generated/a.ts/notes.txt",
      "generated/a.ts is in the way: keygen needs a file there",
    ],
    ["generated/hr", "generated/hr is in the way: keygen needs a folder there"],
    ["generated", "generated is in the way: keygen needs a folder there"],
    [
      "generated/A.ts",
      "generated/a.ts would differ only in letter case from generated/A.ts",
    ],
  ])("%s", async (name, message) => {
    const p = project({ ...TWO, [name]: "// Mine.\n" });
    const before = p.stamps();
    await expect(p.generate()).rejects.toThrow(message);
    await expect(p.drift()).rejects.toThrow(message);
    expect(p.stamps()).toEqual(before);
  });

  test("a broken link", async () => {
    const p = project({ ...TWO, "generated/.keep": "" });
    symlinkSync("nowhere.ts", p.path("generated/a.ts"));
    await expect(p.generate()).rejects.toThrow("generated/a.ts is in the way");
  });
});
