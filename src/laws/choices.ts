/** Gives a whole number below `count`. Smaller answers lead to simpler values. */
export type Choose = (count: number) => number;

/** The same choices on every run and every host. */
export function seeded(seed: number): Choose {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

export function pick<T>(values: readonly T[], choose: Choose): T {
  return values[choose(values.length)] as T;
}

/** Puts off work until a test needs it, and then does it once. */
export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}
