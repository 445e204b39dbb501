/** A small seeded generator, so that a failing case can be run again from its seed alone. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** An integer from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  /** From `min` to `max` results of `make`. */
  list<T>(min: number, max: number, make: (index: number) => T): T[] {
    const length = min + this.below(max - min + 1);
    return Array.from({ length }, (_, index) => make(index));
  }

  shuffled<T>(values: Iterable<T>): T[] {
    return Array.from(values, (value) => ({
      value,
      place: this.below(2 ** 30),
    }))
      .sort((a, b) => a.place - b.place)
      .map(({ value }) => value);
  }
}
