import type { Compare, Equals } from "./compare.js";

/** An ordering with its params. Each member works on its own, apart from the object. */
export interface BoundOrder<K> {
  readonly compare: Compare<K>;
  readonly equals: Equals<K>;
  readonly hash: (key: K) => number;
  /** Sorts in place, keeping equal keys in their order. Returns `array`. */
  readonly sort: <T extends K | undefined>(array: T[]) => T[];
}
