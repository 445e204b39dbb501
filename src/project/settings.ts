import path from "node:path";
import { checkOptions, readConfig } from "./config.js";
import { detectImportExtension } from "./import-extension.js";
import { javaScriptIn, type JavaScript } from "./manifest.js";
import {
  CONFIG_NAME,
  DEFAULT_OUT,
  DEFAULT_SCHEMAS,
  type ImportExtension,
  type ProjectOptions,
  type TestRunner,
} from "./options.js";
import { findUp, resolveFrom, statOf } from "./paths.js";
import { refusal } from "./usage-error.js";

/** One run's options, with the config and the defaults filled in. Paths are absolute. */
export interface Settings extends Omit<ProjectOptions, "schemas" | "out"> {
  readonly cwd: string;
  /** The files and folders to generate from. */
  readonly paths: readonly string[];
  /** The config's `schemas`, which decide output paths even when a run names others. */
  readonly configuredPaths: readonly string[];
  readonly outDir: string;
  /** Set if the output is JavaScript. */
  readonly javaScript: JavaScript | undefined;
  readonly tests: TestRunner;
  readonly importExtension: ImportExtension;
  /** A package, or an absolute path. */
  readonly runtime: string | undefined;
}

export function resolveSettings(
  options: ProjectOptions,
  cwd: string,
  onInput: (file: string) => void,
): Settings {
  const given = checkOptions(options);
  const configFile = findUp(cwd, CONFIG_NAME);
  onInput(path.join(cwd, CONFIG_NAME));
  if (configFile) onInput(configFile);
  const config = configFile ? readConfig(configFile) : {};
  const chosen = { ...config, ...given };
  const home = configFile ? path.dirname(configFile) : cwd;

  const resolveAll = (
    base: string,
    paths: string | readonly string[],
  ): string[] => [paths].flat().map((entry) => resolveFrom(base, entry));
  const givenPaths = resolveAll(cwd, given.schemas ?? []);
  const defaultPaths = resolveAll(home, config.schemas ?? DEFAULT_SCHEMAS);
  const outDir = resolveFrom(given.out ? cwd : home, chosen.out ?? DEFAULT_OUT);
  const isJs = chosen.lang === "js";
  const importExtension =
    chosen.importExtension ??
    (isJs ? "js" : detectImportExtension(outDir, cwd, onInput));
  if (isJs && importExtension === "ts") {
    throw refusal(
      "JavaScript output cannot import .ts files",
      'leave out the import extension, or set it to "js"',
    );
  }

  return {
    ...chosen,
    cwd,
    paths: givenPaths.length > 0 ? givenPaths : defaultPaths,
    configuredPaths: configFile ? defaultPaths : [],
    outDir,
    tests: chosen.tests ?? "vitest",
    runtime:
      chosen.runtime &&
      locateRuntime(chosen.runtime, given.runtime ? cwd : home, outDir),
    importExtension,
    javaScript: isJs ? javaScriptIn(outDir, cwd, onInput) : undefined,
  };
}

/** A path may start where other paths do, or at the output folder as an import there would. */
function locateRuntime(
  specifier: string,
  base: string,
  outDir: string,
): string {
  if (!/^\.\.?[\\/]/.test(specifier) && !path.isAbsolute(specifier))
    return specifier;
  const found = [base, outDir]
    .map((folder) => path.resolve(folder, specifier))
    .flatMap((file) => [
      file,
      `${file}.ts`,
      `${file}.js`,
      file.replace(/\.([cm]?)js$/, ".$1ts"),
    ])
    .find((file) => statOf(file)?.isFile());
  if (found !== undefined) return found;
  throw refusal(
    `cannot find the runtime ${specifier}`,
    'write it with "keygen runtime FILE"',
  );
}
