/** What a hash table finds a key by: 31 bits of its hash, or the one string that it is. */
export type Code = number | string;

/** The columns of an entry. */
export const CODE = 0;
export const KEY = 1;
export const VALUE = 2;
/** For a packed key, the bits that its code lacks. */
export const REST = 3;

const PAGE_BITS = 10;
const PAGE_MASK = 0b11_1111_1111;

/**
 * A list of entries. It grows a page at a time, so it is never copied, and the
 * columns of an entry lie side by side, so one cache miss fetches them all.
 */
export class Pages<K, V> {
  length = 0;
  /** How many of the columns there are. */
  readonly width: number;
  #pages: unknown[][];

  constructor(width: number) {
    this.width = width;
    // The first page starts small, and grows in strides.
    this.#pages = [Array<unknown>(4 * width)];
  }

  /** Of the entry's first column, in its page. */
  offset(entry: number): number {
    return Math.imul(entry & PAGE_MASK, this.width);
  }

  /** The offset just past the entries of this one's page. */
  end(entry: number): number {
    const last = Math.min(entry | PAGE_MASK, this.length - 1);
    return this.offset(last) + this.width;
  }

  at(entry: number, column: number): unknown {
    return this.page(entry)[this.offset(entry) + column];
  }

  /** A deleted entry has no key. */
  key(entry: number): K | undefined {
    return this.at(entry, KEY) as K | undefined;
  }

  value(entry: number): V {
    return (this.width > VALUE ? this.at(entry, VALUE) : undefined) as V;
  }

  set(entry: number, column: number, part: unknown): void {
    if (column < this.width)
      this.page(entry)[this.offset(entry) + column] = part;
  }

  push(code: Code, key: K, value: V, rest: unknown): void {
    const { length, width } = this;
    const at = (length & PAGE_MASK) * width;
    let page = this.#pages[this.#pages.length - 1] as unknown[];
    if (at === 0 ? length > 0 : at === page.length) page = this.#grow(page, at);
    page[at + CODE] = code;
    page[at + KEY] = key;
    if (width > VALUE) page[at + VALUE] = value;
    if (width > REST) page[at + REST] = rest;
    this.length = length + 1;
  }

  /** The live entry with this code, or -1. All must be in the first page. */
  scan(code: Code): number {
    const { length, width } = this;
    const page = this.page(0);
    for (let entry = 0, at = 0; entry < length; entry++, at += width) {
      if (
        (page[at] as number) - (code as number) === 0 &&
        page[at + KEY] !== undefined
      )
        return entry;
    }
    return -1;
  }

  copy(): Pages<K, V> {
    const copy = new Pages<K, V>(this.width);
    copy.#pages = this.#pages.map((page) => page.slice());
    copy.length = this.length;
    return copy;
  }

  #grow(last: unknown[], at: number): unknown[] {
    const page = Array<unknown>(at === 0 ? last.length : 4 * at);
    for (let i = 0; i < at; i++) page[i] = last[i];
    this.#pages[this.length >> PAGE_BITS] = page;
    return page;
  }

  page(entry: number): unknown[] {
    return this.#pages[entry >> PAGE_BITS] as unknown[];
  }
}

/** Shared by all tables that have had no entry, and never written to. */
export const NO_PAGES: Pages<never, never> = /* @__PURE__ */ new Pages(2);
