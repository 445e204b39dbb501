import { createRequire } from "node:module";
import path from "node:path";
import type { GenerateResult } from "../generate.js";
import { readManifest } from "../project/manifest.js";
import type { TestRunner } from "../project/options.js";
import { findUp } from "../project/paths.js";
import { attempt } from "../schema/attempt.js";

const PACKAGES: Record<TestRunner, readonly string[]> = {
  vitest: ["vitest", "keygen-ts"],
  jest: ["jest", "@jest/globals", "ts-jest", "keygen-ts"],
  node: ["keygen-ts"],
  none: [],
};

/** Packages that do the job of one above. */
const STAND_INS: Record<string, readonly string[]> = {
  "ts-jest": ["@swc/jest", "@babel/preset-typescript", "next"],
};

const INSTALL_BY_LOCKFILE: Record<string, string> = {
  "package-lock.json": "npm install --save-dev",
  "pnpm-lock.yaml": "pnpm add --save-dev",
  "yarn.lock": "yarn add --dev",
  "bun.lock": "bun add --dev",
  "bun.lockb": "bun add --dev",
};

/** The command that installs what the generated tests lack, if they lack anything. */
export function installAdvice({
  tests,
  outDir,
  files,
}: Pick<GenerateResult, "tests" | "outDir" | "files">): string | undefined {
  const isJs = [...files.keys()].some((name) => name.endsWith(".js"));
  const needed = PACKAGES[tests].filter((name) => !isJs || name !== "ts-jest");
  const missing = needed.filter(
    (name) =>
      ![name, ...(STAND_INS[name] ?? [])].some((each) =>
        isInstalled(each, outDir),
      ),
  );
  if (missing.length === 0) return undefined;
  const lockfile = findUp(outDir, ...Object.keys(INSTALL_BY_LOCKFILE));
  const command =
    INSTALL_BY_LOCKFILE[path.basename(lockfile ?? "package-lock.json")];
  return `to run the generated tests: ${command} ${missing.join(" ")}`;
}

function isInstalled(name: string, folder: string): boolean {
  // Node's own resolution also looks in global folders, which an ES import does not.
  if (!process.versions.pnp) {
    // A package can import itself by name.
    const isOwn = readManifest(findUp(folder, "package.json")).name === name;
    return isOwn || !!findUp(folder, `node_modules/${name}/package.json`);
  }
  const { resolve } = createRequire(path.join(folder, "index.js"));
  return attempt(() => resolve(name)) !== undefined;
}
