/** What references point at, in the user's code as it is compiled for each tsconfig. */
import { resolve } from "node:path";
import { ts } from "ts-morph";
import type { Export } from "../../ir/types.js";
import { cached } from "../../schema/cached.js";
import { quote, suggest } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { Compiler } from "./compiler.js";
import type { Reference } from "./reference.js";
import type { Resolver } from "./resolver.js";
import { original, placeAt } from "./syntax.js";
import { isInstalled, type Config } from "./tsconfig.js";

/** What a reference points at. */
export interface Target {
  readonly program: ts.Program;
  readonly symbol: ts.Symbol;
  /** The file that exports it. */
  readonly file: string;
  /** How generated code imports it. */
  readonly export: Export;
}

/** Leaves out, after reporting, each reference that points at nothing. */
export function findTargets<R extends Reference>(
  references: readonly R[],
  compiler: Compiler,
  problems: Problems,
): [R, Target][] {
  const { resolver } = compiler;
  const groups = new Map<Config, [R, Source][]>();
  for (const reference of references) {
    const source = locate(reference, resolver, problems);
    if (source === undefined) continue;
    const { file } = source;
    const config = resolver.configs.of(
      isInstalled(file) ? reference.place.file : file,
    );
    cached(groups, config, () => []).push([reference, source]);
  }
  return [...groups].flatMap(([config, group]) => {
    const files = group.map(([, { file }]) => file);
    const program = compiler.compile(files, config);
    return group.flatMap(([reference, source]): [R, Target][] => {
      const symbol = findSymbol(reference, source.file, program, problems);
      return symbol ? [[reference, { ...source, program, symbol }]] : [];
    });
  });
}

type Source = Pick<Target, "file" | "export">;

function locate(
  { file, name, specifier, place }: Reference,
  resolver: Resolver,
  problems: Problems,
): Source | undefined {
  if (file !== undefined) return { file, export: { file, name } };
  // As a module beside the schema would see it.
  const importer = `${place.file}.ts`;
  const config = resolver.configs.of(importer);
  const found = resolver.import(specifier, importer, config);
  if (found === undefined) {
    return problems.report(
      place,
      `cannot find ${quote(specifier)} as a file, a path alias or a package`,
      "a path is relative to the schema; a package must be installed, and built if its types are",
    );
  }
  // An alias is imported by its path, which works with no bundler to map it.
  const path = resolve(found.resolvedFileName);
  const importAs = found.isExternalLibraryImport ? specifier : path;
  return { file: path, export: { file: importAs, name } };
}

type Exports = ReadonlyMap<string, ts.Symbol>;

const known = new WeakMap<ts.Program, Map<string, Exports>>();

/** The file's exports by name, with re-exports followed. */
export function exportsOf(file: string, program: ts.Program): Exports {
  const byFile = cached(known, program, () => new Map<string, Exports>());
  return cached(byFile, file, () => readExports(file, program));
}

function readExports(file: string, program: ts.Program): Exports {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  // The checker's own look-up knows no CommonJS module.
  const module =
    source &&
    (checker.getSymbolAtLocation(source) ??
      (source as { symbol?: ts.Symbol }).symbol);
  const assigned = module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  const symbols = [
    ...(assigned ? checker.getTypeOfSymbol(assigned).getProperties() : []),
    ...(module ? checker.getExportsOfModule(module) : []),
  ];
  return new Map(symbols.map((each) => [each.name, original(each, checker)]));
}

function findSymbol(
  { name, namePlace, specifier }: Reference,
  file: string,
  program: ts.Program,
  problems: Problems,
): ts.Symbol | undefined {
  const source = program.getSourceFile(file);
  // The compiler reads past a syntax error, and may lose fields as it does.
  const [error] = source ? program.getSyntacticDiagnostics(source) : [];
  if (error) {
    return problems.report(
      placeAt(error.file, error.start),
      `syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
      "a schema refers to this file, so it has to parse",
    );
  }
  const exports = exportsOf(file, program);
  const symbol = exports.get(name);
  if (symbol?.declarations?.length) return symbol;
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value;
  let hint = suggest(name, exports.keys());
  if (symbol)
    hint = "it is re-exported from a module that cannot be found, or lacks it";
  else if (program.getTypeChecker().resolveName(name, source, meaning, true)) {
    const isDefault = exports
      .get("default")
      ?.declarations?.some(
        (node) => ts.getNameOfDeclaration(node)?.getText() === name,
      );
    hint = isDefault
      ? "it is the default export: write #default"
      : 'add "export" to its declaration';
  }
  const message = `${specifier} does not export ${quote(name)}`;
  return problems.report(namePlace, message, hint);
}
