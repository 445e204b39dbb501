/** What a project's package.json and compiler config say of its language and its modules. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { readTsconfig } from "./import-extension.js";
import { ancestors, findUp, unlessMissing } from "./paths.js";

/** How JavaScript is read in a folder. */
export interface JavaScript {
  readonly format: "module" | "commonjs";
  /** Whether the TypeScript compiler checks it. */
  readonly checksJs: boolean;
}

const MANIFEST = "package.json";

type Manifest = Partial<
  Record<"type" | "name", unknown> &
    Record<"dependencies" | "devDependencies", object>
>;

/** Empty where there is none, or none that can be read. */
export function readManifest(file: string | undefined): Manifest {
  const text = file && unlessMissing(() => readFileSync(file, "utf8"));
  return (parse(text ?? "") as Manifest | null | undefined) ?? {};
}

/** The format is the one that Node expects there. Outside any package, it takes either. */
export function javaScriptIn(
  folder: string,
  cwd: string,
  onInput?: (file: string) => void,
): JavaScript {
  const file = findUp(folder, MANIFEST);
  const config = findUp(folder, "tsconfig.json", "jsconfig.json");
  onInput?.(file ?? path.join(folder, MANIFEST));
  if (config) onInput?.(config);
  return {
    format:
      file === undefined || readManifest(file).type === "module"
        ? "module"
        : "commonjs",
    checksJs:
      config !== undefined &&
      readTsconfig(config, cwd, "mend it").config.compilerOptions?.checkJs ===
        true,
  };
}

/** Whether the project has a config for TypeScript, depends on it, or has a source file in it. */
export function usesTypeScript(folder: string): boolean {
  const isListed = ancestors(folder).some((each) => {
    const { dependencies, devDependencies } = readManifest(
      path.join(each, MANIFEST),
    );
    return "typescript" in { ...dependencies, ...devDependencies };
  });
  const hasSource = [folder, path.join(folder, "src")]
    .flatMap((each) => unlessMissing(() => readdirSync(each)) ?? [])
    .some((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name));
  return (
    isListed ||
    hasSource ||
    findUp(folder, "tsconfig.json", "deno.json", "deno.jsonc") !== undefined
  );
}
