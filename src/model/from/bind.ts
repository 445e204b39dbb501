/** Gives `from` records their fields, and finds `via` functions. Loads ts-morph. */
import { ts } from "ts-morph";
import { typeName } from "../../ir/names.js";
import type { RecordDecl } from "../../ir/types.js";
import { quote } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { DraftRecord } from "../draft.js";
import type { Compiler } from "./compiler.js";
import { Converter } from "./convert.js";
import { doubtAboutBase, doubtAboutBound, type Doubt } from "./guesses.js";
import { alternativesOf, isObject, NO_FIELDS, whyNoRecord } from "./members.js";
import { exportsOf, findTargets, type Target } from "./programs.js";
import { declaredHere, libraryName } from "./syntax.js";
import type { Use } from "./user-code.js";

/** Binds each reference that is sound, and gives the records that were found inside the types. */
export function bind(
  uses: readonly Use[],
  compiler: Compiler,
  problems: Problems,
): DraftRecord[] {
  const bound = new Map<RecordDecl, Target>();
  for (const [use, target] of findTargets(uses, compiler, problems)) {
    const doubt = use.record
      ? whyNoType(target, use.hasKey)
      : whyNoFunction(target);
    if (doubt) {
      const [node] = target.symbol.declarations ?? [];
      const note = doubt.note ?? (node && declaredHere(node));
      const message = `${quote(use.name)} ${doubt.complaint}`;
      problems.report(use.namePlace, message, doubt.hint, note);
      continue;
    }
    use.accept(target.export);
    if (use.record) bound.set(use.record, target);
  }
  return uses.flatMap(({ record, place }) => {
    const target = record && bound.get(record);
    const node = target?.symbol.declarations?.find(isTypeDeclaration);
    if (!record || !target || !node) return [];
    const { program, symbol } = target;
    const type = program.getTypeChecker().getDeclaredTypeOfSymbol(symbol);
    const visible = visibleRecords(record, program, bound);
    return new Converter(program, place.file, visible).read(record, type, node);
  });
}

/**
 * The bound types that the record's schema declares or imports. Other schemas
 * have no say, so the result is the same whichever of them are in the run.
 */
function visibleRecords(
  record: RecordDecl,
  program: ts.Program,
  bound: ReadonlyMap<RecordDecl, Target>,
): Map<ts.Type, RecordDecl> {
  const { module } = record;
  const modules = module ? [module, ...module.imports] : [];
  const visible = new Map<ts.Type, RecordDecl>();
  for (const each of [record, ...modules.flatMap(({ records }) => records)]) {
    const target = bound.get(each);
    const symbol =
      target && exportsOf(target.file, program).get(target.export.name);
    const type =
      symbol && program.getTypeChecker().getDeclaredTypeOfSymbol(symbol);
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

function whyNoType(target: Target, hasKey = false): Doubt | undefined {
  const { symbol, program } = target;
  const { name } = target.export;
  const checker = program.getTypeChecker();
  const declaration = symbol.declarations?.find(isTypeDeclaration);
  if (declaration === undefined && !(symbol.flags & ts.SymbolFlags.Enum)) {
    const type = typeBehind(checker.getTypeOfSymbol(symbol), name);
    const hint = `export its type, and name that: export type ${typeName(name)} = ${type}`;
    return { complaint: "is a value, not a type", hint };
  }
  if (declaration?.typeParameters?.some((each) => !each.default)) {
    const hint = `export an alias that gives the arguments, such as ${name}<string>, and name that`;
    return { complaint: "needs type arguments", hint };
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.getProperty("$inferSelect")) {
    const hint = `export its row's type, and name that: export type ${name}Row = ${name}["$inferSelect"]`;
    return { complaint: "is a table, not its row", hint };
  }
  const obstacle = whyNoRecord(type, checker);
  // A key can order a class by its methods alone.
  const hasMethods =
    hasKey && obstacle === NO_FIELDS && type.getProperties().length > 0;
  if (!alternativesOf(type).every(isObject) || (obstacle && !hasMethods)) {
    const isAny = type.flags & ts.TypeFlags.Any;
    return doubtAboutBase(symbol, checker) ?? (isAny ? IS_ANY : IS_OTHER);
  }
  if (hasKey) return undefined;
  // A union's fields are those that its members share, which need not tell them apart.
  if (type.isUnion()) {
    const hint = 'add a "key" of fields that all its members have';
    return { complaint: "is a union, so it has no default key", hint };
  }
  return doubtAboutBase(symbol, checker) ?? doubtAboutBound(type, checker);
}

const IS_ANY: Doubt = {
  complaint: "is any, or cannot be resolved",
  hint: "check its imports, and that their packages are installed and built",
};

const IS_OTHER: Doubt = {
  complaint: "is not an object type with public fields",
  hint: '"from" takes an interface, a class or an object type; other types are read where a field has them, and a bare value takes "of"',
};

/** How to spell the type that a value of a well-known library describes. */
function typeBehind(value: ts.Type, name: string): string {
  const has = (member: string): boolean => !!value.getProperty(member);
  if (has("$inferSelect")) return `typeof ${name}.$inferSelect`;
  if (has("_output")) return `z.infer<typeof ${name}>`;
  if (has("~run")) return `v.InferOutput<typeof ${name}>`;
  if (has("infer")) return `typeof ${name}.infer`;
  return has("static") ? `Static<typeof ${name}>` : `typeof ${name}`;
}

function whyNoFunction({ symbol, program }: Target): Doubt | undefined {
  const type = program.getTypeChecker().getTypeOfSymbol(symbol);
  const results = type.getCallSignatures().map((each) => each.getReturnType());
  const untyped =
    symbol.flags & ts.SymbolFlags.Value && type.flags & ts.TypeFlags.Any;
  const hint = '"via" takes a pure function of one argument';
  if (results.length === 0 && !untyped)
    return { complaint: "is not a function", hint };
  const isAsync = results.map(libraryName).includes("Promise");
  return isAsync ? { complaint: "returns a promise", hint } : undefined;
}
