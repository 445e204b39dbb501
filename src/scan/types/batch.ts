/** A program over a batch of files, with no more of the project than their types need. */
import { resolve } from "node:path";
import { Project, ts } from "ts-morph";
import { Resolver } from "../../model/from/resolver.js";
import { isInstalled, type Config } from "../../model/from/tsconfig.js";
import { Problems } from "../../schema/problems.js";
import { parse } from "../source/parse.js";
import { Slice } from "./slice.js";

/** Where ts-morph keeps the compiler's own declarations, in memory. */
const LIBRARY = "/node_modules/typescript/lib";
let libraryHost: ts.ModuleResolutionHost | undefined;
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

/** One set for every project, since each import is resolved by its own tsconfig. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  allowNonTsExtensions: true,
  maxNodeModuleJsDepth: 0,
  noEmit: true,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ESNext,
  lib: ["lib.esnext.d.ts"],
  types: [],
  libReplacement: false,
};

/** In characters: a batch is full at the first, and follows no import past the second. */
const FULL = 4_000_000;
const LARGEST = 10_000_000;

/** Types are a help where they can be read, so a faulty tsconfig stops nothing. */
class Ignored extends Problems {
  override addInput(): void {}
  override add(): void {}
}

export class Batch {
  readonly #resolver: Resolver;
  readonly #slice = new Slice((specifier, from) =>
    this.#follow(specifier, from),
  );
  readonly #roots = new Set<string>();
  readonly #configs = new Set<Config>();
  readonly #files = new Map<string, ts.SourceFile | undefined>();
  /** By importer and specifier. Any other import is left unresolved. */
  readonly #imports = new Map<string, ts.ResolvedModuleFull | undefined>();
  #size = 0;

  /** Takes over what the last batch parsed of the installed packages, since most batches need the same. */
  constructor(last?: Batch) {
    this.#resolver = last ? last.#resolver : new Resolver(new Ignored());
    let kept = 0;
    for (const [file, source] of last ? last.#files : []) {
      kept += isInstalled(file) ? (source?.text.length ?? 0) : 0;
      if (isInstalled(file) && kept < FULL) this.#files.set(file, source);
    }
  }

  get isFull(): boolean {
    return this.#size > FULL;
  }

  configOf(file: string): Config {
    return this.#resolver.configs.of(file);
  }

  /** Adds a file to the batch, with all that the types of these nodes need. */
  add(source: ts.SourceFile, nodes: readonly ts.Node[]): void {
    const file = resolve(source.fileName);
    // Another file may have imported it already. Its nodes lead to the same imports in either tree.
    this.#files.set(file, source);
    this.#size += source.text.length;
    const config = this.configOf(file);
    const globals = this.#configs.has(config)
      ? []
      : config.fileNames.filter(isGlobal);
    this.#configs.add(config);
    for (const name of [...globals, file]) {
      const root = this.#read(name);
      if (root) this.#slice.add(root, root === source ? nodes : []);
      this.#roots.add(name);
    }
  }

  compile(changes: ts.CompilerOptions = {}): ts.Program {
    const options = { ...OPTIONS, ...changes };
    return ts.createProgram([...this.#roots], options, {
      ...ts.createCompilerHost(options),
      getDefaultLibLocation: () => LIBRARY,
      getSourceFile: (file) =>
        file.startsWith(`${LIBRARY}/`) ? library(file) : this.#read(file),
      resolveModuleNameLiterals: (usages, importer) =>
        usages.map(({ text }) => ({
          resolvedModule: this.#imports.get(`${resolve(importer)} ${text}`),
        })),
    });
  }

  #follow(specifier: string, from: ts.SourceFile): ts.SourceFile | undefined {
    const imports = this.#imports;
    const importer = resolve(from.fileName);
    const key = `${importer} ${specifier}`;
    if (!imports.has(key) && this.#size < LARGEST) {
      const config = this.configOf(importer);
      const found = this.#resolver.import(specifier, importer, config);
      const isTyped = found?.isExternalLibraryImport ? /tsx?$/ : /[jt]sx?$/;
      imports.set(
        key,
        isTyped.test(found?.extension ?? "") ? found : undefined,
      );
    }
    const file = imports.get(key)?.resolvedFileName;
    return file === undefined ? undefined : this.#read(file);
  }

  #read(name: string): ts.SourceFile | undefined {
    const file = resolve(name);
    if (!this.#files.has(file)) {
      const text = ts.sys.readFile(file);
      this.#files.set(file, text === undefined ? undefined : parse(file, text));
      this.#size += text?.length ?? 0;
    }
    return this.#files.get(file);
  }
}

function library(file: string): ts.SourceFile | undefined {
  if (!libraryFiles.has(file)) {
    libraryHost ??= new Project().getModuleResolutionHost();
    const text = libraryHost.fileExists(file) && libraryHost.readFile(file);
    libraryFiles.set(file, text ? parse(file, text) : undefined);
  }
  return libraryFiles.get(file);
}

/** Whether a file declares types that need no import. */
function isGlobal(file: string): boolean {
  const text = /\.d\.[cm]?ts$/.test(file) && ts.sys.readFile(file);
  return Boolean(
    text && (/^declare global/m.test(text) || !/^(im|ex)port\b/m.test(text)),
  );
}
