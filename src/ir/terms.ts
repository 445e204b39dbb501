import type { Place } from "../schema/place.js";
import type { Field, Ordering, Path, RecordDecl, Term } from "./types.js";

/** The term that orders by a path with every default. */
export function plainTerm(path: Path, place: Place): Term {
  return {
    value: { form: "field", path },
    direction: "asc",
    nulls: "last",
    collation: { kind: "codeunit" },
    place,
  };
}

/** As a schema writes it: `address.city`. */
export function pathText(path: Path): string {
  const isInner = ({ self }: Field, i: number): boolean =>
    !!self && i < path.length - 1;
  return path
    .filter((field, i) => !isInner(field, i))
    .map(({ name }) => name)
    .join(".");
}

/** The properties that are read on the way. */
export function stepsOf(path: Path): Field[] {
  return path.filter(({ self }) => !self);
}

/** What names the path's column in SQL. */
export function columnPath(path: Path): string {
  return pathText(isWholeValue(path) ? path : stepsOf(path));
}

/** Whether the path stands for the whole value. */
export function isWholeValue(path: Path): boolean {
  return stepsOf(path).length === 0;
}

export function samePath(a: Path, b: Path): boolean {
  return a.length === b.length && a.every(({ name }, i) => name === b[i]?.name);
}

/** Every list of terms that a schema wrote for the record. */
export function everyOrdering({
  key,
  orderings,
  sortable,
}: RecordDecl): Ordering[] {
  return [key, ...orderings, ...sortable];
}
