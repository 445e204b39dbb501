/** Terms that are chosen at run time. Their text may come from anyone: it is only matched, never run. */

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

const CLAUSES = /* @__PURE__ */ new Map<string, keyof OrderTerm>([
  ["asc", "direction"],
  ["desc", "direction"],
  ["nulls", "nulls"],
  ["collate", "collation"],
]);

/** Splits `text` into terms. Known fields are matched first, since a name may hold spaces or commas. */
export function parseTerms(
  text: string,
  fields: readonly string[],
  fail: (problem: string) => never,
): Unchecked[] {
  const terms: Unchecked[] = [];
  if (text.trim() === "") return terms;
  const longestFirst = [...fields].sort((a, b) => b.length - a.length);
  for (let at = 0; at <= text.length;) {
    while (/\s/.test(text.charAt(at))) at++;
    const field = longestFirst.find(
      (name) =>
        text.startsWith(name, at) &&
        /^[\s,]?$/.test(text.charAt(at + name.length)),
    );
    const comma = text.indexOf(",", at + (field?.length ?? 0));
    const end = comma < 0 ? text.length : comma;
    const words =
      text.slice(at + (field?.length ?? 0), end).match(/\S+/g) ?? [];
    if (field === undefined)
      fail(
        words[0] === undefined
          ? "a term is empty"
          : `${show(words[0])} is not a field`,
      );
    terms.push(parseClauses(field, words, fail));
    at = end + 1;
  }
  return terms;
}

function parseClauses(
  field: string,
  words: readonly string[],
  fail: (problem: string) => never,
): Unchecked {
  const term: Unchecked = { field };
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as string;
    const clause = CLAUSES.get(word.toLowerCase());
    if (clause === undefined)
      fail(
        `expected asc, desc, nulls or collate after ${field}, not ${show(word)}`,
      );
    if (clause in term) fail(`${field} is given its ${clause} twice`);
    const value = clause === "direction" ? word : words[++i];
    if (value === undefined) fail(`a word must follow ${show(word)}`);
    term[clause] = clause === "collation" ? value : value.toLowerCase();
  }
  return term;
}

/** A short, quoted form of what a caller gave, for a message. */
export function show(value: unknown): string {
  if (typeof value !== "string")
    return value === null ? "null" : `a value of type ${typeof value}`;
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}
