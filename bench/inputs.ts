import { Random } from "./random.js";
import type { Shape } from "./shapes/shape.js";

export const INPUTS = ["random", "sorted", "reversed", "few"] as const;
export type Input = (typeof INPUTS)[number];

export const SIZES = [10, 100, 1000, 100_000, 400_000];

/** The fewest keys in one timed run. */
export const KEYS_PER_RUN = 20_000;

/** The most distinct keys in a `few` input. */
const FEW = 100;

/**
 * Arrays of `size` keys, `total` keys in all. Small sizes get many different
 * arrays, since a branch predictor learns a single one by heart. Keys are
 * allocated in array order, as they are when loaded from a file.
 */
export function makeBatches(
  shape: Shape,
  input: Input,
  size: number,
  total = KEYS_PER_RUN,
): object[][] {
  const random = new Random(size);
  const make = (length: number): object[] =>
    Array.from({ length }, () => shape.make(random));
  const arrange = (): object[] => {
    if (input === "random") return make(size);
    if (input === "few") {
      const distinct = make(Math.min(FEW, Math.ceil(size / 4)));
      return Array.from({ length: size }, () => random.pick(distinct));
    }
    const sorted = make(size).sort(shape.compare);
    return input === "sorted" ? sorted : sorted.reverse();
  };
  return Array.from({ length: Math.ceil(total / size) }, () =>
    arrange().map((row) => shape.copy(row)),
  );
}

/** Fresh equal keys for each batch, in another order: what lookups use. */
export function makeProbes(
  shape: Shape,
  batches: readonly (readonly object[])[],
): object[][] {
  const random = new Random(1);
  return batches.map((batch) =>
    random.shuffle([...batch]).map((row) => shape.copy(row)),
  );
}
