/** From a type as written to a type of the model. */
import { orMissing } from "../ir/optional.js";
import type { Type } from "../ir/types.js";
import { keyword } from "../schema/zod-shapes.js";
import { didYouMean, quote, suggest } from "../schema/diagnostics.js";
import type { Place } from "../schema/place.js";
import { SCALAR_TYPES } from "../schema/shape.js";
import { placeIn, type Scalar } from "../schema/tree.js";
import {
  parseTypeExpression,
  type TypeExpression,
} from "../schema/type-expression.js";
import { BROKEN } from "./draft.js";
import type { Scope } from "./scope.js";

const GENERICS = ["set", "map", "tuple"] as const;

/** What other languages call our types. */
const FOREIGN = new Map(
  Object.entries({
    string: "str text char varchar uuid",
    number: "float double decimal real f32 f64",
    int: "integer int32 uint32 i32 u32 short",
    bigint: "long int64 uint64 i64 u64",
    boolean: "bool",
    date: "datetime timestamp time instant",
    bytes: "uint8array buffer binary blob",
    identity: "object",
    unknown: "any json",
    "T[]": "array readonlyarray list",
    "T?": "optional option maybe nullable",
    "set<T>": "set readonlyset",
    "map<K, V>": "map readonlymap record dict",
    "tuple<A, B>": "tuple pair",
  }).flatMap(([ours, theirs]) => theirs.split(" ").map((name) => [name, ours])),
);

export function resolveType(source: Scalar, scope: Scope): Type {
  const parsed = parseTypeExpression(source.text);
  if (parsed.kind === "mistake")
    return scope.problems.reportIn(source, parsed) ?? BROKEN;
  const resolve = (expression: TypeExpression): Type => {
    if (expression.kind !== "name") {
      const inner = resolve(expression.of);
      if (inner === BROKEN) return BROKEN;
      return expression.kind === "list"
        ? { kind: "list", element: inner }
        : orMissing(inner);
    }
    const { name, index } = expression;
    const place = placeIn(source, index);
    if (expression.args.length === 0) return resolveName(name, place, scope);
    const args = expression.args.map(resolve);
    const type = resolveGeneric(name, args, place, scope);
    return args.includes(BROKEN) ? BROKEN : type;
  };
  return resolve(parsed);
}

/** A declared name wins over a built-in one. */
export function resolveName(name: string, place: Place, scope: Scope): Type {
  const declared = scope.types.find(name, place);
  if (declared) return declared;
  const kind = keyword(name, SCALAR_TYPES);
  if (kind) return { kind };
  if (scope.incomplete) return BROKEN;
  const names = [...scope.types.names(), ...SCALAR_TYPES];
  scope.problems.report(
    place,
    `unknown type ${quote(name)}`,
    scope.types.importHint(name) ??
      (didYouMean(name, scope.types.names()) ? undefined : foreignHint(name)) ??
      suggest(name, names),
  );
  return BROKEN;
}

function resolveGeneric(
  name: string,
  args: readonly Type[],
  place: Place,
  { problems }: Scope,
): Type {
  const kind = keyword(name, GENERICS);
  const [first, second, third] = args;
  if (kind === "tuple") return { kind, elements: args };
  if (kind === "set" && first && !second) return { kind, element: first };
  if (kind === "map" && first && second && !third) {
    return { kind, key: first, value: second };
  }
  const count = kind === "set" ? "one type argument" : "two type arguments";
  problems.report(
    place,
    kind
      ? `${kind} takes ${count}, not ${args.length}`
      : `${quote(name)} takes no type arguments`,
    kind
      ? `write ${FOREIGN.get(kind)}`
      : (foreignHint(name) ?? suggest(name, GENERICS)),
  );
  return BROKEN;
}

function foreignHint(name: string): string | undefined {
  const ours = FOREIGN.get(name.toLowerCase());
  return ours && `did you mean ${quote(ours)}?`;
}
