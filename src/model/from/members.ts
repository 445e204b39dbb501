/** The fields of an object type, and the members of a union. */
import { ts } from "ts-morph";
import type { Literal } from "./literal-walk.js";
import { basesOf, libraryName } from "./syntax.js";

/**
 * The public data properties and getters, inherited ones first and otherwise in
 * source order. The compiler's own order is arbitrary for `Pick` and the like.
 */
export function fieldsOf(type: ts.Type, checker: ts.TypeChecker): ts.Symbol[] {
  const names = (of: ts.Type): string[] => [
    ...basesOf(of, checker).flatMap(names),
    ...[...checker.getPropertiesOfType(of)]
      .sort(bySource)
      .map(({ name }) => name),
  ];
  const fields = new Map(
    checker
      .getPropertiesOfType(type)
      .filter(isField)
      .map((each) => [each.name, each]),
  );
  return [...new Set(names(type))].flatMap((name) => fields.get(name) ?? []);
}

function isField(symbol: ts.Symbol): boolean {
  const { flags, escapedName, declarations = [] } = symbol;
  const isHidden = (node: ts.Declaration): boolean =>
    ts.isMethodDeclaration(node) ||
    ts.isMethodSignature(node) ||
    (ts.getCombinedModifierFlags(node) &
      ts.ModifierFlags.NonPublicAccessibilityModifier) !==
      0;
  return (
    (flags & (ts.SymbolFlags.Property | ts.SymbolFlags.GetAccessor)) !== 0 &&
    // The compiler's names for symbol keys and `#private` fields.
    !/^__[@#]/.test(String(escapedName)) &&
    !declarations.some(isHidden)
  );
}

function bySource(a: ts.Symbol, b: ts.Symbol): number {
  const [x, y] = [a.declarations?.[0], b.declarations?.[0]];
  const text = (p = "", q = ""): number => Number(p > q) - Number(p < q);
  return (
    text(x?.getSourceFile().fileName, y?.getSourceFile().fileName) ||
    (x?.pos ?? 0) - (y?.pos ?? 0) ||
    text(a.name, b.name)
  );
}

export function isObject({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
}

export const NO_FIELDS = "which has no public fields";

/** Why an object type is not a bundle of fields, if it is not. */
export function whyNoRecord(
  type: ts.Type,
  checker: ts.TypeChecker,
): string | undefined {
  if (
    type.getCallSignatures().length + type.getConstructSignatures().length >
    0
  ) {
    return "a function";
  }
  if (checker.isTupleType(type)) {
    return "which is neither a list of one type nor a tuple of fixed length";
  }
  if (libraryName(type) !== undefined) return "which has no order";
  if (fieldsOf(type, checker).length > 0) return undefined;
  return checker.getIndexInfosOfType(type).length > 0
    ? "whose keys are not fixed; a Map has an order"
    : NO_FIELDS;
}

const PRIMITIVE =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BigIntLike |
  ts.TypeFlags.BooleanLike;

/** A union's members, or the type alone, with brands taken off primitives. */
export function alternativesOf(type: ts.Type): ts.Type[] {
  if (type.isUnion()) return type.types.flatMap(alternativesOf);
  const fallback =
    type.flags & ts.TypeFlags.TypeParameter ? type.getDefault() : undefined;
  if (fallback) return alternativesOf(fallback);
  const parts = type.isIntersection() ? type.types : [];
  return [parts.find(({ flags }) => flags & PRIMITIVE) ?? type];
}

/** The values that the types stand for, if each stands for just one. */
export function literalsOf(
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
): Literal[] | undefined {
  const values = new Set<Literal>();
  for (const type of types) {
    if (type.isStringLiteral() || type.isNumberLiteral())
      values.add(type.value);
    else if (type.flags & ts.TypeFlags.BooleanLiteral) {
      values.add(checker.typeToString(type) === "true");
    } else return undefined;
  }
  return [...values];
}

export interface Discriminant {
  readonly tag: string;
  readonly members: ReadonlyMap<Literal, ts.Type>;
}

/** The field whose literal values tell the types apart; of several, the first written. */
export function discriminantOf(
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
): Discriminant | undefined {
  const fields = types.map((type) => fieldsOf(type, checker));
  const names = new Set(
    fields
      .flat()
      .sort(bySource)
      .map(({ name }) => name),
  );
  for (const tag of names) {
    const members = new Map<Literal, ts.Type>();
    const tellsApart = types.every((type, index) => {
      const field = fields[index]?.find(({ name }) => name === tag);
      const values =
        field &&
        literalsOf(alternativesOf(checker.getTypeOfSymbol(field)), checker);
      return values?.every(
        (value) => !members.has(value) && members.set(value, type),
      );
    });
    if (tellsApart) return { tag, members };
  }
  return undefined;
}
