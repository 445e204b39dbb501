/** The error for a value that its enum or union does not list. */
export function undeclared(field: string, value: unknown): TypeError {
  const shown =
    typeof value === "string"
      ? JSON.stringify(value)
      : typeof value === "object" && value !== null
        ? "an object"
        : String(value);
  return new TypeError(`${field} is ${shown}, which is not a declared value.`);
}

/** Ranks by table, for an enum too long for a `switch` to be quick. */
export function rankIn<T>(
  values: readonly T[],
): (value: T, field: string) => number {
  const ranks = new Map(values.map((value, rank) => [value, rank]));
  return (value, field) => {
    const rank = ranks.get(value);
    if (rank === undefined) throw undeclared(field, value);
    return rank;
  };
}

export function undeclaredTag(
  field: string,
  variant: object,
  tag: string,
): TypeError {
  return undeclared(field, Reflect.get(variant, tag));
}
