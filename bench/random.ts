/** A seeded source of numbers, so that every run measures the same data. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** In [0, 1), with all 53 bits. */
  fraction(): number {
    return ((this.#word() >>> 11) * 2 ** 32 + this.#word()) / 2 ** 53;
  }

  /** A whole number in [0, limit), for a limit below 2^31. */
  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)] as T;
  }

  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j] as T, items[i] as T];
    }
    return items;
  }

  /** SplitMix32. */
  #word(): number {
    let z = (this.#state = (this.#state + 0x9e3779b9) | 0);
    z = Math.imul(z ^ (z >>> 16), 0x21f0aaad);
    z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
    return (z ^ (z >>> 15)) >>> 0;
  }
}
