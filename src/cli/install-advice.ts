import { createRequire } from "node:module";
import path from "node:path";
import type { GenerateResult } from "../generate.js";
import { readManifest } from "../project/manifest.js";
import type { TestRunner } from "../project/options.js";
import { ancestors, findUp, statOf } from "../project/paths.js";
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

const NPM_INSTALL = "npm install --save-dev";
const INSTALL_BY_LOCKFILE = Object.entries({
  "package-lock.json": NPM_INSTALL,
  "pnpm-lock.yaml": "pnpm add --save-dev",
  "yarn.lock": "yarn add --dev",
  "bun.lock": "bun add --dev",
  "bun.lockb": "bun add --dev",
});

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
  return `to run the generated tests: ${installCommand(outDir)} ${missing.join(" ")}`;
}

function isInstalled(name: string, folder: string): boolean {
  // Node's own resolution also looks in global folders, which an ES import does not.
  if (!process.versions.pnp) {
    return (
      isOwnPackage(name, folder) ||
      ancestors(folder).some((ancestor) =>
        statOf(path.join(ancestor, "node_modules", name, "package.json")),
      )
    );
  }
  const { resolve } = createRequire(path.join(folder, "index.js"));
  return attempt(() => resolve(name)) !== undefined;
}

/** A package can import itself by name. */
function isOwnPackage(name: string, folder: string): boolean {
  return readManifest(findUp(folder, "package.json")).name === name;
}

function installCommand(folder: string): string {
  for (const ancestor of ancestors(folder)) {
    for (const [lockfile, command] of INSTALL_BY_LOCKFILE) {
      if (statOf(path.join(ancestor, lockfile))) return command;
    }
  }
  return NPM_INSTALL;
}
