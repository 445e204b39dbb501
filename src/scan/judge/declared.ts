/** Adds what the declared types say to what the code shows of each field. */
import { checkedFields } from "../read/checks.js";
import type { Reading } from "../read/index.js";
import { FIRST, SECOND, type Term } from "../terms/term.js";
import type { Declared } from "../types/declared.js";
import { soundRelated } from "./correlations.js";
import type { Unknown } from "./uses.js";

export function declare(unknowns: readonly Unknown[], reading: Reading): void {
  const { types, result } = reading;
  const typeTested = result
    .uses(/^isType$/, FIRST, SECOND)
    .map((test) => test.arg(0).mirror);
  for (const unknown of unknowns) {
    const { term, roles } = unknown;
    const cell = term.arg(0).path && term.access;
    const type = term.path
      ? types?.at(term.path)
      : cell && types?.ofAccess(cell);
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
  if (kind === "boolean" || unknown.declared.values) roles.add("listed");
  if (kind === "boolean") kinds.clear();
  const isText =
    kind === "string" || (kind === "mixed" && roles.has("converted"));
  if (isText && !kinds.has("date")) kinds.add("text");
  if (kind === "boolean" || kind === "date") kinds.add(kind);
  if (kinds.size === 0 && /^(number|bigint)$/.test(kind)) kinds.add("number");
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
    /^(call|other)$/.test(part.op) &&
    (part.args.some((x) => x.op === "element") ||
      part.subterms().includes(field));
  const isRelated = (part: Term): boolean =>
    part.op === "get" &&
    !field.subterms().includes(part) &&
    soundRelated(part, field);
  const filtered = filters.flatMap((filter) => filter.subterms());
  const tested = unknowns.filter(({ roles }) => roles.has("truthy"));
  return (
    tested.some(({ term }) => isOpaqueTest(term)) ||
    filtered.some((part) => isOpaqueTest(part) || isRelated(part)) ||
    checkedFields(list).some((name) => field.path?.includes(name))
  );
}
