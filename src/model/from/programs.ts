/** The user's code, compiled once for each tsconfig. */
import { resolve } from "node:path";
import { Project, ts } from "ts-morph";
import type { Export } from "../../ir/types.js";
import { quote, suggest } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { Reference } from "./reference.js";
import { isLibrary, original, placeAt } from "./syntax.js";
import { Configs, isInstalled, type Config } from "./tsconfig.js";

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
  problems: Problems,
): Map<Reference, Target> {
  const configs = new Configs(problems);
  const groups = new Map<Config, Request[]>();
  for (const reference of references) {
    const request = locate(reference, configs, problems);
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
    const program = compile(files, config, configs, problems);
    for (const request of requests) {
      const target = findTarget(request, program, problems);
      if (target) targets.set(request.reference, target);
    }
  }
  return targets;
}

function locate(
  reference: Reference,
  configs: Configs,
  problems: Problems,
): Request | undefined {
  const { file, specifier, place } = reference;
  if (file !== undefined) return { reference, file, importAs: file };
  const found = configs.resolveImport(
    specifier,
    place.file,
    configs.of(place.file),
  );
  if (found === undefined) {
    problems.report(
      place,
      `cannot find ${quote(specifier)} as a file, a path alias or a package`,
      "a path is relative to the schema; a package must be installed, and built if its types are",
    );
    return undefined;
  }
  // An alias is imported by its path, which works with no bundler to map it.
  const path = resolve(found.resolvedFileName);
  const importAs = found.isExternalLibraryImport ? specifier : path;
  return { reference, file: path, importAs };
}

/** Only what the files import is read, with the tsconfig's global declarations. */
function compile(
  files: readonly string[],
  config: Config,
  configs: Configs,
  problems: Problems,
): ts.Program {
  const project = new Project({
    compilerOptions: config.options,
    resolutionHost: () => ({
      resolveModuleNames: (names, importer) =>
        names.map((name) => configs.resolveImport(name, importer, config)),
    }),
  });
  const globals = config.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name));
  for (const file of new Set([...files, ...globals].sort())) {
    const text = ts.sys.readFile(file);
    if (text !== undefined)
      project.createSourceFile(file, text, { overwrite: true });
  }
  const program = project.getProgram().compilerObject;
  for (const source of program.getSourceFiles()) {
    if (!isLibrary(source))
      problems.addInput(resolve(source.fileName), source.text);
  }
  return program;
}

/** The file's exports by name, with re-exports followed. */
export function exportsOf(
  file: string,
  program: ts.Program,
): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  const symbols = module ? checker.getExportsOfModule(module) : [];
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
    problems.report(
      placeAt(error.file, error.start),
      `syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
      "a schema refers to this file, so it has to parse",
    );
    return undefined;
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
  problems.report(
    namePlace,
    `${specifier} does not export ${quote(name)}`,
    hint,
  );
  return undefined;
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
