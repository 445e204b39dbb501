/**
 * Restates the model in the terms of `src/laws/shapes`. It is written once
 * against a `Notation`: generated tests print it as code, and `verify` runs it.
 */
import type {
  Collation,
  Export,
  Ordering,
  RecordDecl,
  Term,
  Type,
  UnionDecl,
} from "../../ir/types.js";
import { isHashed, isHashedType } from "./reach.js";

export type ShapeModule =
  "collations" | "collections" | "identity" | "scalars" | "via";

export interface Notation<N> {
  /** An export of `src/laws/shapes/MODULE.ts`; with `args`, a call to it. */
  shape(module: ShapeModule, name: string, args?: N[]): N;
  /** The shape of a record or a union, which may be the one being described. */
  declared(decl: RecordDecl | UnionDecl): N;
  userFunction(source: Export): N;
  value(value: unknown): N;
  list(items: N[]): N;
  object(entries: [string, N][]): N;
}

/** The argument of `record` or `union`. */
export function define<N>(decl: RecordDecl | UnionDecl, n: Notation<N>): N {
  return "variants" in decl ? defineUnion(decl, n) : defineRecord(decl, n);
}

function defineUnion<N>(decl: UnionDecl, n: Notation<N>): N {
  const variants = decl.variants.map(({ tag, record }) =>
    n.list([n.value(tag), n.declared(record)]),
  );
  return present(n, {
    tag: n.value(decl.tag),
    variants: n.list(variants),
    hashed: isHashedType({ kind: "union", decl }) ? undefined : n.value(false),
  });
}

function defineRecord<N>(decl: RecordDecl, n: Notation<N>): N {
  const terms = (ordering: Ordering): N =>
    n.list(ordering.ownTerms.map((term) => stateTerm(term, decl, n)));
  // The tie-break is stated as a rule, not as terms, so that the tests check it too.
  const named = (ordering: Ordering): [string, N] => [
    ordering.label ?? "",
    present(n, {
      by: terms(ordering),
      ties: n.value(ordering.keepsTies ? "keep" : "key"),
      unique: ordering.unique ? n.value(true) : undefined,
    }),
  ];
  const { fields, key, orderings } = decl;
  return present(n, {
    fields: n.object(fields.map(({ name, type }) => [name, shapeOf(type, n)])),
    key: terms(key),
    orderings:
      orderings.length > 0 ? n.object(orderings.map(named)) : undefined,
  });
}

function stateTerm<N>(term: Term, decl: RecordDecl, n: Notation<N>): N {
  const path = term.path.map(({ name }) => name);
  const { collation, normalize, via } = term;
  return present(n, {
    field: n.value(path.length === 1 ? path[0] : path),
    direction: n.value(term.direction),
    nulls: term.optional ? n.value(term.nulls) : undefined,
    collation:
      collation.kind === "codeunit" ? undefined : stateCollation(collation, n),
    normalize: normalize && n.value(normalize),
    via: via && stateVia(via, term, decl, n),
    hashed: isHashed(term) ? undefined : n.value(false),
  });
}

function stateVia<N>(
  via: Export,
  term: Term,
  decl: RecordDecl,
  n: Notation<N>,
): N {
  const result: Type = term.optional
    ? { kind: "optional", inner: term.type }
    : term.type;
  const examples = [decl.key, ...decl.orderings]
    .flatMap((ordering) => ordering.examples)
    .flatMap((example) => example.values)
    .map((row) => term.path.reduce<unknown>((x, { name }) => own(x, name), row))
    .filter((value) => value !== undefined);
  return n.shape("via", "via", [
    n.userFunction(via),
    shapeOf(result, n),
    ...(examples.length > 0 ? [n.value([...new Set(examples)])] : []),
  ]);
}

function own(object: unknown, name: string): unknown {
  if (typeof object !== "object" || object === null) return undefined;
  return Object.getOwnPropertyDescriptor(object, name)?.value;
}

function stateCollation<N>(collation: Collation, n: Notation<N>): N {
  const call = (...args: N[]): N => n.shape("collations", collation.kind, args);
  switch (collation.kind) {
    case "codeunit":
      return n.shape("scalars", "codeunit");
    case "alphabet":
      return call(n.value(collation.alphabet));
    case "locale":
      return call(n.value(collation.locale), n.value(collation.options));
    case "levels":
      return call(...collation.levels.map((x) => stateCollation(x, n)));
    default:
      return n.shape("collations", collation.kind);
  }
}

function shapeOf<N>(type: Type, n: Notation<N>): N {
  const collection = (...parts: readonly Type[]): N =>
    n.shape(
      "collections",
      type.kind,
      parts.map((part) => shapeOf(part, n)),
    );
  switch (type.kind) {
    case "record":
    case "union":
      return n.declared(type.decl);
    case "enum":
      return n.shape(
        "scalars",
        "oneOf",
        type.decl.values.map((value) => n.value(value)),
      );
    case "optional":
      return n.shape("scalars", "optional", [
        shapeOf(type.inner, n),
        ...(type.rejectsNull ? [n.value([undefined])] : []),
        ...(type.rejectsUndefined ? [n.value([null])] : []),
      ]);
    case "list":
    case "set":
      return collection(type.element);
    case "tuple":
      return collection(...type.elements);
    case "map":
      return collection(type.key, type.value);
    case "bytes":
      return n.shape("collections", "bytes");
    case "identity":
      return n.shape("identity", "identity");
    default:
      return n.shape("scalars", type.kind);
  }
}

/** An object of those properties that have a value. */
function present<N>(n: Notation<N>, all: Record<string, N | undefined>): N {
  return n.object(
    Object.entries(all).filter(
      (entry): entry is [string, N] => entry[1] !== undefined,
    ),
  );
}
