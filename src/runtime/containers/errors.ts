import type { Compare } from "../compare.js";

function readable(_name: string, value: unknown): unknown {
  const isOdd = typeof value === "number" && !Number.isFinite(value);
  if (isOdd || typeof value === "bigint") return String(value);
  const isListed = value instanceof Object && Symbol.iterator in value;
  return isListed ? [...(value as Iterable<unknown>)] : value;
}

/** A key as a message shows it, cut short. */
export function describe(key: unknown): string {
  try {
    return JSON.stringify(key, readable).replace(/^(.{400}).+/s, "$1…");
  } catch {
    // Its payload is cyclic, or a getter threw.
    return `{${Object.keys(key as object).join(", ")}}`;
  }
}

/** Two suspects are named when either could be the one out of place. */
export function changedKey(...suspects: unknown[]): Error {
  return new Error(
    `The key ${suspects.map(describe).join(" or ")} was changed after insertion. Store a changed copy instead.`,
  );
}

/** Throws if the user's code has written to a store since it had that version. */
export function checkVersion(
  store: { version: number },
  version: number,
): void {
  if (store.version === version) return;
  throw new TypeError(
    "A getter or a `via` function changed a container that was reading its key.",
  );
}

/** Throws if keys that were in order no longer are. `most` is 0 where they may tie, and otherwise -1. */
export function validateOrder<K>(
  keys: readonly K[],
  compare: Compare<K>,
  most: number,
): void {
  for (let i = 1; i < keys.length; i++) {
    const pair = keys.slice(i - 1, i + 1) as [K, K];
    if (compare(...pair) > most) throw changedKey(...pair);
  }
}
