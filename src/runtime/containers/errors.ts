const LONGEST_DESCRIPTION = 400;

function readable(_name: string, value: unknown): unknown {
  if (typeof value === "bigint") return `${value.toString()}n`;
  if (typeof value === "number" && !Number.isFinite(value))
    return String(value);
  const listed =
    value instanceof Set || value instanceof Map || value instanceof Uint8Array;
  return listed ? [...value] : value;
}

/** A key as a message shows it. */
export function describe(key: unknown): string {
  try {
    const text = JSON.stringify(key, readable);
    if (text.length <= LONGEST_DESCRIPTION) return text;
    return `${text.slice(0, LONGEST_DESCRIPTION)}…`;
  } catch {
    // Its payload is cyclic, or a getter threw.
    return `{${Object.keys(key as object).join(", ")}}`;
  }
}

/** Two suspects are named when either could be the one out of place. */
export function changedKey(...suspects: unknown[]): Error {
  return new Error(
    `The key ${suspects.map(describe).join(" or ")} was changed after insertion. ` +
      "Store a changed copy instead of changing a stored object.",
  );
}

export function changedWhileReading(): TypeError {
  return new TypeError(
    "A getter or a `via` function changed a container that was reading its key.",
  );
}
