/** Signs that a type's public fields are not the whole of its value. */
import { ts } from "ts-morph";
import { quote, type Note } from "../../schema/diagnostics.js";
import { fieldsOf } from "./members.js";
import { declaredHere } from "./syntax.js";

const COMPARISON =
  /^(?:(?:compare|comparedTo|cmp|eq|equals?|isEqual|isSame|sameValueAs|localeCompare)(?:To|With)?|[lg]te?|(?:isL|l)essThan|(?:isG|g)reaterThan|isBefore|isAfter|valueOf|__@toPrimitive@\d+)$/;

export function signOfOwnOrder(
  type: ts.Type,
  checker: ts.TypeChecker,
): { complaint: string; note: Note } | undefined {
  const classes = classesBehind(type, checker);
  const members = [
    type,
    ...classes.map((each) => checker.getDeclaredTypeOfSymbol(each)),
  ].flatMap((each) => checker.getPropertiesOfType(each));
  const statics = classes.flatMap((each) =>
    checker.getPropertiesOfType(checker.getTypeOfSymbol(each)),
  );
  const compares = (member: ts.Symbol): boolean =>
    COMPARISON.test(String(member.escapedName)) &&
    checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures()
      .length > 0;
  const hidden = members.find(isHiddenState);
  const member = hidden ?? [...members, ...statics].find(compares);
  const node = member?.declarations?.[0];
  if (member === undefined || node === undefined) return undefined;
  const name = quote(checker.symbolToString(member));
  const what = hidden ? "hidden state" : "a comparison of its own";
  const complaint = `has ${what} (${name}), so its public fields may not order it`;
  return { complaint, note: declaredHere(node) };
}

/** Its class, and any that it has every field of: `Readonly<T>` drops what is private. */
function classesBehind(type: ts.Type, checker: ts.TypeChecker): ts.Symbol[] {
  const fields = fieldsOf(type, checker);
  const names = new Set(fields.map(({ name }) => name));
  const owners = checker
    .getPropertiesOfType(type)
    .flatMap(({ declarations = [] }) => declarations)
    .flatMap((node) => classOf(node) ?? [])
    .map((node) => checker.getTypeAtLocation(node).getSymbol());
  return [...new Set([type.getSymbol(), ...owners])].filter(
    (symbol): symbol is ts.Symbol =>
      symbol !== undefined &&
      (symbol.flags & ts.SymbolFlags.Class) !== 0 &&
      fieldsOf(checker.getDeclaredTypeOfSymbol(symbol), checker).every(
        ({ name }) => names.has(name),
      ),
  );
}

function classOf(member: ts.Declaration): ts.ClassLikeDeclaration | undefined {
  const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
  return ts.isClassLike(owner) ? owner : undefined;
}

/** A symbol key counts only in a class: elsewhere it is a brand, which holds nothing. */
function isHiddenState(member: ts.Symbol): boolean {
  const name = String(member.escapedName);
  const isData = (node: ts.Declaration): boolean =>
    !ts.isMethodDeclaration(node) && !ts.isAccessor(node);
  return (member.declarations ?? [])
    .filter(isData)
    .some(
      (node) =>
        name.startsWith("__#") ||
        (/^__@(?!toStringTag@)/.test(name) && classOf(node) !== undefined) ||
        ts.getCombinedModifierFlags(node) &
          ts.ModifierFlags.NonPublicAccessibilityModifier,
    );
}
