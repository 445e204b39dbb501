const PAGE_BITS = 11;
const PAGE_MASK = 0b111_1111_1111;

/**
 * A list of entries. It grows a page at a time, so it is never copied, and each
 * value lies beside its key, so one cache miss fetches both.
 */
export class Pages<K, V> {
  length = 0;
  readonly hasValues: boolean;
  readonly #shift: number;
  readonly #pages: unknown[][];

  constructor(hasValues: boolean) {
    this.hasValues = hasValues;
    this.#shift = hasValues ? 1 : 0;
    // The first page starts small, and grows as arrays do.
    this.#pages = [Array<unknown>(12 << this.#shift)];
  }

  /** A deleted entry has no key. */
  key(entry: number): K | undefined {
    return this.#page(entry)[(entry & PAGE_MASK) << this.#shift] as K;
  }

  value(entry: number): V {
    if (!this.hasValues) return undefined as V;
    return this.#page(entry)[2 * (entry & PAGE_MASK) + 1] as V;
  }

  set(entry: number, key: K | undefined, value: V | undefined): void {
    const page = this.#page(entry);
    const at = (entry & PAGE_MASK) << this.#shift;
    page[at] = key;
    if (this.hasValues) page[at + 1] = value;
  }

  push(key: K, value: V): void {
    if (this.length >> PAGE_BITS === this.#pages.length) {
      this.#pages.push(Array<unknown>((PAGE_MASK + 1) << this.#shift));
    }
    this.set(this.length++, key, value);
  }

  #page(entry: number): unknown[] {
    return this.#pages[entry >> PAGE_BITS] as unknown[];
  }
}
