import type { Place } from "../schema/place.js";
import type { Path, Term } from "./types.js";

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
  return path.map((field) => field.name).join(".");
}

export function samePath(a: Path, b: Path): boolean {
  return a.length === b.length && a.every(({ name }, i) => name === b[i]?.name);
}
