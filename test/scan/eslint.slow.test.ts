/** The built plugin, under the oldest and newest ESLint, and with the types of an old TypeScript. */
import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { analyse } from "../../src/scan/analyse.js";
import { Modules } from "../../src/scan/source/modules.js";
import { elementAt } from "../../src/scan/types/declared.js";
import { CHECKOUT, project } from "../cli/project.js";
import { linkPackages } from "../package/install.js";
import { readPage } from "../support/manual.js";
import { tool } from "../toolchains/set-up.js";

const OLDEST = tool("eslint-oldest");
const NEWEST = path.join(CHECKOUT, "node_modules/eslint");
const [MANUAL] = readPage("docs/scan.md").samples("js");

const FIXED = `{
  if (a < b) return -1;
  if (a > b) return 1;
  return 0;
}`;

const REQUIRED = `const { defineConfig } = require("eslint/config");
const keygen = require("keygen-ts/eslint");
if (keygen.default !== keygen) throw new Error("no default");
module.exports = defineConfig({
  files: ["**/*.ts"],
  languageOptions: { parser: require("typescript-eslint").parser },
  plugins: { keygen },
  extends: ["keygen/recommended"],
});`;

test.each([
  ["the manual's config on ESLint 9.0", OLDEST, "eslint.config.mjs", MANUAL],
  ["the manual's config on ESLint 10", NEWEST, "eslint.config.mjs", MANUAL],
  ["require with extends on ESLint 10", NEWEST, "eslint.config.cjs", REQUIRED],
])("%s reports and suggests", async (_, eslint, name, config) => {
  const app = project({
    [name]: config,
    "a.ts":
      "export const f = (rows: string[]) => rows.sort((a, b) => (a < b ? -1 : 1));\n",
  });
  await linkPackages(app.root, {
    eslint,
    "typescript-eslint": path.join(CHECKOUT, "node_modules/typescript-eslint"),
  });
  const args = [
    path.join(eslint, "bin/eslint.js"),
    "--format",
    "json-with-metadata",
    "a.ts",
  ];
  const { stdout, stderr } = await app.run(process.execPath, args);
  expect(stderr).toBe("");
  const { results, metadata } = JSON.parse(stdout);
  expect(results[0].messages).toMatchObject([
    {
      messageId: "ties",
      suggestions: [{ fix: { text: FIXED } }],
    },
  ]);
  expect(metadata.rulesMeta["keygen/lawful-comparator"].docs.url).toMatch(
    /docs\/scan\.md#eslint$/,
  );
});

test("types are read from a program of TypeScript 5.0", () => {
  const ts = createRequire(import.meta.url)(tool("typescript-oldest"));
  const text = `declare const rows: { seq?: number; at: Date; code: string | number }[];
    rows.sort((a, b) => a.seq! - b.seq!);
    rows.sort((a, b) => (a.at && b.at ? +a.at - +b.at : 0));
    rows.sort((a, b) => (a.code < b.code ? -1 : +(a.code > b.code)));
    rows.map((row) => row.at).sort();`;
  const file = project({ "a.ts": text }).path("a.ts");
  const program = ts.createProgram([file], { strict: true, types: [] });
  const modules = new Modules();
  const findings = analyse(file, text, {
    modules,
    typeAt: (site) => elementAt(site, program),
  });
  expect(findings.map(({ verdict }) => verdict)).toEqual([
    "broken",
    "lawful",
    "broken",
    "broken",
  ]);
});
