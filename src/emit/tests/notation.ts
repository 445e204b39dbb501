/**
 * Restates the model in the terms of `src/laws/shapes`. It is written once
 * against a `Notation`: generated tests print it as code, and `verify` runs it.
 */
import type { Notation } from "../../code/notation.js";
import { collationRule, paramsRead } from "../../collations/index.js";
import { bareType, sharedFields } from "../../ir/members.js";
import { plainTerm, stepsOf } from "../../ir/terms.js";
import type {
  Field,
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
  const shared = sharedFields(decl).map(({ name }) => name);
  return present(n, {
    tag: n.value(decl.tag),
    variants: n.list(variants),
    shared: shared.length > 0 ? n.value(shared) : undefined,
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
      params:
        ordering.params &&
        n.object(
          ordering.params.map((param) => [
            param.name,
            paramShape(param, ordering, n),
          ]),
        ),
      by: ordering.params
        ? n.withParams(() => terms(ordering))
        : terms(ordering),
      ties: n.value(ordering.keepsTies ? "keep" : "key"),
      unique: ordering.unique ? n.value(true) : undefined,
    }),
  ];
  const { fields, key, orderings, sortable } = decl;
  const bare = bareType(decl);
  return present(n, {
    of: bare && shapeOf(bare, n),
    fields: bare
      ? undefined
      : n.object(fields.map(({ name, type }) => [name, shapeOf(type, n)])),
    key: terms(key),
    orderings:
      orderings.length > 0 ? n.object(orderings.map(named)) : undefined,
    sortable:
      sortable.length > 0
        ? n.object(sortable.map((each) => [each.label ?? "", terms(each)]))
        : undefined,
  });
}

/** A parameter that holds a locale takes tags, and not just any text. */
function paramShape<N>(
  { name, type }: Field,
  { terms }: Ordering,
  n: Notation<N>,
): N {
  const isTag = terms.some(({ collation }) =>
    paramsRead(collation).includes(name),
  );
  if (!isTag) return shapeOf(type, n);
  const tag = n.shape("localeTag");
  return type.kind === "optional" ? n.shape("optional", [tag]) : tag;
}

function stateTerm<N>(term: Term, decl: RecordDecl, n: Notation<N>): N {
  const { collation, normalize } = term;
  const context: StateContext<N> = {
    n,
    state: (value) => formOf(value).state(value, context),
    expression(arg) {
      const { field, value } = context.state(arg);
      return value ?? n.shape("field", [field as N]);
    },
    typeOf: valueType,
    shape: (type) => shapeOf(type, n),
    examples: (value) => exampleValues(decl, storedPath(value)),
  };
  const { field, value, ...computed } = context.state(term.value);
  return present(n, {
    field,
    value,
    direction: n.value(term.direction),
    nulls: mayBeMissing(term) ? n.value(term.nulls) : undefined,
    collation:
      collation.kind === "codeunit"
        ? undefined
        : collationRule(collation).state(n),
    normalize: normalize && n.value(normalize),
    ...computed,
    pin: term.pin && n.value(term.pin),
    hashed: isHashed([term]) ? undefined : n.value(false),
  });
}

function exampleValues(
  { key, orderings }: RecordDecl,
  path: Path | undefined,
): unknown[] {
  if (path === undefined) return [];
  const values = [key, ...orderings]
    .flatMap((ordering) => ordering.examples)
    .flatMap((example) => example.values)
    .map((row) =>
      stepsOf(path).reduce<unknown>((x, { name }) => own(x, name), row),
    );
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
