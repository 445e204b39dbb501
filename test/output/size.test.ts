/** How much a first pull request holds, and how much a bundle. */
import { diffLines } from "diff";
import { expect, test } from "vitest";
import { BUDGETS, bundleBytes } from "../../bench/bundle.js";
import { writeStarter } from "../../src/project/starter.js";
import { project, schema } from "../cli/project.js";
import { readPage } from "../support/manual.js";

const [README = ""] = readPage("README.md").samples("yaml");

const lines = (texts: string[]) => texts.join("").split("\n").length - 1;

test("the README's schema gives five files, of which git shows a reviewer at most 200 lines", async () => {
  const p = project({ "schemas/staff.yaml": README });
  await p.generate({ tests: "vitest" });
  expect(p.list()).toEqual([
    ".gitattributes",
    "_runtime.ts",
    "staff.test.ts",
    "staff.ts",
    "staff.tuned.ts",
  ]);
  await p.succeed("git", ["init", "--quiet"]);
  const query = ["check-attr", "linguist-generated", ...p.list()];
  const marks = await p.succeed("git", query, {}, "generated");
  const shown = marks.match(/^\S+(?=: .*: unspecified$)/gm) ?? [];
  expect(shown).toEqual([".gitattributes", "staff.test.ts", "staff.ts"]);
  const texts = p.texts();
  expect(lines(shown.map((name) => texts[name]))).toBeLessThanOrEqual(200);
  expect(texts["staff.ts"]).toMatch(
    /^(\/\/.*\n)+\n(import .*\n){1,2}\nexport interface Employee /,
  );
});

test.each([
  [
    "the README's schema, with the package's runtime",
    README,
    "keygen-ts/runtime",
    400,
  ],
  [
    "an int and a string, with nothing to emit",
    schema("A", { key: "id, label" }),
    undefined,
    200,
  ],
])("all the lines for %s", async (_, text, runtime, most) => {
  const p = project({ "schemas/a.yaml": text });
  await p.generate({ tests: "vitest", runtime });
  expect(lines(Object.values(p.texts()))).toBeLessThanOrEqual(most);
});

test("a further key field only adds a few lines to the support file", async () => {
  const p = project();
  const supportFor = async (fields: string) => {
    p.write({ "schemas/a.yaml": `types: { A: { fields: { ${fields} } } }` });
    await p.generate({ formatter: "none" });
    return p.read("generated/_runtime.ts").replaceAll("export ", "");
  };
  const diff = diffLines(
    await supportFor("id: string, n: number"),
    await supportFor("id: string, n: number, at: date"),
  );
  expect(diff.filter(({ removed }) => removed)).toEqual([]);
  const added = lines(
    diff.filter(({ added }) => added).map(({ value }) => value),
  );
  expect(added).toBeGreaterThan(0);
  expect(added).toBeLessThan(60);
});

test.each([
  ["ts", { "tsconfig.json": "{}" }],
  ["js", { "package.json": "{}" }],
])(
  "all the files after init come to at most 900 lines, in %s",
  async (lang, files) => {
    const p = project(files);
    const starter = writeStarter(p.root).map(({ path }) => p.read(path));
    await p.generate({ tests: undefined });
    expect(p.list()).toContain(`example.test.${lang}`);
    const texts = [...starter, ...Object.values(p.texts())];
    expect(lines(texts)).toBeLessThanOrEqual(900);
  },
);

test.each(
  BUDGETS.flatMap(({ name, size, speed }) => [
    [name, "size", size],
    [name, "speed", speed],
  ]),
)("%s under %s bundles to at most %i bytes", async (name, optimize, most) => {
  expect(await bundleBytes(name, optimize)).toBeLessThanOrEqual(most);
});

test.each([
  ["the default", {}, {}, "", "speed"],
  ["the config", { optimize: "size" }, {}, "", "size"],
  ["the flag", { optimize: "size" }, { optimize: "speed" }, "", "speed"],
  ["the type", {}, { optimize: "speed" }, "optimize: size", "size"],
  ["the type", { optimize: "size" }, {}, "optimize: speed", "speed"],
])("%s decides what to optimize for", async (_, config, flags, own, wanted) => {
  const p = project({
    "keygen.config.json": JSON.stringify(config),
    "schemas/a.yaml": `types: { A: { fields: { n: int }, emit: [sort], ${own} } }`,
  });
  await p.generate({ formatter: "none", ...flags });
  const hasLayers = p.read("generated/_runtime.ts").includes("numberColumn");
  expect(hasLayers ? "speed" : "size").toBe(wanted);
});
