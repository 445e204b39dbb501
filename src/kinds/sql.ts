/** A term as SQL follows it: one term for each column, or the reason why it cannot. */
import { textRule } from "../collations/index.js";
import { underlying } from "../ir/members.js";
import { required } from "../ir/optional.js";
import { isWholeValue } from "../ir/terms.js";
import type { Ordering, RecordDecl, Term } from "../ir/types.js";
import {
  formOf,
  mayBeMissing,
  nestedIn,
  nodesOf,
  orderedType,
  storedPath,
  valueType,
} from "../values/index.js";
import { kindOf, recordsOf } from "./index.js";
import { typeText } from "./type-text.js";

export interface SqlRefusal {
  readonly why: string;
  readonly culprit: Term;
}

/** Records that hold one another twice double their columns at each level. */
const MOST_COLUMNS = 32;

export function inSql(
  term: Term,
  within: readonly RecordDecl[] = [],
): Term[] | SqlRefusal {
  const refuse = (why: string): SqlRefusal => ({ why, culprit: term });
  const nodes = nodesOf(term.value);
  if (nodes.some((node) => !formOf(node).sql))
    return refuse("a database cannot run your code");

  const type = orderedType(term);
  const path = storedPath(term.value);
  const members = path && kindOf(type).sqlTerms?.(type, term);
  if (!path || !members) {
    const stranger = [
      type,
      ...nodes.slice(1).map((node) => underlying(required(valueType(node)))),
    ].find((each) => !kindOf(each).sql);
    if (stranger)
      return refuse(`${typeText(stranger)} does not fit in one column`);
    const text = textRule(term);
    return type.kind === "string" && !text.sql && !text.sqlKind
      ? refuse(`a database cannot order every string ${text.words}`)
      : [term];
  }

  const records = recordsOf(type);
  if (records.some((record) => within.includes(record)))
    return refuse(`${typeText(type)} holds itself, so no columns can hold it`);
  const columns: Term[] = [];
  for (const member of members) {
    const found = inSql(member, [...within, ...records]);
    if ("why" in found) return found;
    if (columns.push(...found) > MOST_COLUMNS)
      return refuse(`it has more columns than the ${MOST_COLUMNS} of an index`);
  }
  const [first] = columns;
  if (term.pin && !(first && columns.length === 1 && isPlainValue(first)))
    return refuse(`a whole ${typeText(type)} is pinned`);

  const nested = columns.map((column): Term => ({
    ...(term.direction === "desc" ? reversed(column) : column),
    ...(term.pin && { pin: term.pin }),
    value: nestedIn(path, column.value),
  }));
  const [leading, ...rest] = nested;
  if (!first || !leading || !mayBeMissing(term)) return nested;
  // The first column is null just where the whole is missing.
  return mayBeMissing(leading) && !mayBeMissing(first)
    ? [{ ...leading, nulls: term.nulls }, ...rest]
    : refuse(
        `its columns cannot tell a missing ${typeText(type)} from one whose first term is missing`,
      );
}

/** Whether it is the whole value, ascending, so that a pin on its type is one on the term. */
function isPlainValue({ value, direction, pin }: Term): boolean {
  const path = storedPath(value);
  return !!path && isWholeValue(path) && direction === "asc" && !pin;
}

function reversed(term: Term): Term {
  return {
    ...term,
    direction: term.direction === "asc" ? "desc" : "asc",
    nulls: term.nulls === "first" ? "last" : "first",
  };
}

/** None, if the term has no form in SQL. */
export function columnTerms(term: Term): Term[] {
  const found = inSql(term);
  return "why" in found ? [] : found;
}

/** The terms that an ordering's SQL may be asked for by name: its own, and those of each sort on offer. */
export function offeredTerms({ terms, record }: Ordering): Term[] {
  const sorts = record.sortable.flatMap(({ ownTerms }) => ownTerms);
  const key = sorts.length > 0 ? record.key.terms : [];
  return [...new Set([...terms, ...sorts, ...key])];
}
