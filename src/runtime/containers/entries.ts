/** What a hash table finds a key by: 31 bits of its hash, or the one string that it is. */
export type Code = number | string;

/** The columns of an entry. A deleted one has no key. */
export const CODE = 0;
export const KEY = 1;
export const VALUE = 2;
/** For a packed key, the bits that its code lacks, and for any other `UNPACKED`. */
export const REST = 3;

export const UNPACKED = -1;

/** A list of entries. The columns of each lie side by side, so one cache miss fetches them all. */
export class EntryList {
  length = 0;
  /** How many of the columns there are. */
  declare readonly width: number;
  all: unknown[] = [];

  constructor(width: number) {
    this.width = width;
  }

  at(entry: number, column: number): unknown {
    return this.all[entry * this.width + column];
  }

  set(entry: number, column: number, part: unknown): void {
    if (column < this.width) this.all[entry * this.width + column] = part;
  }

  push(code: Code, key: unknown, value: unknown, rest: unknown): void {
    const { all, width } = this;
    all.push(code, key);
    if (width > VALUE) all.push(value);
    if (width > REST) all.push(rest);
    this.length++;
  }
}

/** Shared by all tables that have had no entry, and never written to. */
export const NO_ENTRIES: EntryList = /* @__PURE__ */ new EntryList(2);

export const PAGE_BITS = 10;
export const PAGE_MASK = 0b11_1111_1111;

/** The layer that grows a page at a time, so that a long list is never copied. */
export class PagedEntries implements EntryList {
  length = 0;
  readonly width: number;
  all: unknown[][];

  constructor(width: number) {
    this.width = width;
    // The first page starts small, and grows in strides.
    this.all = [Array<unknown>(4 * width)];
  }

  at(entry: number, column: number): unknown {
    const page = this.all[entry >> PAGE_BITS] as unknown[];
    return page[Math.imul(entry & PAGE_MASK, this.width) + column];
  }

  set(entry: number, column: number, part: unknown): void {
    const page = this.all[entry >> PAGE_BITS] as unknown[];
    if (column < this.width)
      page[Math.imul(entry & PAGE_MASK, this.width) + column] = part;
  }

  push(code: Code, key: unknown, value: unknown, rest: unknown): void {
    const { all, length, width } = this;
    const at = (length & PAGE_MASK) * width;
    let page = all[all.length - 1] as unknown[];
    if (at === 0 ? length > 0 : at === page.length) page = this.#grow(page, at);
    page[at + CODE] = code;
    page[at + KEY] = key;
    if (width > VALUE) page[at + VALUE] = value;
    if (width > REST) page[at + REST] = rest;
    this.length = length + 1;
  }

  #grow(last: unknown[], at: number): unknown[] {
    const page = Array<unknown>(at === 0 ? last.length : 4 * at);
    for (let i = 0; i < at; i++) page[i] = last[i];
    this.all[this.length >> PAGE_BITS] = page;
    return page;
  }
}
