/** The built plugin, under the oldest and newest ESLint. */
import path from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, project } from "../cli/project.js";
import { linkPackages } from "../package/install.js";
import { readPage } from "../support/manual.js";
import { tool } from "../toolchains/set-up.js";

const OLDEST = tool("eslint-oldest");
const NEWEST = path.join(CHECKOUT, "node_modules/eslint");
const [MANUAL] = readPage("docs/scan.md").samples("js");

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
])("%s reports", async (_, eslint, name, config) => {
  const app = project({
    [name]: config,
    "a.ts":
      "export const f = (rows: string[]) => rows.sort((a, b) => (a < b ? -1 : 1));\n",
  });
  await linkPackages(app.root, {
    eslint,
    "typescript-eslint": path.join(CHECKOUT, "node_modules/typescript-eslint"),
  });
  const args = [path.join(eslint, "bin/eslint.js"), "--format", "json", "a.ts"];
  const { stdout, stderr } = await app.run(process.execPath, args);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)[0].messages).toMatchObject([{ messageId: "ties" }]);
});
