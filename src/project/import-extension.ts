import path from "node:path";
import {
  createFilesMatcher,
  parseTsconfig,
  type TsConfigResult,
} from "get-tsconfig";
import type { ImportExtension } from "./options.js";
import { findUp, isWithin, relativePath, statOf } from "./paths.js";
import { messageOf, refusal } from "./usage-error.js";

/** Modes whose usual tools do not map `./a.js` to `a.ts`. */
const EXTENSIONLESS = ["bundler", "node", "node10", "commonjs"];

/** The ending that relative imports need under the tsconfig or Deno config nearest to the output. */
export function detectImportExtension(
  outDir: string,
  cwd: string,
  onInput: (file: string) => void,
): ImportExtension {
  const read = (file: string): TsConfigResult => {
    onInput(file);
    return readTsconfig(
      file,
      cwd,
      "mend it, or choose with --import-extension js|ts|none",
    );
  };
  const nearest = findUp(outDir, "tsconfig.json");
  const deno = findUp(outDir, "deno.json", "deno.jsonc");
  onInput(deno ?? path.join(cwd, "deno.json"));
  // Beside a tsconfig, the code must suit tsc too.
  if (deno && !(nearest && isWithin(path.dirname(deno), nearest))) return "ts";
  if (nearest === undefined) {
    onInput(path.join(cwd, "tsconfig.json"));
    return "js";
  }
  const project = projectOf(path.join(outDir, "index.ts"), read(nearest), read);
  const options = project.config.compilerOptions ?? {};
  if (
    options.allowImportingTsExtensions ||
    options.rewriteRelativeImportExtensions
  ) {
    return "ts";
  }
  const resolution = options.moduleResolution ?? options.module ?? "";
  return EXTENSIONLESS.includes(resolution.toLowerCase()) ? "none" : "js";
}

/** A tsconfig may only list other projects, as Vite's does, and so may those: the nearest that holds the file decides. */
function projectOf(
  file: string,
  nearest: TsConfigResult,
  read: (file: string) => TsConfigResult,
): TsConfigResult {
  // The loop also visits what it adds, and a cycle adds nothing.
  const paths = new Set([nearest.path]);
  for (const each of paths) {
    const project = each === nearest.path ? nearest : read(each);
    if (createFilesMatcher(project, true)(file) !== undefined) return project;
    for (const reference of project.config.references ?? []) {
      const target = path.resolve(path.dirname(each), reference.path);
      const config = statOf(target)?.isFile()
        ? target
        : path.join(target, "tsconfig.json");
      if (statOf(config)) paths.add(config);
    }
  }
  return nearest;
}

export function readTsconfig(
  file: string,
  cwd: string,
  hint: string,
): TsConfigResult {
  try {
    return { path: file, config: parseTsconfig(file) };
  } catch (cause) {
    const problem = `${relativePath(cwd, file)}: ${messageOf(cause)}`;
    throw refusal(problem, hint, { cause });
  }
}
