/** A deep copy, so that no check passes on `===` alone. An instance of a class goes through `keep`. */
export function copy<T>(value: T, keep = (x: object): object => x): T {
  const inner = (item: unknown): unknown => {
    if (typeof item !== "object" || item === null) return item;
    if (Array.isArray(item)) return item.map(inner);
    if (item instanceof Date) return new Date(item.getTime());
    if (item instanceof Uint8Array) return item.slice();
    if (item instanceof Set) return new Set(Array.from(item, inner));
    if (item instanceof Map) {
      return new Map(Array.from(item, ([k, v]) => [inner(k), inner(v)]));
    }
    if (Object.getPrototypeOf(item) !== Object.prototype) return keep(item);
    const fields = Object.entries(item).map(([name, x]) => [name, inner(x)]);
    return Object.fromEntries(fields);
  };
  return inner(value) as T;
}

/** An equal row that is another object, unless it is a bare primitive. */
export function fresh<T>(row: T): T {
  const isRecord =
    typeof row === "object" && Object.getPrototypeOf(row) === Object.prototype;
  return isRecord ? { ...row } : copy(row);
}
