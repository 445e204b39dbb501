/** Gives `from` records their fields, and checks `via` functions. Loads ts-morph. */
import { ts } from "ts-morph";
import { typeName } from "../../ir/names.js";
import type { Export, RecordDecl } from "../../ir/types.js";
import { quote } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { DraftRecord } from "../draft.js";
import type { Compiler } from "./compiler.js";
import { Converter } from "./convert.js";
import { doubtAboutBase, doubtAboutBound, type Doubt } from "./guesses.js";
import { alternativesOf, isObject, NO_FIELDS, whyNoRecord } from "./members.js";
import { exportsOf, findTargets, type Target } from "./programs.js";
import type { Reference } from "./reference.js";
import { libraryName, placeOf } from "./syntax.js";

export interface Bindings {
  /** The functions that exist. */
  readonly functions: ReadonlyMap<Reference, Export>;
  /** The records that were found inside bound types. */
  readonly nested: readonly DraftRecord[];
}

/** Gives each record that can be bound its `from` and `fields`. */
export function bind(
  records: ReadonlyMap<DraftRecord, Reference>,
  keyless: ReadonlySet<RecordDecl>,
  functions: readonly Reference[],
  compiler: Compiler,
  problems: Problems,
): Bindings {
  const targets = findTargets(
    [...records.values(), ...functions],
    compiler,
    problems,
  );
  const bound = new Map<RecordDecl, Target>();
  for (const [record, reference] of records) {
    const target = targets.get(reference);
    if (!target || !isRecordType(target, !keyless.has(record), problems))
      continue;
    if (keyless.has(record) && !hasDefaultKey(target, problems)) continue;
    bound.set(record, target);
  }
  const types = new DeclaredTypes();
  const nested = [...records.keys()].flatMap((record) => {
    const target = bound.get(record);
    const [node] = target?.symbol.declarations?.filter(isTypeDeclaration) ?? [];
    if (target === undefined || node === undefined) return [];
    const checker = target.program.getTypeChecker();
    const visible = visibleRecords(record, target.program, bound, types);
    record.from = target.export;
    return new Converter(
      target.program,
      target.reference.place.file,
      visible,
    ).read(record, checker.getDeclaredTypeOfSymbol(target.symbol), node);
  });
  const found = functions
    .flatMap((reference) => targets.get(reference) ?? [])
    .filter((target) => isFunction(target, problems));
  return {
    functions: new Map(found.map((each) => [each.reference, each.export])),
    nested,
  };
}

/** Finds a target's type in any program that has its file. */
class DeclaredTypes {
  readonly #exports = new Map<ts.SourceFile, Map<string, ts.Symbol>>();

  find({ file, reference }: Target, program: ts.Program): ts.Type | undefined {
    const source = program.getSourceFile(file);
    if (source === undefined) return undefined;
    const exports = this.#exports.get(source) ?? exportsOf(file, program);
    this.#exports.set(source, exports);
    const symbol = exports.get(reference.name);
    return symbol && program.getTypeChecker().getDeclaredTypeOfSymbol(symbol);
  }
}

/**
 * The bound types that the record's schema declares or imports. Other schemas
 * have no say, so the result is the same whichever of them are in the run.
 */
function visibleRecords(
  record: RecordDecl,
  program: ts.Program,
  bound: ReadonlyMap<RecordDecl, Target>,
  types: DeclaredTypes,
): Map<ts.Type, RecordDecl> {
  const modules = record.module
    ? [record.module, ...record.module.imports]
    : [];
  const visible = new Map<ts.Type, RecordDecl>();
  for (const each of [record, ...modules.flatMap(({ records }) => records)]) {
    const target = bound.get(each);
    const type = target && types.find(target, program);
    if (type && !visible.has(type)) visible.set(type, each);
  }
  return visible;
}

function isTypeDeclaration(node: ts.Node): node is ts.InterfaceDeclaration {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isJSDocTypedefTag(node)
  );
}

function isRecordType(
  target: Target,
  hasKey: boolean,
  problems: Problems,
): boolean {
  const { symbol, program, reference } = target;
  const { name } = reference;
  const checker = program.getTypeChecker();
  const declaration = symbol.declarations?.find(isTypeDeclaration);
  if (declaration === undefined && !(symbol.flags & ts.SymbolFlags.Enum)) {
    const type = typeBehind(checker.getTypeOfSymbol(symbol), name);
    const hint = `export its type, and name that: export type ${typeName(name)} = ${type}`;
    return refuse(target, "is a value, not a type", hint, problems);
  }
  if (declaration?.typeParameters?.some((each) => !each.default)) {
    const hint = `export an alias that gives the arguments, such as ${name}<string>, and name that`;
    return refuse(target, "needs type arguments", hint, problems);
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.getProperty("$inferSelect")) {
    const hint = `export its row's type, and name that: export type ${name}Row = ${name}["$inferSelect"]`;
    return refuse(target, "is a table, not its row", hint, problems);
  }
  const obstacle = whyNoRecord(type, checker);
  // A key can order a class by its methods alone.
  const hasMethods =
    hasKey && obstacle === NO_FIELDS && type.getProperties().length > 0;
  const isOther =
    !alternativesOf(type).every(isObject) || (obstacle && !hasMethods);
  const doubt = isOther && doubtAboutBase(symbol, undefined, checker);
  if (doubt) return refuseInDoubt(target, doubt, problems);
  if (type.flags & ts.TypeFlags.Any) {
    const hint =
      "check its imports, and that their packages are installed and built";
    return refuse(target, "is any, or cannot be resolved", hint, problems);
  }
  if (isOther) {
    const hint =
      '"from" takes an interface, a class or an object type; other types are read where a field has them, and a bare value takes "of"';
    return refuse(
      target,
      "is not an object type with public fields",
      hint,
      problems,
    );
  }
  return true;
}

/** How to spell the type that a value of a well-known library describes. */
function typeBehind(value: ts.Type, name: string): string {
  const has = (member: string): boolean => !!value.getProperty(member);
  if (has("$inferSelect")) return `typeof ${name}.$inferSelect`;
  if (has("_output")) return `z.infer<typeof ${name}>`;
  if (has("~run")) return `v.InferOutput<typeof ${name}>`;
  if (has("infer")) return `typeof ${name}.infer`;
  return has("static") ? `Static<typeof ${name}>` : `typeof ${name}`;
}

/** Whether every field that can be seen makes a key. */
function hasDefaultKey(target: Target, problems: Problems): boolean {
  const checker = target.program.getTypeChecker();
  const type = checker.getDeclaredTypeOfSymbol(target.symbol);
  // A union's fields are those that its members share, which need not tell them apart.
  if (type.isUnion()) {
    const hint = 'add a "key" of fields that all its members have';
    return refuse(
      target,
      "is a union, so it has no default key",
      hint,
      problems,
    );
  }
  const doubt =
    doubtAboutBase(target.symbol, undefined, checker) ??
    doubtAboutBound(type, checker);
  return doubt === undefined || refuseInDoubt(target, doubt, problems);
}

function refuseInDoubt(
  { reference }: Target,
  { complaint, hint, note }: Doubt,
  problems: Problems,
): false {
  const message = `${quote(reference.name)} ${complaint}`;
  problems.report(reference.namePlace, message, hint, note);
  return false;
}

function isFunction(target: Target, problems: Problems): boolean {
  const { symbol, program } = target;
  const type = program.getTypeChecker().getTypeOfSymbol(symbol);
  const signatures = type.getCallSignatures();
  const untyped =
    symbol.flags & ts.SymbolFlags.Value && type.flags & ts.TypeFlags.Any;
  const hint = '"via" takes a pure function of one argument';
  if (signatures.length === 0 && !untyped) {
    return refuse(target, "is not a function", hint, problems);
  }
  if (
    signatures.some((each) => libraryName(each.getReturnType()) === "Promise")
  ) {
    return refuse(target, "returns a promise", hint, problems);
  }
  return true;
}

function refuse(
  { reference, symbol }: Target,
  complaint: string,
  hint: string,
  problems: Problems,
): false {
  const [node] = symbol.declarations ?? [];
  problems.report(
    reference.namePlace,
    `${quote(reference.name)} ${complaint}`,
    hint,
    node && { place: placeOf(node), message: "it is declared here" },
  );
  return false;
}
