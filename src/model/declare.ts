/** The declarations of one schema file: first their names, then their content. */
import { bareType, selfField } from "../ir/members.js";
import type { Field, RecordDecl, Type, Variant } from "../ir/types.js";
import { typeText } from "../kinds/type-text.js";
import type { Named, Token } from "../schema/conform.js";
import { quote } from "../schema/diagnostics.js";
import type { Problems } from "../schema/problems.js";
import type { EnumSyntax, RecordSyntax, UnionSyntax } from "../schema/shape.js";
import { booleanOf, numberOf, type Scalar } from "../schema/tree.js";
import { BROKEN, withDoc } from "./draft.js";
import { resolveName, resolveType } from "./resolve-type.js";
import { tagFitsVariant } from "./rules/records.js";
import type { Scope } from "./scope.js";

/** Enters each declaration in the scope, and gives those that are sound. */
export function declareAll<Syntax, T extends Type>(
  entries: readonly Named<Syntax>[] | undefined,
  scope: Scope,
  draft: (name: Scalar, syntax: Syntax) => T,
): (T & { readonly syntax: Syntax })[] {
  return (entries ?? []).flatMap(({ name, value: syntax }) => {
    if (!/\p{ID_Continue}|\$/u.test(name.text)) {
      const message = `no TypeScript name can be made from ${quote(name.text)}`;
      scope.problems.report(
        name.place,
        message,
        "put a letter or a digit in it",
      );
      return [];
    }
    const type = syntax && draft(name, syntax);
    const free = scope.types.declare(name, type ?? BROKEN);
    return free && type ? [{ ...type, syntax }] : [];
  });
}

export function enumValues(
  syntax: EnumSyntax,
  problems: Problems,
): (string | number)[] {
  const { items } = syntax.kind === "list" ? syntax : syntax.values;
  // Reading `007` or `1.0` as a number would change it, so such an enum is text.
  const numerals = items.filter(
    ({ plain, text }) => plain && Number.isFinite(numberOf(text)),
  );
  const numeric = new Set(
    numerals.every(
      ({ text, isNumber }) => isNumber ?? String(Number(text)) === text,
    )
      ? numerals
      : [],
  );
  const values = new Set<string | number>();
  for (const item of items) {
    // Adding zero makes -0 plain 0.
    const value = numeric.has(item) ? Number(item.text) + 0 : item.text;
    if (values.has(value)) {
      problems.report(
        item.place,
        `${quote(item.text)} appears twice in the enum`,
        "remove one of the two",
      );
    }
    values.add(value);
  }
  return [...values];
}

/** The one field of a bare type. */
export function resolveSelf(written: Scalar, scope: Scope): Field {
  const type = resolveType(written, scope);
  const isRefused =
    type !== BROKEN && ["optional", "unknown"].includes(type.kind);
  if (isRefused) {
    scope.problems.report(
      written.place,
      `a bare value cannot be ${typeText(type)}: to a sort and a container, undefined is no value at all`,
      type.kind === "optional"
        ? 'remove the "?", and put it where a field has this type'
        : "name a type that has an order",
    );
  }
  return selfField(isRefused ? BROKEN : type, written.place);
}

export function resolveFields(
  syntax: RecordSyntax["fields"],
  scope: Scope,
): Field[] {
  return (syntax?.entries ?? []).map(({ name, value }) => {
    markIsOnTheType(name, scope.problems);
    const long = value?.kind === "object" ? value : undefined;
    const written = value?.kind === "object" ? value.type : value;
    return {
      name: name.text,
      type: written ? resolveType(written, scope) : BROKEN,
      ...withDoc(long?.doc?.text),
      place: name.place,
    };
  });
}

/** `name?: string` is TypeScript's spelling, and would give a required field called `name?`. */
function markIsOnTheType(
  { text, plain, place }: Scalar,
  problems: Problems,
): void {
  if (!plain || !text.endsWith("?")) return;
  problems.report(
    place,
    `the field would be named ${quote(text)}, and not be optional`,
    `put the "?" after the type, as in "${text.slice(0, -1)}: string?", or quote the name to keep it`,
  );
}

/** The records must have their fields. */
export function resolveVariants(syntax: UnionSyntax, scope: Scope): Variant[] {
  return syntax.variants.entries.flatMap(({ name, value }) => {
    const record = value && variantRecord(value, scope);
    if (record === undefined) return [];
    const own = record.fields.find((field) => field.name === syntax.tag.text);
    const variant = { tag: tagValue(name.text, own?.type), record };
    tagFitsVariant(syntax.tag.text, variant, name.place, scope.problems);
    return [variant];
  });
}

function variantRecord(name: Token, scope: Scope): RecordDecl | undefined {
  const type = resolveName(name.text, name.place, scope);
  if (type.kind === "record" && !bareType(type.decl)) return type.decl;
  if (type !== BROKEN) {
    scope.problems.report(
      name.place,
      `a variant must be a record, and ${typeText(type)} is not`,
      'declare a record with a field of that type under "types"',
    );
  }
  return undefined;
}

/** A tag is text, unless the variant's own field for it says otherwise. */
function tagValue(text: string, type: Type | undefined): Variant["tag"] {
  if (type?.kind === "enum") {
    return type.decl.values.find((value) => String(value) === text) ?? text;
  }
  if (type?.kind === "boolean") return booleanOf(text) ?? text;
  const numeric = type?.kind === "number" || type?.kind === "int";
  return numeric && String(Number(text)) === text && text !== "NaN"
    ? Number(text)
    : text;
}
