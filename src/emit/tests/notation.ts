/**
 * Restates the model in the terms of `src/laws/shapes`. It is written once
 * against a `Notation`: generated tests print it as code, and `verify` runs it.
 */
import type { Notation } from "../../code/notation.js";
import { collationRule } from "../../collations/index.js";
import { plainTerm } from "../../ir/terms.js";
import type {
  Ordering,
  Path,
  RecordDecl,
  Term,
  Type,
  UnionDecl,
} from "../../ir/types.js";
import { isHashed } from "../../kinds/facts.js";
import { kindOf } from "../../kinds/index.js";
import type { StateContext } from "../../values/form.js";
import {
  formOf,
  mayBeMissing,
  storedPath,
  valueType,
} from "../../values/index.js";

/** The argument of `record` or `union`. */
export function define<N>(decl: RecordDecl | UnionDecl, n: Notation<N>): N {
  return "variants" in decl ? defineUnion(decl, n) : defineRecord(decl, n);
}

/** The term that orders a value of the union. */
export function wholeUnion(decl: UnionDecl): Term {
  const { name, place } = decl;
  return plainTerm([{ name, type: { kind: "union", decl }, place }], place);
}

function defineUnion<N>(decl: UnionDecl, n: Notation<N>): N {
  const variants = decl.variants.map(({ tag, record }) =>
    n.list([n.value(tag), n.declared(record)]),
  );
  return present(n, {
    tag: n.value(decl.tag),
    variants: n.list(variants),
    hashed: isHashed([wholeUnion(decl)]) ? undefined : n.value(false),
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
  const { collation, normalize } = term;
  const context: StateContext<N> = {
    n,
    state: (value) => formOf(value).state(value, context),
    typeOf: valueType,
    shape: (type) => shapeOf(type, n),
    examples: (value) => exampleValues(decl, storedPath(value) ?? []),
  };
  const { field, ...computed } = context.state(term.value);
  return present(n, {
    field,
    direction: n.value(term.direction),
    nulls: mayBeMissing(term) ? n.value(term.nulls) : undefined,
    collation:
      collation.kind === "codeunit"
        ? undefined
        : collationRule(collation).state(n),
    normalize: normalize && n.value(normalize),
    ...computed,
    hashed: isHashed([term]) ? undefined : n.value(false),
  });
}

function exampleValues({ key, orderings }: RecordDecl, path: Path): unknown[] {
  const values = [key, ...orderings]
    .flatMap((ordering) => ordering.examples)
    .flatMap((example) => example.values)
    .map((row) => path.reduce<unknown>((x, { name }) => own(x, name), row));
  return [...new Set(values)].filter((value) => value !== undefined);
}

function own(object: unknown, name: string): unknown {
  if (typeof object !== "object" || object === null) return undefined;
  return Object.getOwnPropertyDescriptor(object, name)?.value;
}

function shapeOf<N>(type: Type, n: Notation<N>): N {
  return kindOf(type).state(type, n, (inner) => shapeOf(inner, n));
}

/** An object of those properties that have a value. */
function present<N>(n: Notation<N>, all: Record<string, N | undefined>): N {
  return n.object(
    Object.entries(all).filter(
      (entry): entry is [string, N] => entry[1] !== undefined,
    ),
  );
}
