/** What the compiler knows of the elements at each call. Where it knows nothing, a suggestion guesses. */
import { resolve } from "node:path";
import { ts } from "ts-morph";
import { Compiler } from "../../model/from/compiler.js";
import {
  alternativesOf,
  fieldsOf,
  isObject,
  literalsOf,
  NO_FIELDS,
  whyNoRecord,
} from "../../model/from/members.js";
import { exportsOf } from "../../model/from/programs.js";
import { libraryName } from "../../model/from/syntax.js";
import { isInstalled, type Config } from "../../model/from/tsconfig.js";
import { SchemaError } from "../../schema/diagnostics.js";
import { Problems } from "../../schema/problems.js";
import type { Place } from "../analyse.js";
import { findSites } from "../source/sites.js";

export interface Known {
  readonly kind:
    | ("string" | "number" | "bigint" | "boolean" | "date")
    | ("list" | "tuple" | "record" | "other");
  readonly isOptional: boolean;
  /** Which of null and undefined it admits. */
  readonly missing?: readonly unknown[];
  /** For a union of literals. */
  readonly values?: readonly unknown[] | undefined;
  /** For a tuple. */
  readonly size?: number;
}

export interface ElementType {
  readonly name: string | undefined;
  /** The file that exports it by that name, if `from` can read it. */
  readonly file: string | undefined;
  /** The type at a path, or of what a method of that returns. */
  at(path: readonly string[], method?: string): Known | undefined;
}

/** Calls `use` for each place, in no set order, while the program that it belongs to is alive. */
export function withTypes<T extends Place>(
  places: readonly T[],
  use: (place: T, type: ElementType | undefined) => void,
): void {
  const groups = new Map<string, T[]>();
  const { configs } = new Compiler(new Problems()).resolver;
  for (const place of places) {
    const { file } = place;
    if (!/\.[cm]?tsx?$/.test(file)) use(place, undefined);
    else {
      const key = configs.of(file).file;
      groups.set(key, [...(groups.get(key) ?? []), place]);
    }
  }
  for (const group of groups.values()) {
    const problems = new Problems();
    const compiler = new Compiler(problems);
    const files = [...new Set(group.map(({ file }) => file))];
    const config: Config = compiler.resolver.configs.of(files[0] ?? "");
    const program = compiler.compile(files, config, { isHasty: true });
    const isSound = hasNone(problems);
    for (const place of group) use(place, typeAt(place, program, isSound));
  }
}

/** A tsconfig that cannot be read would stop a schema with `from`. */
function hasNone(problems: Problems): boolean {
  try {
    problems.throwIfAny();
    return true;
  } catch (error) {
    if (error instanceof SchemaError) return false;
    throw error;
  }
}

function typeAt(
  { file, line, column }: Place,
  program: ts.Program,
  isSound: boolean,
): ElementType | undefined {
  const source = program.getSourceFile(file);
  const start = (source?.getLineStarts()[line - 1] ?? 0) + column - 1;
  const site =
    source && findSites(source).find(({ name }) => name.getStart() === start);
  if (!site) return undefined;
  const checker = program.getTypeChecker();
  const [signature] = checker
    .getTypeAtLocation(site.comparator)
    .getCallSignatures();
  const [parameter] = signature?.parameters ?? [];
  const declaration = parameter?.valueDeclaration;
  const isAnnotated =
    parameter && declaration && ts.isParameter(declaration) && declaration.type;
  const element = [
    checker
      .getTypeAtLocation(site.list)
      .getNonNullableType()
      .getNumberIndexType(),
    isAnnotated ? checker.getTypeOfSymbol(parameter) : undefined,
  ].find((type) => type && describe(type, checker));
  if (!element) return undefined;
  const symbol = element.aliasSymbol ?? element.getSymbol();
  const isNamed =
    symbol && !symbol.name.startsWith("__") && !libraryName(element);
  return {
    name:
      isNamed && describe(element, checker)?.kind === "record"
        ? symbol.name
        : undefined,
    file: isNamed && isSound ? homeOf(symbol, element, program) : undefined,
    at(path, method) {
      let type: ts.Type | undefined = element;
      for (const step of path) type = type && memberOf(type, step, checker);
      if (type && method !== undefined) {
        const calls = memberOf(type, method, checker)?.getCallSignatures();
        type = calls
          ?.find((each) => each.parameters.length === 0)
          ?.getReturnType();
      }
      return type && describe(type, checker);
    },
  };
}

function memberOf(
  type: ts.Type,
  name: string,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  const owner = checker.getApparentType(type.getNonNullableType());
  const member = owner.getProperty(name);
  const declaration = member?.valueDeclaration;
  const isHidden =
    declaration &&
    ts.getCombinedModifierFlags(declaration) &
      ts.ModifierFlags.NonPublicAccessibilityModifier;
  return member && !isHidden ? checker.getTypeOfSymbol(member) : undefined;
}

function homeOf(
  symbol: ts.Symbol,
  type: ts.Type,
  program: ts.Program,
): string | undefined {
  const checker = program.getTypeChecker();
  const [declaration] = symbol.declarations ?? [];
  if (
    !declaration ||
    type.isUnion() ||
    ("typeParameters" in declaration && declaration.typeParameters)
  )
    return undefined;
  const source = declaration.getSourceFile();
  const file = resolve(source.fileName);
  const isUsable =
    /(?<!\.d)\.[cm]?tsx?$/.test(file) &&
    !isInstalled(file) &&
    program.getSyntacticDiagnostics(source).length === 0 &&
    exportsOf(file, program).get(symbol.name) === symbol &&
    fieldsOf(type, checker).length > 0;
  return isUsable ? file : undefined;
}

const PRIMITIVES = [
  ["string", ts.TypeFlags.StringLike],
  ["number", ts.TypeFlags.NumberLike],
  ["bigint", ts.TypeFlags.BigIntLike],
  ["boolean", ts.TypeFlags.BooleanLike],
] as const;

const UNSAID =
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.Never |
  ts.TypeFlags.Instantiable;

function describe(type: ts.Type, checker: ts.TypeChecker): Known | undefined {
  const whole = type.getNonNullableType();
  if (type.flags & UNSAID && !(type.flags & ts.TypeFlags.StringLike))
    return undefined;
  const isOptional = whole !== type;
  const missing = alternativesOf(type).flatMap(({ flags }) =>
    flags & ts.TypeFlags.Null
      ? [null]
      : flags & ts.TypeFlags.Undefined
        ? [undefined]
        : [],
  );
  const types = alternativesOf(whole);
  for (const [kind, flag] of PRIMITIVES) {
    if (!types.every(({ flags }) => flags & flag)) continue;
    const values = kind === "boolean" ? undefined : literalsOf(types, checker);
    return { kind, isOptional, missing, values };
  }
  if (libraryName(whole) === "Date")
    return { kind: "date", isOptional, missing };
  if (checker.isTupleType(whole)) {
    const { fixedLength, minLength, combinedFlags } = (
      whole as ts.TupleTypeReference
    ).target;
    const isFixed =
      minLength === fixedLength && !(combinedFlags & ts.ElementFlags.Variable);
    return { kind: isFixed ? "tuple" : "other", isOptional, size: fixedLength };
  }
  if (checker.isArrayType(whole)) return { kind: "list", isOptional };
  const isRecord = types.every(
    (each) =>
      isObject(each) &&
      !libraryName(each) &&
      (whyNoRecord(each, checker) ?? NO_FIELDS) === NO_FIELDS,
  );
  return { kind: isRecord ? "record" : "other", isOptional };
}
