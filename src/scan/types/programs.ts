/** Programs over a batch of files, with no more of the project than their types need. */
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

/** Types are a help where they can be read, so a faulty tsconfig is only counted. */
class Tally extends Problems {
  count = 0;
  override addInput(): void {}
  override add(): void {
    this.count++;
  }
}

export class Programs {
  readonly #problems = new Tally();
  readonly #resolver = new Resolver(this.#problems);
  readonly #faulty = new Set<Config>();
  /** Most batches need the same packages, so the first of those are parsed only once. */
  readonly #installed = new Map<string, ts.SourceFile>();
  #kept = 0;
  #batch = this.#newBatch();

  get isFull(): boolean {
    return this.#batch.size > FULL;
  }

  configOf(file: string): Config & { isSound: boolean } {
    const { count } = this.#problems;
    const config = this.#resolver.configs.of(file);
    if (this.#problems.count > count) this.#faulty.add(config);
    return { ...config, isSound: !this.#faulty.has(config) };
  }

  /** Adds a file to the batch, with all that the types of these nodes need. */
  add(source: ts.SourceFile, nodes: readonly ts.Node[]): void {
    const { roots, slice, configs, files } = this.#batch;
    const file = resolve(source.fileName);
    // Another file may have imported it already. Its nodes lead to the same imports in either tree.
    files.set(file, source);
    this.#batch.size += source.text.length;
    const config = this.configOf(file);
    if (!configs.has(config.file)) {
      configs.add(config.file);
      for (const name of config.fileNames.filter(isGlobal)) {
        const globals = this.#read(name);
        if (globals) slice.add(globals, []);
        roots.add(name);
      }
    }
    slice.add(source, nodes);
    roots.add(file);
  }

  /** Ends the batch. */
  compile(changes: ts.CompilerOptions = {}): ts.Program {
    const { roots, imports } = this.#batch;
    const options = { ...OPTIONS, ...changes };
    const program = ts.createProgram([...roots], options, {
      ...ts.createCompilerHost(options),
      getDefaultLibLocation: () => LIBRARY,
      getSourceFile: (file) =>
        file.startsWith(`${LIBRARY}/`) ? library(file) : this.#read(file),
      resolveModuleNameLiterals: (usages, importer) =>
        usages.map(({ text }) => ({
          resolvedModule: imports.get(`${resolve(importer)} ${text}`),
        })),
    });
    this.#batch = this.#newBatch();
    return program;
  }

  #newBatch(): Batch {
    return {
      size: 0,
      roots: new Set(),
      configs: new Set(),
      files: new Map(),
      imports: new Map(),
      slice: new Slice((specifier, from) => this.#follow(specifier, from)),
    };
  }

  #follow(specifier: string, from: ts.SourceFile): ts.SourceFile | undefined {
    const { imports, size } = this.#batch;
    const importer = resolve(from.fileName);
    const key = `${importer} ${specifier}`;
    if (!imports.has(key) && size < LARGEST) {
      const config = this.#resolver.configs.of(importer);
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
    const { files } = this.#batch;
    if (!files.has(file)) {
      const kept = this.#installed.get(file);
      const text = kept ? undefined : ts.sys.readFile(file);
      const source = text === undefined ? kept : parse(file, text);
      files.set(file, source);
      this.#batch.size += text?.length ?? 0;
      if (source && text && isInstalled(file) && this.#kept < FULL) {
        this.#installed.set(file, source);
        this.#kept += text.length;
      }
    }
    return files.get(file);
  }
}

interface Batch {
  size: number;
  readonly roots: Set<string>;
  readonly configs: Set<string>;
  readonly files: Map<string, ts.SourceFile | undefined>;
  /** By importer and specifier. Any other import is left unresolved. */
  readonly imports: Map<string, ts.ResolvedModuleFull | undefined>;
  readonly slice: Slice;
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
