/** `KEYGEN_SEEDS=100-300` runs those seeds in place of the usual first `count`. */
export function seeds(count: number): number[] {
  const [first = 1, last = first] = (
    process.env["KEYGEN_SEEDS"] ?? `1-${count}`
  )
    .split("-")
    .map(Number);
  if (!(first <= last))
    throw new Error(
      "KEYGEN_SEEDS must read FIRST or FIRST-LAST, such as 100-300.",
    );
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
