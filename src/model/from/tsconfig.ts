/** The user's tsconfig files, and imports resolved as they say. */
import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import type { Problems } from "../../schema/problems.js";
import { placeAt } from "./syntax.js";

export interface Config {
  /** The tsconfig, or where one would be if there is none. */
  readonly file: string;
  readonly options: ts.CompilerOptions;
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
  readonly #caches = new Map<Config, ts.ModuleResolutionCache>();
  /** Records each tsconfig and package.json that the compiler reads. */
  readonly #host: ts.System;

  constructor(problems: Problems) {
    this.#problems = problems;
    this.#host = {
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
    const nearest = this.#parse(
      this.#find(folder) ?? join(folder, "tsconfig.json"),
    );
    if (nearest.references.length === 0) return nearest;
    const candidates = new Set([nearest]);
    for (const config of candidates) {
      if (config.fileNames.includes(resolve(file))) return config;
      for (const each of config.references) candidates.add(this.#parse(each));
    }
    if (nearest.fileNames.length > 0) return nearest;
    // A config that only lists references leaves the path aliases to them.
    return [...candidates].find(({ options }) => options.paths) ?? nearest;
  }

  /**
   * Resolves by the importer's own tsconfig, so that a workspace package's
   * aliases work when another package's types lead into it.
   */
  resolveImport(
    specifier: string,
    importer: string,
    fallback: Config,
  ): ts.ResolvedModuleFull | undefined {
    const config = isInstalled(importer) ? fallback : this.of(importer);
    const cache =
      this.#caches.get(config) ??
      ts.createModuleResolutionCache(dirname(config.file), (name) => name);
    this.#caches.set(config, cache);
    const missing: string[] = [];
    const host: ts.ModuleResolutionHost = {
      ...this.#host,
      fileExists(file) {
        const exists = ts.sys.fileExists(file);
        if (!exists && file.endsWith(".ts")) missing.push(resolve(file));
        return exists;
      },
    };
    for (const mode of [
      ts.ModuleKind.ESNext,
      ts.ModuleKind.CommonJS,
    ] as const) {
      const { resolvedModule } = ts.resolveModuleName(
        specifier,
        importer,
        config.options,
        host,
        cache,
        undefined,
        mode,
      );
      if (resolvedModule) return resolvedModule;
    }
    // Writing or building one of these would change the result.
    if (!isInstalled(importer)) {
      for (const file of missing) this.#problems.addInput(file);
    }
    return undefined;
  }

  #find(folder: string): string | undefined {
    if (this.#nearest.has(folder)) return this.#nearest.get(folder);
    const parent = dirname(folder);
    let found: string | undefined = join(folder, "tsconfig.json");
    if (!ts.sys.fileExists(found)) {
      found = parent === folder ? undefined : this.#find(parent);
    }
    this.#nearest.set(folder, found);
    return found;
  }

  #parse(file: string): Config {
    const known = this.#parsed.get(file);
    if (known) return known;
    const host = {
      ...this.#host,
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
    const config = {
      file,
      options: forReading({ ...parsed?.options, configFilePath: file }),
      fileNames: (parsed?.fileNames ?? []).map((name) => resolve(name)),
      references: (parsed?.projectReferences ?? []).map((each) =>
        resolve(ts.resolveProjectReferencePath(each)),
      ),
    };
    this.#parsed.set(file, config);
    return config;
  }
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The user's options, changed so that no type loses anything in the reading. */
function forReading(options: ts.CompilerOptions): ts.CompilerOptions {
  const { module = ts.ModuleKind.ESNext, customConditions = [] } = options;
  const isNode =
    module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    ...options,
    // Without this, `string | null` would be read as `string`.
    strictNullChecks: true,
    allowJs: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    ...(options.lib && { lib: [...options.lib, "lib.es2022.d.ts"] }),
    // For `Buffer`, which TypeScript before 6.0 found unasked.
    types: options.types ?? ["node"],
    // A bundler's resolution accepts every way of writing an import.
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: isNode ? [...customConditions, "node"] : customConditions,
  };
}
