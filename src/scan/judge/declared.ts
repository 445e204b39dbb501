/** Adds what the declared types say to what the code shows of each field. */
import { checkedFields } from "../read/checks.js";
import type { Reading } from "../read/index.js";
import type { Term } from "../terms/term.js";
import type { Declared } from "../types/declared.js";
import { soundRelated } from "./correlations.js";
import type { Unknown } from "./uses.js";

export function declare(unknowns: readonly Unknown[], reading: Reading): void {
  const { types, result } = reading;
  const typeTested = result
    .subterms()
    .flatMap((part) => (part.op === "isType" ? part.arg(0).mirror : []));
  for (const unknown of unknowns) {
    const { term, roles } = unknown;
    const path = term.path;
    const cell = term.arg(0).path && term.access;
    const type = path ? types?.at(path) : cell && types?.ofAccess(cell);
    if (!type) continue;
    const isField = term.op !== "element";
    // Each type that the code tests for is a case of its own.
    if (!typeTested.includes(term)) declareKind(unknown, type);
    // `sort` never passes undefined.
    const missing = type.missing.filter((value) => isField || value === null);
    if (missing.length === 0) {
      if (types?.isStrict && (isField || type.isExact)) roles.add("required");
    } else if (type.isExact && !isVouchedFor(term, unknowns, reading))
      declareOptional(unknown, missing, reading);
  }
}

function declareKind(unknown: Unknown, type: Declared): void {
  const { kinds, roles, matches } = unknown;
  const { kind, isExact } = type;
  if (kind === "other" || (kind === "mixed" && !isExact)) return;
  // A constant that cannot be seen may be any of the literals.
  const isListed = isExact && [...matches].every((x) => x.isKnown);
  unknown.declared = { kind, values: isListed ? type.values : undefined };
  if (kind === "boolean") kinds.clear();
  if (kind === "string" || kind === "mixed") {
    if (!kinds.has("date") && (kind === "string" || roles.has("converted")))
      kinds.add("text");
  } else if (kind === "boolean" || kind === "date") kinds.add(kind);
  else if (kinds.size === 0 && /^(number|bigint)$/.test(kind))
    kinds.add("number");
}

function declareOptional(
  unknown: Unknown,
  missing: readonly unknown[],
  reading: Reading,
): void {
  const { roles } = unknown;
  const tests = ["missing", "null", "undefined", "truthy"] as const;
  if (roles.has("dereferenced") && !tests.some((role) => roles.has(role))) {
    // `a.due!.getTime()` fails loudly if the author is wrong, so the author is believed.
    if (/[\w)\]]!(?!=)|\bas\b/.test(reading.definition?.getText() ?? ""))
      return;
    roles.add("throws");
  }
  roles.add("optional").add("guarded");
  unknown.missing = missing;
}

/** Whether something that has no model may keep a missing value from the comparator. */
function isVouchedFor(
  field: Term,
  unknowns: readonly Unknown[],
  { filters, list }: Reading,
): boolean {
  const isOpaqueTest = (part: Term): boolean =>
    (part.op === "call" || part.op === "other") &&
    (part.args.some((x) => x.op === "element") ||
      part.subterms().includes(field));
  const others = (filter: Term): Term[] =>
    filter
      .subterms()
      .filter(
        (part) =>
          part.op === "get" &&
          part !== field &&
          !field.subterms().includes(part),
      );
  return (
    (field.path ?? []).some((name) => checkedFields(list).includes(name)) ||
    unknowns.some(
      ({ term, roles }) => roles.has("truthy") && isOpaqueTest(term),
    ) ||
    filters.some(
      (filter) =>
        filter.subterms().some(isOpaqueTest) ||
        others(filter).some((other) => soundRelated(other, field)),
    )
  );
}
