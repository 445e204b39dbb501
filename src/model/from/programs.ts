/** What references point at, in the user's code as it is compiled for each tsconfig. */
import { resolve } from "node:path";
import { ts } from "ts-morph";
import type { Export } from "../../ir/types.js";
import { quote, suggest } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { Compiler } from "./compiler.js";
import type { Reference } from "./reference.js";
import type { Resolver } from "./resolver.js";
import { original, placeAt } from "./syntax.js";
import { isInstalled, type Config } from "./tsconfig.js";

/** What a reference points at. */
export interface Target {
  readonly reference: Reference;
  readonly program: ts.Program;
  readonly symbol: ts.Symbol;
  /** The file that exports it. */
  readonly file: string;
  /** How generated code imports it. */
  readonly export: Export;
}

interface Request {
  readonly reference: Reference;
  readonly file: string;
  readonly importAs: string;
}

/** Leaves out, after reporting, each reference that points at nothing. */
export function findTargets(
  references: readonly Reference[],
  compiler: Compiler,
  problems: Problems,
): Map<Reference, Target> {
  const { resolver } = compiler;
  const { configs } = resolver;
  const groups = new Map<Config, Request[]>();
  for (const reference of references) {
    const request = locate(reference, resolver, problems);
    if (request === undefined) continue;
    const { file } = request;
    const config = configs.of(isInstalled(file) ? reference.place.file : file);
    const group = groups.get(config) ?? [];
    groups.set(config, group);
    group.push(request);
  }
  const targets = new Map<Reference, Target>();
  for (const [config, requests] of groups) {
    const files = requests.map(({ file }) => file);
    const program = compiler.compile(files, config);
    for (const request of requests) {
      const target = findTarget(request, program, problems);
      if (target) targets.set(request.reference, target);
    }
  }
  return targets;
}

function locate(
  reference: Reference,
  resolver: Resolver,
  problems: Problems,
): Request | undefined {
  const { file, specifier, place } = reference;
  if (file !== undefined) return { reference, file, importAs: file };
  // As a module beside the schema would see it.
  const importer = `${place.file}.ts`;
  const found = resolver.import(
    specifier,
    importer,
    resolver.configs.of(importer),
  );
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
  return { reference, file: path, importAs };
}

/** The file's exports by name, with re-exports followed. */
export function exportsOf(
  file: string,
  program: ts.Program,
): Map<string, ts.Symbol> {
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

function findTarget(
  { reference, file, importAs }: Request,
  program: ts.Program,
  problems: Problems,
): Target | undefined {
  const { name, namePlace, specifier } = reference;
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
  if (symbol?.declarations?.length) {
    return {
      reference,
      program,
      symbol,
      file,
      export: { file: importAs, name },
    };
  }
  let hint = suggest(name, exports.keys());
  if (symbol)
    hint = "it is re-exported from a module that cannot be found, or lacks it";
  else if (source && declares(source, name, program)) {
    const isDefault = exports
      .get("default")
      ?.declarations?.some(
        (node) => ts.getNameOfDeclaration(node)?.getText() === name,
      );
    hint = isDefault
      ? "it is the default export: write #default"
      : 'add "export" to its declaration';
  }
  return problems.report(
    namePlace,
    `${specifier} does not export ${quote(name)}`,
    hint,
  );
}

function declares(
  source: ts.SourceFile,
  name: string,
  program: ts.Program,
): boolean {
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value;
  return (
    program.getTypeChecker().resolveName(name, source, meaning, true) !==
    undefined
  );
}
