/** The language's own object types: dates, bytes and collections. */
import { ts } from "ts-morph";
import type { Type } from "../../ir/types.js";
import { basesOf, libraryName } from "./syntax.js";

export interface BuiltIn {
  /** The types inside it. */
  readonly parts: readonly ts.Type[];
  /** The model's type, given those of `parts`. */
  readonly make: (...parts: Type[]) => Type;
}

const BY_NAME = new Map<string | undefined, [number, BuiltIn["make"]]>([
  ["Date", [0, () => ({ kind: "date" })]],
  ["Uint8Array", [0, () => ({ kind: "bytes" })]],
  ["Array", [1, (element) => ({ kind: "list", element })]],
  ["Set", [1, (element) => ({ kind: "set", element })]],
  ["Map", [2, (key, value) => ({ kind: "map", key, value })]],
]);

/** Also finds one that the type extends or brands. */
export function builtInOf(
  type: ts.Type,
  checker: ts.TypeChecker,
): BuiltIn | undefined {
  if (checker.isTupleType(type))
    return tupleOf(type as ts.TupleTypeReference, checker);
  const known = BY_NAME.get(libraryName(type)?.replace(/^Readonly/, ""));
  if (known === undefined) {
    return basesOf(type, checker)
      .map((base) => builtInOf(base, checker))
      .find((found) => found !== undefined);
  }
  const [count, make] = known;
  const args =
    count > 0 ? checker.getTypeArguments(type as ts.TypeReference) : [];
  return { parts: args.slice(0, count), make };
}

function tupleOf(
  type: ts.TupleTypeReference,
  checker: ts.TypeChecker,
): BuiltIn | undefined {
  const { combinedFlags, elementFlags } = type.target;
  const parts = checker.getTypeArguments(type).slice(0, elementFlags.length);
  const [first] = parts;
  if (first === undefined) return undefined;
  if (!(combinedFlags & ts.ElementFlags.NonRequired)) {
    return { parts, make: (...elements) => ({ kind: "tuple", elements }) };
  }
  // `[T, ...T[]]` is a list.
  return parts.every((part) => part === first)
    ? { parts: [first], make: (element) => ({ kind: "list", element }) }
    : undefined;
}
