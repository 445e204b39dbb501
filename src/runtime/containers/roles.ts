/** What the members of containers do, for the proxy link. One that is left out throws when it is used on a proxy. */

/** The names, between spaces, that come together. A subclass's own method is thus not taken for another family's. */
const FAMILIES = [
  "size validate toJSON contents preview values",
  "clear clone deleteIf",
  "keys entries forEach has get delete set getOrInsert getOrInsertComputed getByFields",
  "keys entries forEach has get delete add insert union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom",
  "keys forEach has count getAll add deleteOne deleteAll",
  "entries deleteOne deleteAll",
  "forEach has count getAll get",
  "first last floor ceiling lower higher at rank range prefix",
  "push pop peek",
  "push pop peek has get delete",
  "insert upsert delete view",
  "@@__IMMUTABLE_SET__@@",
];

type Role = "write" | "replacement" | "list" | "lookUp" | "iterator" | "getter";

/** The first that matches applies. The rest give nothing that is stored: a count, an answer, a new container. */
export const ROLES: Record<Role, RegExp> = {
  /** These change the size, or nothing, apart from a map's `set`. */
  write: /^(set|getOr|add|insert|delete|pop|clear)/,
  /** These may change an entry and not the size. */
  replacement: /^(push|upsert)/,
  /** These give a new array of what is stored. */
  list: /^(toJSON|getAll)/,
  /** These give a stored key, value or entry, or pass them to a callback. */
  lookUp: /^(get|forEach|first|last|floor|ceiling|lower|higher|at|peek|view)/,
  iterator: /^(keys|values|entries|range|prefix)/,
  getter: /^(size|@@)/,
};

export function membersOf(container: object): Set<string> {
  const families = FAMILIES.map((names) => names.split(" "));
  return new Set(
    families.filter((names) => names.every((name) => name in container)).flat(),
  );
}
