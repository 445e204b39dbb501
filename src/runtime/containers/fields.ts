/** Searching a tree by the values of leading fields, with no key. */
import { describe } from "./errors.js";
import { searchBy, type Fields, type Finder, type SortedOps } from "./ops.js";

type Path = readonly string[];

/** Finds keys by their leading fields. */
export function prefixFinder<K>(ops: SortedOps<K>): Finder<K, Fields> {
  return { search: searchBy(ops.compareFields), abbreviate: undefined };
}

/** The value at the end of a path, which is missing if any step is. */
export function readPath(record: unknown, path: Path): unknown {
  return path.reduce(
    (value, name) => (value as Record<string, unknown> | undefined)?.[name],
    record,
  );
}

/** Whether a prefix has a field, if only as an explicit `null` or `undefined`. */
function gives(prefix: unknown, [name, ...rest]: Path): boolean {
  if (name === undefined || prefix === null || prefix === undefined)
    return true;
  // Every object inherits names such as `constructor`.
  const present =
    name in Object.prototype
      ? Object.hasOwn(prefix, name)
      : name in (prefix as object);
  return present && gives(readPath(prefix, [name]), rest);
}

/** The fields of a prefix, in the order of the terms. */
export function prefixFields(prefix: unknown, paths: readonly Path[]): Fields {
  if (typeof prefix !== "object" || prefix === null) {
    throw new TypeError("A prefix is an object that has the leading fields.");
  }
  const end = paths.findIndex((path) => !gives(prefix, path));
  const leading = end < 0 ? paths : paths.slice(0, end);
  const names = paths.map((path) => path.join("."));
  // A later term may read a field, or part of one, that a leading term reads too.
  const isNew = (path: Path): boolean =>
    !leading.some((other) =>
      other.every((name, i) => name === (path[i] ?? name)),
    ) && readPath(prefix, path) !== undefined;
  const stray = paths.slice(leading.length).find(isNew);
  if (stray) {
    throw new TypeError(
      `The prefix has ${stray.join(".")} but skips ${String(names[end])}. The order is ${names.join(", ")}.`,
    );
  }
  if (end === 0 && Object.values(prefix).some((value) => value !== undefined)) {
    throw new TypeError(
      `The prefix ${describe(prefix)} lacks the first field. The order is ${names.join(", ")}.`,
    );
  }
  return leading.map((path) => readPath(prefix, path));
}
