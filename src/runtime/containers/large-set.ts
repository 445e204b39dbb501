/** V8's `Set` and `Map` throw past this many entries. */
export const NATIVE_CAPACITY = 16_777_216;

/** Objects by identity, of any number. */
export function largeSet<T>(
  values: readonly T[],
  capacity: number = NATIVE_CAPACITY,
): Pick<ReadonlySet<T>, "has"> {
  if (values.length <= capacity) return new Set(values);
  const parts: Set<T>[] = [];
  for (let start = 0; start < values.length; start += capacity) {
    parts.push(new Set(values.slice(start, start + capacity)));
  }
  return { has: (value) => parts.some((part) => part.has(value)) };
}
