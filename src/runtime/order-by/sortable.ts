/** Sorts that users choose by name. Their input may come from anyone: it is only matched, never run. */
import type { Keyed } from "../order/equal-rows.js";
import { createOrder, type Order } from "../order/order.js";
import { planOf } from "../sort/core.js";
import { chosenOrder } from "./comparator.js";
import type { ChosenTerm, OrderBasis } from "./fields.js";
import { show } from "./terms.js";

export interface SortTerm<Name extends string = string> {
  id: Name;
  desc: boolean;
}

/** Text such as `-due,title`, a table's sorting state, or a sort that was parsed before. */
export type SortInput =
  | string
  | readonly Readonly<SortTerm>[]
  | { readonly terms: readonly Readonly<SortTerm>[] }
  | null
  | undefined;

export interface Sort<K, Identity, Name extends string> extends Order<
  K,
  Identity
> {
  /** As TanStack Table holds its sorting. */
  readonly terms: SortTerm<Name>[];
  /** In the form `-due,title`. It parses back to the same sort. */
  readonly text: string;
}

/** A sort that is not on offer: the request's fault, and not the program's. */
export class SortError extends Error {
  override readonly name = "SortError";
  /** The names that are on offer. */
  readonly names: readonly string[];

  constructor(problem: string, names: readonly string[]) {
    super(`Cannot sort: ${problem}. Choose from ${names.join(", ")}.`);
    this.names = names;
  }
}

/** What generated code tells `parseSort` about a type. */
export interface Sortable<R, Name extends string> extends OrderBasis<R> {
  readonly names: readonly (readonly [Name, readonly ChosenTerm<R>[]])[];
}

export function parseSort<K extends Identity, Identity, Name extends string>(
  input: SortInput,
  makeSortable: () => Sortable<K, Name>,
  key: Keyed<Identity>,
): Sort<K, Identity, Name> {
  const sortable = planOf(makeSortable);
  const offered = new Map(sortable.names);
  const terms = sortTerms(input, [...offered.keys()]);
  const chosen = terms.flatMap(({ id, desc }) =>
    (offered.get(id) ?? []).map(([field, direction, nulls]): ChosenTerm<K> => [
      field,
      (direction === "desc") === desc ? "asc" : "desc",
      nulls,
      null,
    ]),
  );
  const compare = chosenOrder<K>(chosen, sortable, key.compare);
  const own: Keyed<K> = {
    compare,
    equals: (a, b) => compare(a, b) === 0,
    // Rows that tie have one key.
    hash: key.hash,
    check(row) {
      for (const [field] of chosen) field.check(row);
      key.check(row);
    },
  };
  return {
    ...createOrder(own, compare.sort, key),
    terms,
    text: terms.map(({ id, desc }) => (desc ? `-${id}` : id)).join(),
  };
}

/** Room in a text for directions and spaces, for each name on offer. */
const SPARE_CHARACTERS = 100;

/** The input as distinct names that are on offer. Anything else throws a `SortError`. */
export function sortTerms<Name extends string>(
  input: unknown,
  names: readonly Name[],
): SortTerm<Name>[] {
  const fail: (problem: string) => never = (problem) => {
    throw new SortError(problem, names);
  };
  let given = (input as { terms?: unknown } | null)?.terms ?? input ?? [];
  if (typeof input === "string") {
    if (input.length > names.join().length + SPARE_CHARACTERS * names.length)
      fail("the text is too long");
    given = input.trim() === "" ? [] : input.split(",").map(readSortTerm);
  }
  if (!Array.isArray(given)) fail(`${show(input)} is not a sort`);
  const terms: SortTerm<Name>[] = [];
  for (const term of given as unknown[]) {
    const { id, desc, ...rest } = (
      typeof term === "object" ? (term ?? {}) : {}
    ) as Record<string, unknown>;
    if (typeof desc !== "boolean" || Object.keys(rest).length > 0)
      fail("each term must be { id, desc }");
    const name = names.find((each) => each === id);
    if (name === undefined) fail(`${show(id)} is not on offer`);
    if (terms.some((each) => each.id === name)) fail(`${show(id)} comes twice`);
    terms.push({ id: name, desc });
  }
  return terms;
}

/** `due`, `-due`, `+due`, `due:desc` or `due desc`. No name holds a space or a colon, so any other text matches none. */
function readSortTerm(text: string): SortTerm {
  const term = text.trim();
  const [, id, direction] =
    /^([^\s:]+)(?:\s*:\s*|\s+)(asc|desc)$/i.exec(term) ?? [];
  return id === undefined
    ? { id: term.replace(/^[+-]/, ""), desc: term.startsWith("-") }
    : { id, desc: direction?.toLowerCase() === "desc" };
}
