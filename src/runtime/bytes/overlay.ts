function isRecord(value: unknown): value is Record<string, unknown> {
  return value != null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Joins what two terms have read of one field, such as a record and a path into it. */
export function overlay(first: unknown, second: unknown): unknown {
  // A path to an optional field cannot tell that the record around it is missing.
  if (second == null) return second;
  if (!isRecord(first) || !isRecord(second)) return first;
  const joined = new Map(Object.entries(first));
  for (const [name, value] of Object.entries(second)) {
    joined.set(
      name,
      joined.has(name) ? overlay(joined.get(name), value) : value,
    );
  }
  return Object.fromEntries(joined);
}
