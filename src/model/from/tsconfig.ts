/** The user's tsconfig files. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { findUp } from "../../project/paths.js";
import { attempt } from "../../schema/attempt.js";
import { cached } from "../../schema/cached.js";
import type { Problems } from "../../schema/problems.js";
import { typePackages, withPackages } from "./pnp.js";
import { placeAt } from "./syntax.js";

export interface Config {
  /** The tsconfig, or where one would be if there is none. */
  readonly file: string;
  /** The user's options, with the defaults of the user's TypeScript. */
  readonly written: ts.CompilerOptions;
  /** Those that types are read with. */
  readonly options: ts.CompilerOptions;
  /** Those that make the compiler as strict as the user's. */
  readonly strictness: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  readonly references: readonly string[];
}

/** Syntax errors, and an `extends` that is missing or circular. */
function isFatal({ code }: ts.Diagnostic): boolean {
  return code < 2000 || [5083, 6053, 18000].includes(code);
}

export class Configs {
  readonly #problems: Problems;
  readonly #parsed = new Map<string, Config>();
  readonly #nearest = new Map<string, string | undefined>();
  /** Records each tsconfig and package.json that the compiler reads. */
  readonly host: ts.System;

  constructor(problems: Problems) {
    this.#problems = problems;
    this.host = {
      ...ts.sys,
      readFile(file) {
        const text = ts.sys.readFile(file);
        problems.addInput(resolve(file), text);
        return text;
      },
    };
  }

  /** The nearest tsconfig, or the one among its references that has the file. */
  of(file: string): Config {
    const folder = dirname(file);
    const parse = (each: string): Config =>
      cached(this.#parsed, each, () => this.#parse(each));
    const found = cached(this.#nearest, folder, () =>
      findUp(folder, "tsconfig.json", "jsconfig.json"),
    );
    const nearest = parse(found ?? join(folder, "tsconfig.json"));
    if (nearest.references.length === 0) return nearest;
    const candidates = new Set([nearest]);
    for (const config of candidates) {
      if (config.fileNames.includes(resolve(file))) return config;
      for (const each of config.references) candidates.add(parse(each));
    }
    if (nearest.fileNames.length > 0) return nearest;
    // A config that only lists references leaves the path aliases to them.
    return [...candidates].find(({ options }) => options.paths) ?? nearest;
  }

  #parse(file: string): Config {
    const host = {
      ...withPackages(this.host, file),
      onUnRecoverableConfigFileDiagnostic: (): void => undefined,
    };
    const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, host);
    const error =
      parsed && ts.getConfigFileParsingDiagnostics(parsed).find(isFatal);
    if (error) {
      this.#problems.report(
        error.file
          ? placeAt(error.file, error.start ?? 0)
          : { file, line: 1, column: 1 },
        `invalid tsconfig: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
        "fix it, or install the package that it extends",
      );
    }
    // Ours is TypeScript 6, which changed several defaults.
    const isOlder = installedMajor(file) < 6;
    const given = { ...parsed?.options, configFilePath: file };
    const written = withDefaults(given, file, isOlder);
    const { strict = !(parsed && isOlder), strictNullChecks = strict } =
      written;
    return {
      file,
      written,
      options: forReading(written),
      strictness: { strict, strictNullChecks },
      fileNames: (parsed?.fileNames ?? []).map((name) => resolve(name)),
      references: (parsed?.projectReferences ?? []).map((each) =>
        resolve(ts.resolveProjectReferencePath(each)),
      ),
    };
  }
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

function withDefaults(
  options: ts.CompilerOptions,
  file: string,
  isOlder: boolean,
): ts.CompilerOptions {
  const everyPackage = isOlder || options.typeRoots !== undefined;
  return {
    ...(isOlder &&
      options.module === ts.ModuleKind.CommonJS && {
        moduleResolution: ts.ModuleResolutionKind.Node10,
      }),
    // "node" is for `Buffer`.
    types: everyPackage ? ["*", "node", ...typePackages(file)] : ["node"],
    ...options,
  };
}

/** The major version of the project's TypeScript. With none, the more lenient one. */
function installedMajor(file: string): number {
  const version = attempt(() => {
    const manifest = createRequire(file).resolve("typescript/package.json");
    return String(JSON.parse(readFileSync(manifest, "utf8")).version);
  });
  return parseInt(version ?? "5");
}

/** The user's options, changed so that no type loses anything in the reading. */
function forReading(options: ts.CompilerOptions): ts.CompilerOptions {
  const { module = ts.ModuleKind.ESNext, customConditions = [] } = options;
  const isNode =
    module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    ...(isNode && { moduleDetection: ts.ModuleDetectionKind.Force }),
    ...options,
    // Without this, `string | null` would be read as `string`.
    strictNullChecks: true,
    allowJs: true,
    noEmit: true,
    libReplacement: false,
    target: ts.ScriptTarget.ES2022,
    ...(options.lib && { lib: [...options.lib, "lib.es2022.d.ts"] }),
    // A bundler's resolution accepts every way of writing an import.
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: isNode ? [...customConditions, "node"] : customConditions,
  };
}
