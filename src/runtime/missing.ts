/** `null`, `undefined` and an absent field are one value: missing. */
import type { Sign } from "./compare.js";

/** Orders two values of which at least one is missing. */
export function missingLast(a: unknown, b: unknown): Sign {
  return a != null ? -1 : b != null ? 1 : 0;
}

/** Orders two values of which at least one is missing. */
export function missingFirst(a: unknown, b: unknown): Sign {
  return a != null ? 1 : b != null ? -1 : 0;
}

export function ifPresent<T, R>(
  value: T | null | undefined,
  convert: (value: T) => R,
): R | undefined {
  return value == null ? undefined : convert(value);
}

/** Reads an optional field with a name such as `toString`, which every object inherits. */
export function ownField<T extends object, K extends keyof T>(
  record: T | null | undefined,
  name: K,
): T[K] | undefined {
  return record != null && Object.hasOwn(record, name)
    ? record[name]
    : undefined;
}

export function nullIf<T>(value: T, match: unknown): T | undefined {
  return value === match ? undefined : value;
}
