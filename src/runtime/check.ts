/**
 * Refuses values outside the types, as JSON, forms and database drivers deliver
 * them. Each check gives `true` or throws. None goes by `instanceof` alone, which
 * fails for a value from another realm.
 */

export type Check<T> = (value: T, field: string) => boolean;

function describeValue(value: unknown): string {
  if (value == null) return String(value);
  if (typeof value === "object") {
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    return `${/^[AEIO]/.test(tag) ? "an" : "a"} ${tag}`;
  }
  if (typeof value === "function") return "a function";
  const text = String(value);
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `the ${typeof value} ${typeof value === "string" ? JSON.stringify(short) : short}`;
}

/** @param collation What orders such values where they arrive as text. */
function refuse(
  value: unknown,
  field: string,
  expected: string,
  collation?: string,
): never {
  const advice =
    collation !== undefined && typeof value === "string"
      ? ` Convert it, or declare a string and order it with the collation ${collation}.`
      : "";
  throw new TypeError(
    `${field}: expected ${expected}, got ${describeValue(value)}.${advice}`,
  );
}

export function checkString(value: unknown, field: string): boolean {
  return typeof value === "string" || refuse(value, field, "a string");
}

export function checkNumber(value: unknown, field: string): boolean {
  return (
    typeof value === "number" || refuse(value, field, "a number", "decimal")
  );
}

export function checkBigint(value: unknown, field: string): boolean {
  return (
    typeof value === "bigint" || refuse(value, field, "a bigint", "decimal")
  );
}

export function checkBoolean(value: unknown, field: string): boolean {
  return typeof value === "boolean" || refuse(value, field, "a boolean");
}

export function checkObject(value: unknown, field: string): boolean {
  return (
    (typeof value === "object" && value !== null) ||
    typeof value === "function" ||
    refuse(value, field, "an object")
  );
}

export function checkDate(value: unknown, field: string): boolean {
  return (
    value instanceof Date ||
    isForeignDate(value) ||
    refuse(value, field, "a Date", "instant")
  );
}

function isForeignDate(value: unknown): boolean {
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}

export function checkBytes(value: unknown, field: string): boolean {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) &&
      (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array") ||
    refuse(value, field, "a Uint8Array")
  );
}

export function checkArray(value: unknown, field: string): boolean {
  return Array.isArray(value) || refuse(value, field, "an array");
}

export function checkList<T>(
  list: readonly T[],
  field: string,
  check: Check<T>,
): boolean {
  checkArray(list, field);
  for (let i = 0; i < list.length; i++) check(list[i] as T, field);
  return true;
}

/** An element that is left out is missing, which the element's own check judges. */
export function checkTuple(
  tuple: readonly unknown[],
  field: string,
  length: number,
): boolean {
  return (
    (Array.isArray(tuple) && tuple.length <= length) ||
    refuse(tuple, field, `an array of length ${String(length)}`)
  );
}

/** Generated containers, and other classes with the same methods, serve as sets and maps. */
function isCollection(value: unknown): boolean {
  const collection = value as Partial<ReadonlySet<unknown>> | null | undefined;
  return (
    typeof collection?.has === "function" &&
    typeof collection[Symbol.iterator] === "function"
  );
}

export function checkSet<T>(
  set: Iterable<T>,
  field: string,
  check: Check<T>,
): boolean {
  if (!isCollection(set)) refuse(set, field, "a Set");
  for (const element of set) check(element, field);
  return true;
}

export function checkMap<E>(
  map: Iterable<E>,
  field: string,
  checkEntry: Check<E>,
): boolean {
  if (!isCollection(map) || !("get" in map)) refuse(map, field, "a Map");
  return checkSet(map, field, checkEntry);
}

/** For a part that no order reads. */
export const checkNothing: Check<unknown> = () => true;
