/** Restates the model in the terms of `src/laws/shapes`. */
import { propertyKey } from "../../code/escape.js";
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

type Printer = Notation<string>;

/** The argument of `record` or `union`. */
export function define(decl: RecordDecl | UnionDecl, n: Printer): string {
  if (!("variants" in decl)) return defineRecord(decl, n);
  const shared = sharedFields(decl).map(({ name }) => name);
  return object({
    tag: n.value(decl.tag),
    variants: list(
      decl.variants.map((x) => list([n.value(x.tag), n.declared(x.record)])),
    ),
    shared: shared.length > 0 && n.value(shared),
    hashed: !isHashed([wholeUnion(decl)]) && "false",
  });
}

/** The term that orders a value of the union. */
export function wholeUnion(decl: UnionDecl): Term {
  const { name, place } = decl;
  return plainTerm([{ name, type: { kind: "union", decl }, place }], place);
}

function defineRecord(decl: RecordDecl, n: Printer): string {
  const terms = ({ ownTerms }: Ordering): string =>
    list(ownTerms.map((term) => stateTerm(term, decl, n)));
  // The tie-break is stated as a rule, not as terms, so that the tests check it too.
  const named = (ordering: Ordering): string => {
    const { params, keepsTies, unique } = ordering;
    const shapes = params && byName(params, (x) => paramShape(x, ordering, n));
    const by = terms(ordering);
    const head = /[( ]params[[)]/.test(by) ? "(params) => " : "() => ";
    return object({
      params: shapes,
      by: params ? head + by : by,
      ties: n.value(keepsTies ? "keep" : "key"),
      unique: unique && "true",
    });
  };
  const { fields, key, orderings, sortable } = decl;
  const bare = bareType(decl);
  return object({
    of: bare && shapeOf(bare, n),
    fields: !bare && byName(fields, ({ type }) => shapeOf(type, n)),
    key: terms(key),
    orderings: orderings.length > 0 && byName(orderings, named),
    sortable: sortable.length > 0 && byName(sortable, terms),
  });
}

/** A parameter that holds a locale takes tags, and not just any text. */
function paramShape(
  { name, type }: Field,
  { terms }: Ordering,
  n: Printer,
): string {
  const isTag = terms.some((x) => paramsRead(x.collation).includes(name));
  if (!isTag) return shapeOf(type, n);
  const tag = n.shape("localeTag");
  return type.kind === "optional" ? n.shape("optional", [tag]) : tag;
}

function stateTerm(term: Term, decl: RecordDecl, n: Printer): string {
  const { collation, normalize } = term;
  const context: StateContext<string> = {
    n,
    state: (value) => formOf(value).state(value, context),
    expression(arg) {
      const { field = "", value } = context.state(arg);
      return value ?? n.shape("field", [field]);
    },
    typeOf: valueType,
    shape: (type) => shapeOf(type, n),
    examples: (value) => exampleValues(decl, storedPath(value)),
  };
  const { field, value, ...computed } = context.state(term.value);
  return object({
    field,
    value,
    direction: n.value(term.direction),
    nulls: mayBeMissing(term) && n.value(term.nulls),
    collation:
      collation.kind !== "codeunit" && collationRule(collation).state(n),
    normalize: normalize && n.value(normalize),
    ...computed,
    pin: term.pin && n.value(term.pin),
    hashed: !isHashed([term]) && "false",
  });
}

function exampleValues({ key, orderings }: RecordDecl, path?: Path): unknown[] {
  if (path === undefined) return [];
  const own = (x: unknown, { name }: Field): unknown =>
    typeof x === "object"
      ? Object.getOwnPropertyDescriptor(x ?? {}, name)?.value
      : undefined;
  const values = [key, ...orderings]
    .flatMap(({ examples }) => examples.flatMap(({ values }) => values))
    .map((row) => stepsOf(path).reduce(own, row));
  return [...new Set(values)].filter((value) => value !== undefined);
}

function shapeOf(type: Type, n: Printer): string {
  return kindOf(type).state(type, n, (inner) => shapeOf(inner, n));
}

export function list(items: string[]): string {
  return `[${items.join(", ")}]`;
}

/** An object of those properties that have code. */
export function object(
  all: Record<string, string | false | undefined>,
): string {
  const members = Object.entries(all).filter(([, code]) => code);
  return `{ ${members.map((member) => member.join(": ")).join(", ")} }`;
}

/** An object with a property for each field or named ordering. */
function byName<T extends Field | Ordering>(
  all: readonly T[],
  print: (each: T) => string,
): string {
  const nameOf = (each: T): string =>
    ("label" in each && each.label) || each.name;
  return `{ ${all.map((x) => `${propertyKey(nameOf(x))}: ${print(x)}`).join(", ")} }`;
}
