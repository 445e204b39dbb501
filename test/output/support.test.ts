/** The files that schemas share, and a runtime from elsewhere. */
import { describe, expect, test } from "vitest";
import { writeRuntime } from "../../src/output/runtime-file.js";
import { project, schema } from "../cli/project.js";

const TWO = {
  "keygen.config.json": '{ "formatter": "none" }',
  "schemas/a.yaml": schema("A"),
  "schemas/b.yaml": schema("B", { key: "label collate natural", emit: "sort" }),
};

const sortedByB = (p) =>
  p.load("generated/b.ts").sortB([{ label: "a10" }, { label: "a9" }])[0].label;

const otherVersion = (text: string) =>
  text.replace(/(?<=Support code, version |RUNTIME_VERSION = )\d+/g, "999");

describe("a run on one schema", () => {
  test.each([
    ["that needs more support", schema("A", { emit: "hashMap" }), undefined],
    ["that needs none", "enums: { A: [a] }", undefined],
    ["with a runtime from elsewhere", schema("A"), "keygen-ts/runtime"],
  ])("%s leaves the other working", async (_, text, runtime) => {
    const p = project(TWO);
    await p.generate();
    p.write({ "schemas/a.yaml": text });
    await p.generate({ schemas: "schemas/a.yaml", runtime });
    expect(sortedByB(p)).toBe("a9");
    if (runtime === undefined) expect(await p.drift()).toEqual([]);
  });

  test("refuses to put the other on a runtime of another version", async () => {
    const p = project(TWO);
    await p.generate();
    p.write({
      "generated/_runtime.ts": otherVersion(p.read("generated/_runtime.ts")),
    });
    const before = p.stamps("generated");
    await expect(p.generate({ schemas: "schemas/a.yaml" })).rejects.toThrow(
      /generated\/b\S*\.ts is from another release.*all the schemas/s,
    );
    expect(p.stamps("generated")).toEqual(before);
    await p.generate();
    expect(await p.drift()).toEqual([]);
  });
});

describe("a .gitattributes of the user's is left alone", () => {
  test.each([
    ["their own", () => "* text=auto\n"],
    ["an empty one", () => ""],
    ["ours, edited", (ours) => `${ours}*.test.ts linguist-generated\n`],
  ])("%s", async (_, edit) => {
    const p = project({ ...TWO, ".gitattributes": "* -text\n" });
    await p.generate();
    const theirs = edit(p.read("generated/.gitattributes"));
    p.write({ "generated/.gitattributes": theirs });
    expect(await p.drift()).toEqual([]);
    p.remove("schemas/b.yaml");
    await p.generate();
    expect(p.read("generated/.gitattributes")).toBe(theirs);
    expect(p.read(".gitattributes")).toBe("* -text\n");
  });
});

describe("a runtime from elsewhere", () => {
  test("takes the place of the support file", async () => {
    const p = project(TWO);
    await p.generate();
    await p.generate({ runtime: "keygen-ts/runtime" });
    expect(p.has("generated/_runtime.ts")).toBe(false);
    expect(sortedByB(p)).toBe("a9");
  });

  test("fails as the output loads, if it is of another version", async () => {
    const p = project(TWO);
    expect((await p.keygen("runtime", "lib/support.ts")).code).toBe(0);
    await p.generate({ runtime: "./lib/support.ts" });
    expect(sortedByB(p)).toBe("a9");

    const file = p.path("lib/support.ts");
    expect(await writeRuntime(file, p.root, true)).toBe(true);
    p.write({ "lib/support.ts": otherVersion(p.read("lib/support.ts")) });
    expect(() => sortedByB(p)).toThrow(
      /needs version \d+ of the runtime, and has version 999/,
    );
    expect((await p.keygen("runtime", "lib/support.ts", "--check")).code).toBe(
      1,
    );
    await writeRuntime(file, p.root, false);
    expect(sortedByB(p)).toBe("a9");
  });

  test.each([
    ["mine.ts", 'was not written by "keygen runtime"'],
    ["support.json", "is not a TypeScript or JavaScript file"],
  ])("is not written to %s", async (name, message) => {
    const p = project({ "mine.ts": "export {};\n" });
    const before = p.stamps();
    await expect(writeRuntime(p.path(name), p.root, false)).rejects.toThrow(
      message,
    );
    expect(p.stamps()).toEqual(before);
  });

  test("must exist, if it is a path", () =>
    expect(project(TWO).generate({ runtime: "./absent.ts" })).rejects.toThrow(
      "cannot find the runtime ./absent.ts",
    ));
});
