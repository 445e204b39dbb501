/**
 * A program that reads an import only when its checker asks for it, so that the type of one
 * expression costs a few files and not the project. An import that is not read only makes a
 * type unknown.
 */
import { resolve } from "node:path";
import { Project, ts } from "ts-morph";
import { Resolver } from "../../model/from/resolver.js";
import type { Config } from "../../model/from/tsconfig.js";
import { cached } from "../../schema/cached.js";
import { Problems } from "../../schema/problems.js";
import type { Modules } from "../source/modules.js";
import { internal, nodesAt, parse } from "../source/parse.js";
import type { Site } from "../source/sites.js";
import { elementAt, type ElementType } from "./declared.js";

/** Where ts-morph keeps the compiler's own declarations, in memory. */
const LIBRARY = "/node_modules/typescript/lib";
let libraryHost: ts.ModuleResolutionHost | undefined;
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

/** One set for every project, since each import is resolved by its own tsconfig. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  allowNonTsExtensions: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ESNext,
  lib: [],
  types: [],
  libReplacement: false,
};

/** In characters: no import is followed once this much source is held. */
const LARGEST = 16_000_000;

/** Types are a help where they can be read, so a faulty tsconfig stops nothing. */
class Ignored extends Problems {
  override addInput(): void {}
  override add(): void {}
}

export class Types {
  readonly #modules: Modules;
  readonly #resolver = new Resolver(new Ignored());
  readonly #configs = new Set<Config>();
  /** The files that declare globals or add to a module, which a checker must have from its start. */
  readonly #ambient = new Set<string>();
  #program: ts.Program | undefined;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  at(site: Site): ElementType | undefined {
    const { written } = this.configOf(site.node.getSourceFile().fileName);
    try {
      const type = elementAt(site, (this.#program ??= this.compile()), written);
      // An ambient file that turned up on the way may change the answer.
      return this.#program ? type : this.at(site);
    } catch {
      // A checker that has thrown, as on a type that is too deep, cannot be used again.
      this.#program = undefined;
      return undefined;
    }
  }

  configOf(file: string): Config {
    const config = this.#resolver.configs.of(file);
    const fresh = this.#configs.has(config) ? [] : config.fileNames;
    for (const name of fresh.filter(isGlobal)) this.#addAmbient(name);
    this.#configs.add(config);
    return config;
  }

  /** Lets go of every tree. */
  clear(): void {
    this.#program = undefined;
    this.#configs.clear();
    this.#ambient.clear();
  }

  /** Only `roots` can be asked for their errors. */
  compile(roots: string[] = [], changes?: ts.CompilerOptions): ts.Program {
    const options = { ...OPTIONS, ...changes };
    const read = (file: string): ts.SourceFile | undefined =>
      file.startsWith(`${LIBRARY}/`) ? library(file) : this.#modules.read(file);
    const all = [`${LIBRARY}/lib.esnext.d.ts`, ...this.#ambient, ...roots];
    const program = ts.createProgram(all, options, {
      ...ts.createCompilerHost(options),
      getDefaultLibLocation: () => LIBRARY,
      getSourceFile: read,
      resolveModuleNameLiterals: (usages) =>
        usages.map(() => ({ resolvedModule: undefined })),
    });
    // The checker reaches every import through these two.
    return Object.assign(program, {
      getResolvedModule: ({ fileName }: ts.SourceFile, specifier: string) => ({
        resolvedModule: this.#follow(specifier, resolve(fileName)),
      }),
      getSourceFile(file: string) {
        const source = read(file);
        if (!source) return undefined;
        // A program gives these properties to the files that it starts with.
        const given = { path: file, imports: [], moduleAugmentations: [] };
        if (!Reflect.get(source, "imports")) Object.assign(source, given);
        internal.bindSourceFile(source, options);
        return source;
      },
    });
  }

  #follow(specifier: string, from: string): ts.ResolvedModuleFull | undefined {
    if (this.#modules.size > LARGEST) return undefined;
    const config = this.#resolver.configs.of(from);
    const found = this.#resolver.import(specifier, from, config);
    const isTyped = found?.isExternalLibraryImport ? /tsx?$/ : /[jt]sx?$/;
    if (!found || !isTyped.test(found.extension)) return undefined;
    const source = this.#modules.read(found.resolvedFileName);
    const isAmbient =
      source?.isDeclarationFile &&
      (source.referencedFiles.length > 0 || !ts.isExternalModule(source));
    if (isAmbient) this.#addAmbient(source.fileName);
    return found;
  }

  #addAmbient(file: string): void {
    if (!this.#ambient.has(file)) this.#program = undefined;
    this.#ambient.add(file);
  }
}

/** Checks only the statement that holds a range, as an editor does, unless a directive needs the whole file checked. */
export function errorsAround(
  program: ts.Program,
  source: ts.SourceFile,
  start: number,
  end: number,
): readonly ts.Diagnostic[] {
  const statement = nodesAt(source, [start]).findLast(
    (node) => ts.isStatement(node) && !ts.isBlock(node) && node.end >= end,
  );
  const isEnough = statement && !source.text.includes("@ts-expect-error");
  const args = [source, undefined, isEnough ? [statement] : undefined];
  return Reflect.apply(program.getSemanticDiagnostics, program, args);
}

function library(file: string): ts.SourceFile | undefined {
  return cached(libraryFiles, file, () => {
    libraryHost ??= new Project().getModuleResolutionHost();
    const text = libraryHost.fileExists(file) && libraryHost.readFile(file);
    return text ? parse(file, text) : undefined;
  });
}

/** Whether a file declares types that need no import. */
function isGlobal(file: string): boolean {
  const text = /\.d\.[cm]?ts$/.test(file) && ts.sys.readFile(file);
  return Boolean(
    text && (/^declare global/m.test(text) || !/^(im|ex)port\b/m.test(text)),
  );
}
