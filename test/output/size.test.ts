/** How much a first pull request holds. */
import { diffLines } from "diff";
import { expect, test } from "vitest";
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
