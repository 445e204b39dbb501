import { Random as Seeded } from "../../bench/random.js";

/** Seeded, so that a failing case can be run again from its seed alone. */
export class Random extends Seeded {
  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  /** From `min` to `max` results of `make`. */
  list<T>(min: number, max: number, make: (index: number) => T): T[] {
    const length = min + this.below(max - min + 1);
    return Array.from({ length }, (_, index) => make(index));
  }

  shuffled<T>(values: Iterable<T>): T[] {
    return this.shuffle([...values]);
  }
}
