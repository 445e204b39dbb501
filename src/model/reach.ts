/** What comparing a value involves, however deep it goes. */
import type { Decl, RecordDecl, Term, Type } from "../ir/types.js";

/** The types directly inside a list, tuple, set, map or optional. */
export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "optional") return [type.inner];
  if (type.kind === "tuple") return type.elements;
  if (type.kind === "map") return [type.key, type.value];
  return "element" in type ? [type.element] : [];
}

/** The type and all inside it, stopping at records and unions, as collations do. */
export function flatten(type: Type): Type[] {
  return [type, ...partsOf(type).flatMap(flatten)];
}

/** The key terms of every record that comparing a value of this type reaches. */
export function nestedTerms(type: Type): Term[] {
  const seen = new Set<Decl>();
  const terms: Term[] = [];
  const visit = (outer: Type): void => {
    for (const record of flatten(outer).flatMap(recordsOf)) {
      if (seen.has(record)) continue;
      seen.add(record);
      terms.push(...record.key.terms);
    }
  };
  visit(type);
  for (const term of terms) visit(term.type);
  return terms;
}

/** The record itself, or a union's variants. */
export function recordsOf(type: Type): RecordDecl[] {
  if (type.kind === "record") return [type.decl];
  return type.kind === "union"
    ? type.decl.variants.map(({ record }) => record)
    : [];
}

/**
 * The `unknown` that keeps a type from being ordered, if there is one. Every
 * term of a checked model can be ordered, but a payload field may not be.
 */
export function unorderedPart(type: Type): Type | undefined {
  const seen = new Set<Decl>();
  const pending = [type];
  for (const next of pending) {
    if (next.kind === "unknown") return next;
    pending.push(...partsOf(next));
    // A declared record answers for its own key.
    for (const record of recordsOf(next)) {
      if (record.module || seen.has(record)) continue;
      seen.add(record);
      pending.push(...record.fields.map((field) => field.type));
    }
  }
  return undefined;
}
