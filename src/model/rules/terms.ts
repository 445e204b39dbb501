/** What a key term must satisfy. */
import { textRule } from "../../collations/index.js";
import { bareType } from "../../ir/members.js";
import { isWholeValue } from "../../ir/terms.js";
import type { RecordDecl, Term, Type, Value } from "../../ir/types.js";
import { unorderedPart } from "../../kinds/facts.js";
import { flatten, kindOf, recordsOf } from "../../kinds/index.js";
import { typeText } from "../../kinds/type-text.js";
import { quote } from "../../schema/diagnostics.js";
import { LIMITS, pastLimit } from "../../schema/limits.js";
import type { Place } from "../../schema/place.js";
import type { Problems } from "../../schema/problems.js";
import type { TermSyntax } from "../../schema/shape.js";
import { isNull } from "../../schema/tree.js";
import {
  callsUser,
  orderedType,
  pathsRead,
  storedPath,
  valueText,
} from "../../values/index.js";
import { BROKEN, whyUnsupported } from "../draft.js";
import { settles } from "../tie-break.js";

export function termName(term: Term): string {
  return quote(valueText(term.value));
}

function holds(term: Term, test: (type: Type) => boolean): boolean {
  // An unknown is reported by `termIsOrdered`, and may have been meant as text.
  return flatten(orderedType(term)).some(
    (type) => type.kind === "unknown" || test(type),
  );
}

export function collationNeedsText(
  term: Term,
  place: Place,
  problems: Problems,
): void {
  const byLength =
    textRule(term).shorterFirst && holds(term, (type) => kindOf(type).sequence);
  if (!byLength) needsText(term, "a collation", place, problems);
}

export function needsText(
  term: Term,
  what: string,
  place: Place,
  problems: Problems,
): void {
  if (holds(term, ({ kind }) => kind === "string")) return;
  const [record] = flatten(orderedType(term)).flatMap(recordsOf);
  problems.report(
    place,
    `${what} applies to strings, but ${termName(term)} ${storedPath(term.value) ? "is" : "is ordered as"} ${typeText(orderedType(term))}`,
    record
      ? `${record.name} is ordered by its own key: put it there, or ${bareType(record) ? `write ${valueText(term.value)}.this for the value alone` : "name one of its fields with a dotted path"}`
      : "remove it",
  );
}

/** `default`: the term is there because the type has no `key`. */
export function termIsOrdered(
  term: Term,
  origin: "written" | "default",
  problems: Problems,
): void {
  const part = unorderedPart(term);
  if (part === undefined || part === BROKEN) return;
  const why = whyUnsupported(part);
  const cause = why
    ? "its TypeScript type has no order"
    : "unknown has no order";
  let hint = 'leave it out, or order by a function of it with "via"';
  if (callsUser(term))
    hint = "give the function's result a type that has an order";
  if (origin === "default") {
    hint =
      'with no "key", every field is in the key: add a "key" that leaves this one out';
  }
  problems.report(
    term.place,
    `cannot order by ${termName(term)}: ${why?.refusal?.cause ?? cause}`,
    why?.refusal?.hint ?? hint,
    why && { place: why.place, message: why.message },
  );
}

/** `[name collate nocase, name]` is fine: the second term breaks ties. */
export function termsAreDistinct(
  terms: readonly Term[],
  problems: Problems,
): void {
  terms.forEach((term, index) => {
    const twin = terms.find(
      (other, at) => at < index && settles(other, term) && settles(term, other),
    );
    if (twin === undefined) return;
    problems.report(
      term.place,
      `${termName(term)} is repeated, and can never break a tie`,
      "remove this term, or name the field that was meant",
    );
  });
}

/** A record's order would be defined by itself. */
export function wholeRecordNeedsVia(
  term: Term,
  record: RecordDecl,
  problems: Problems,
): boolean {
  if (bareType(record)) return true;
  const { value } = term;
  const given =
    callsUser(term) && "args" in value
      ? storedPath(value.args[0] as Value)
      : undefined;
  if (!pathsRead(term).some((path) => path !== given && isWholeValue(path)))
    return true;
  problems.report(
    term.place,
    'on a record, "this" needs "via"',
    "name its fields, or write { field: this, via: { function: ./file.ts#name, type: TYPE } }",
  );
  return false;
}

export function pinFitsTerm(
  { items, place }: NonNullable<TermSyntax["pin"]>,
  term: Term,
  problems: Problems,
): boolean {
  const refuse = (at: Place, message: string, hint: string): false => {
    problems.report(at, message, hint);
    return false;
  };
  if (items.length > LIMITS.pins) {
    return refuse(
      place,
      pastLimit("the term", items.length, "pinned values", LIMITS.pins),
      'look the value up in a "via" function',
    );
  }
  const missing = items.find(isNull);
  if (missing)
    return refuse(
      missing.place,
      "a missing value cannot be pinned",
      "write nulls: first, or quote it if it is text",
    );
  // The loop also visits what it adds.
  const types = new Set(flatten(orderedType(term)));
  for (const type of types) {
    const bare = type.kind === "record" && bareType(type.decl);
    if (bare) flatten(bare).forEach((part) => types.add(part));
    else if (["record", "union", "identity"].includes(type.kind)) {
      return refuse(
        place,
        `a value of ${typeText(type)} cannot be pinned`,
        "pin a field of it, through a dotted path",
      );
    }
  }
  return true;
}
