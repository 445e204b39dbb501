import path from "node:path";
import type { Dialect, Optimize, Orm } from "../schema/vocabulary.js";
import { checkOptions, readConfig } from "./config.js";
import { detectImportExtension } from "./import-extension.js";
import { javaScriptIn, type JavaScript } from "./manifest.js";
import {
  CONFIG_NAME,
  DEFAULT_OUT,
  DEFAULT_SCHEMAS,
  type Formatter,
  type ImportExtension,
  type ProjectOptions,
  type StoredKeys,
  type TestRunner,
} from "./options.js";
import { findUp, resolveFrom, statOf } from "./paths.js";
import { UsageError, withHint } from "./usage-error.js";

/** One run's options, with the config and the defaults filled in. Paths are absolute. */
export interface Settings {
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
  readonly importAs: string | undefined;
  /** Absent if it is to be detected. */
  readonly formatter: Formatter | undefined;
  readonly optimize: Optimize | undefined;
  readonly orm: Orm | undefined;
  readonly dialects: readonly Dialect[] | undefined;
  readonly storedKeys: StoredKeys;
}

export function resolveSettings(
  options: ProjectOptions,
  cwd: string,
  onInput: (file: string) => void,
): Settings {
  checkOptions(options);
  const configFile = findUp(cwd, CONFIG_NAME);
  onInput(path.join(cwd, CONFIG_NAME));
  if (configFile) onInput(configFile);
  const config = configFile ? readConfig(configFile) : {};
  const home = configFile ? path.dirname(configFile) : cwd;

  const resolveAll = (
    base: string,
    paths: string | readonly string[],
  ): string[] => [paths].flat().map((entry) => resolveFrom(base, entry));
  const givenPaths = resolveAll(cwd, options.schemas ?? []);
  const defaultPaths = resolveAll(home, config.schemas ?? DEFAULT_SCHEMAS);
  const outDir =
    options.out === undefined
      ? resolveFrom(home, config.out ?? DEFAULT_OUT)
      : resolveFrom(cwd, options.out);
  const isJs = (options.lang ?? config.lang) === "js";
  const importExtension =
    options.importExtension ??
    config.importExtension ??
    (isJs ? "js" : detectImportExtension(outDir, cwd, onInput));
  if (isJs && importExtension === "ts") {
    throw new UsageError(
      withHint(
        "JavaScript output cannot import .ts files",
        'leave out the import extension, or set it to "js"',
      ),
    );
  }

  return {
    cwd,
    paths: givenPaths.length > 0 ? givenPaths : defaultPaths,
    configuredPaths: configFile ? defaultPaths : [],
    outDir,
    tests: options.tests ?? config.tests ?? "vitest",
    runtime:
      options.runtime === undefined
        ? config.runtime && locateRuntime(config.runtime, home, outDir)
        : locateRuntime(options.runtime, cwd, outDir),
    importAs: options.importAs ?? config.importAs,
    formatter: options.formatter ?? config.formatter,
    optimize: options.optimize ?? config.optimize,
    orm: options.orm ?? config.orm,
    dialects: options.dialects ?? config.dialects,
    storedKeys: options.storedKeys ?? config.storedKeys ?? "warn",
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
  throw new UsageError(
    withHint(
      `cannot find the runtime ${specifier}`,
      'write it with "keygen runtime FILE"',
    ),
  );
}
