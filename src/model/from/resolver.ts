/** Imports, resolved as the user's tsc resolves them. */
import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { cached } from "../../schema/cached.js";
import type { Problems } from "../../schema/problems.js";
import { withPackages } from "./pnp.js";
import { Configs, isInstalled, type Config } from "./tsconfig.js";

const { ESNext, CommonJS } = ts.ModuleKind;

export class Resolver {
  readonly configs: Configs;
  readonly #problems: Problems;
  readonly #caches = new Map<ts.CompilerOptions, ts.ModuleResolutionCache>();

  constructor(problems: Problems) {
    this.configs = new Configs(problems);
    this.#problems = problems;
  }

  /**
   * Resolves by the importer's own tsconfig, so that a workspace package's
   * aliases work when another package's types lead into it. `usage` is the
   * specifier in the source, if there is one.
   */
  import(
    specifier: string,
    importer: string,
    fallback: Config,
    usage?: ts.StringLiteralLike,
  ): ts.ResolvedModuleFull | undefined {
    const config = isInstalled(importer) ? fallback : this.configs.of(importer);
    const missing: string[] = [];
    const plain: ts.System = {
      ...this.configs.host,
      fileExists(file) {
        const exists = ts.sys.fileExists(file);
        if (!exists && file.endsWith(".ts")) missing.push(resolve(file));
        return exists;
      },
    };
    const host = withPackages(plain, importer);
    const attempts: [ts.CompilerOptions, ts.ResolutionMode][] = [
      [config.written, this.#mode(importer, config, usage)],
      // What tsc would not find, a bundler may.
      [config.options, ESNext],
      [config.options, CommonJS],
    ];
    let untyped: ts.ResolvedModuleFull | undefined;
    for (const [options, mode] of attempts) {
      const { resolvedModule } = ts.resolveModuleName(
        specifier,
        importer,
        options,
        host,
        // A cache takes every node_modules for the same to all importers.
        host === plain ? this.#cache(options, config) : undefined,
        undefined,
        mode,
      );
      if (/tsx?$/.test(resolvedModule?.extension ?? "")) return resolvedModule;
      untyped ??= resolvedModule;
    }
    if (untyped) return untyped;
    // Writing or building one of these would change the result.
    if (!isInstalled(importer)) {
      for (const file of missing) this.#problems.addInput(file);
    }
    return undefined;
  }

  /** An entry of `types`, or a `/// <reference types>`. */
  types(
    name: string,
    importer: string,
    { options }: Config,
  ): ts.ResolvedTypeReferenceDirectiveWithFailedLookupLocations {
    const host = withPackages(ts.sys, importer);
    return ts.resolveTypeReferenceDirective(name, importer, options, host);
  }

  /** Whether a dual package is entered by its `import` or its `require` condition. */
  #mode(
    importer: string,
    config: Config,
    usage: ts.StringLiteralLike | undefined,
  ): ts.ResolutionMode {
    const { written } = config;
    const impliedNodeFormat = ts.getImpliedNodeFormatForFile(
      importer,
      this.#cache(written, config).getPackageJsonInfoCache(),
      ts.sys,
      written,
    );
    if (usage === undefined) {
      return (
        impliedNodeFormat ?? (written.module === CommonJS ? CommonJS : ESNext)
      );
    }
    const source = Object.create(usage.getSourceFile(), {
      impliedNodeFormat: { value: impliedNodeFormat },
    }) as ts.SourceFile;
    return ts.getModeForUsageLocation(source, usage, written);
  }

  #cache(
    options: ts.CompilerOptions,
    { file }: Config,
  ): ts.ModuleResolutionCache {
    return cached(this.#caches, options, () =>
      ts.createModuleResolutionCache(dirname(file), (name) => name, options),
    );
  }
}
