/** Programs over the user's code, which share their parsed files. */
import { dirname, resolve } from "node:path";
import { Project, ts } from "ts-morph";
import { readHeader } from "../../code/header.js";
import { cached } from "../../schema/cached.js";
import { Problems } from "../../schema/problems.js";
import { Resolver } from "./resolver.js";
import { isLibrary } from "./syntax.js";
import type { Config } from "./tsconfig.js";

/** Where ts-morph keeps the compiler's own declarations, in memory. */
const LIBRARY = "/node_modules/typescript/lib";
const libraryHost = new Project().getModuleResolutionHost();
/** They never change, so a watching run parses them once. */
const libraryFiles: Parsed = new Map();

type Parsed = Map<string, ts.SourceFile | undefined>;

export interface Variation {
  readonly options?: ts.CompilerOptions;
  /** Files that are not on disk. */
  readonly texts?: ReadonlyMap<string, string>;
  /** Of the rest of the project, reads only the declaration files, which is much quicker. */
  readonly isHasty?: boolean;
  /** Reads as if keygen had not run yet. */
  readonly withoutOutput?: boolean;
}

export class Compiler {
  readonly resolver: Resolver;
  readonly #problems: Problems;
  readonly #files = new Map<Config, Parsed>();
  readonly #ambient = new Map<Config, string[]>();

  constructor(problems: Problems) {
    this.resolver = new Resolver(problems);
    this.#problems = problems;
  }

  /** What the files import, with all else in the project that can change its meaning. */
  compile(
    files: readonly string[],
    config: Config,
    variation: Variation = {},
  ): ts.Program {
    const ambient = variation.isHasty
      ? config.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name))
      : cached(this.#ambient, config, () => this.#ambientFiles(config));
    const roots = [...new Set([...files, ...ambient])].sort();
    const program = this.#program(roots, config, this.resolver, variation);
    for (const source of program.getSourceFiles()) {
      const file = resolve(source.fileName);
      if (isLibrary(source) || variation.texts?.has(file)) continue;
      this.#problems.addInput(file, source.text);
    }
    return program;
  }

  /** Finding these takes parsing the whole project, whose other faults are not ours to report. */
  #ambientFiles(config: Config): string[] {
    const listed = new Set(
      config.fileNames.filter((file) => !isOutput(ts.sys.readFile(file))),
    );
    const resolver = new Resolver(new Problems());
    return this.#program([...listed], config, resolver, {})
      .getSourceFiles()
      .filter((source) => {
        const { fileName, isDeclarationFile } = source;
        if (listed.has(resolve(fileName)))
          return isDeclarationFile || isAmbient(source);
        const isTyped = /\.[cm]?tsx?$/.test(fileName);
        return isTyped && !isLibrary(source) && isAmbient(source);
      })
      .map(({ fileName }) => resolve(fileName));
  }

  #program(
    roots: readonly string[],
    config: Config,
    resolver: Resolver,
    { options: changes, texts, withoutOutput }: Variation,
  ): ts.Program {
    const options = { ...config.options, ...changes };
    const files = cached(this.#files, config, (): Parsed => new Map());
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => dirname(config.file),
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: () =>
        `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
      getSourceFile(file, settings) {
        const parse = (text: string | undefined): ts.SourceFile | undefined =>
          text === undefined
            ? undefined
            : ts.createSourceFile(file, text, settings, true);
        if (texts?.has(resolve(file))) return parse(texts.get(resolve(file)));
        const [cache, disk] = file.startsWith(`${LIBRARY}/`)
          ? [libraryFiles, libraryHost]
          : [files, ts.sys];
        const source = cached(cache, file, () =>
          parse(disk.fileExists(file) ? disk.readFile(file) : undefined),
        );
        return withoutOutput && isOutput(source?.text) ? undefined : source;
      },
      resolveModuleNameLiterals: (usages, importer) =>
        usages.map((usage) => ({
          resolvedModule: resolver.import(usage.text, importer, config, usage),
        })),
      resolveTypeReferenceDirectiveReferences: (references, importer) =>
        references.map((each) => {
          const name = typeof each === "string" ? each : each.fileName;
          return resolver.types(name, importer, config);
        }),
    };
    return ts.createProgram(roots, options, host);
  }
}

function isOutput(text: string | undefined): boolean {
  return text !== undefined && readHeader(text) !== undefined;
}

/** Whether the file declares globals, or adds to another module. */
function isAmbient(source: ts.SourceFile): boolean {
  return (
    !ts.isExternalModule(source) ||
    source.statements.some(
      (node) =>
        ts.isModuleDeclaration(node) &&
        (ts.isStringLiteral(node.name) ||
          node.flags & ts.NodeFlags.GlobalAugmentation),
    )
  );
}
