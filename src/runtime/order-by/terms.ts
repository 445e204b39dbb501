/** Terms that are chosen at run time. Their text may come from anyone: it is only matched, never run. */
import { findField, parseClauses, wordsOf, type Fault } from "./grammar.js";

export interface OrderTerm<
  Field extends string = string,
  Collation extends string = string,
> {
  readonly field: Field;
  readonly direction?: "asc" | "desc" | undefined;
  readonly nulls?: "first" | "last" | undefined;
  readonly collation?: Collation | undefined;
}

/** Text such as `salary desc, name`, or the same as objects. */
export type OrderTerms<
  Field extends string,
  Collation extends string = string,
> =
  | string
  | OrderTerm<Field, Collation>
  | readonly (string | OrderTerm<Field, Collation>)[];

/** A term as it was given, not yet checked. */
export type Unchecked = Partial<Record<keyof OrderTerm, unknown>>;

/** Splits `text` into terms. A comma ends one, unless it is part of a field's name. */
export function parseTerms(
  text: string,
  fields: readonly string[],
  fail: (problem: string) => never,
): Unchecked[] {
  const terms: Unchecked[] = [];
  if (text.trim() === "") return terms;
  const isField = (name: string): boolean => fields.includes(name);
  const longest = Math.max(...fields.map((name) => name.length));
  for (let at = 0; at <= text.length;) {
    const field = findField(text, isField, /[\s,]/, at, longest);
    const start = field ? field.index + field.text.length : at;
    const comma = text.indexOf(",", start);
    const end = comma < 0 ? text.length : comma;
    if (field === undefined) {
      const [word] = wordsOf(text, start, end);
      fail(word ? `${show(word.text)} is not a field` : "a term is empty");
    }
    const clauses = parseClauses(text, start, end);
    if ("fault" in clauses) fail(describeFault(clauses, field.text));
    const collation = clauses.collation?.text;
    terms.push({ ...clauses, field: field.text, collation });
    at = end + 1;
  }
  return terms;
}

function describeFault(found: Fault, field: string): string {
  const word = show(found.word.text);
  if (found.fault === "stray")
    return `expected asc, desc, nulls or collate after ${field}, not ${word}`;
  if (found.fault === "repeated")
    return `${field} is given its ${found.clause} twice`;
  return found.next.text === ""
    ? `a word must follow ${word}`
    : `nulls go first or last, not ${show(found.next.text)}`;
}

/** A short, quoted form of what a caller gave, for a message. */
export function show(value: unknown): string {
  if (typeof value !== "string")
    return value === null ? "null" : `a value of type ${typeof value}`;
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}
