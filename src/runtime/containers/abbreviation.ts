/** Zero bytes before the key, so that a prefix of any length is read in whole words. */
export const LEAD = 4;

/** The bytes in a head: as many as a number holds exactly. */
export const HEAD = 6;

/** Keys that agree this far are told apart by comparing them. */
export const LONGEST = 256;

/** Masks for the bytes of a term. */
export const ASC = 0;
export const DESC = -1;

/**
 * The start of a key, as bytes that sort as keys do. No term's bytes are a
 * prefix of another value's. `flip` is `ASC` or `DESC`.
 * This form is private to one process and never stored.
 */
export class Abbreviation {
  readonly #bytes = new Uint8Array(LONGEST + 32);
  readonly #view = new DataView(this.#bytes.buffer);
  #limit = 0;
  length = 0;

  /** Starts a key. Bytes from `limit` on may be left out. */
  start(limit: number): void {
    this.#limit = limit;
    this.length = LEAD;
  }

  /** Ends a key, so that a head can be read at any offset in it. */
  end(): void {
    this.#view.setFloat64(this.length, 0);
  }

  get isFull(): boolean {
    return this.length >= this.#limit;
  }

  /** Comes before an optional term, which is then written only if present. */
  missing(isMissing: boolean, nulls: "first" | "last"): void {
    if (this.isFull) return;
    this.#bytes[this.length++] = isMissing === (nulls === "last") ? 1 : 0;
  }

  /** Any number, in two to four bytes if it is an integer below 2^28. */
  int(value: number, flip: number): void {
    const at = this.length;
    if (at >= this.#limit) return;
    if (!(value > -0x10000000 && value < 0x10000000)) {
      this.#bytes[this.length++] = (value < 0 ? 0 : 0xff) ^ flip;
      this.float(value, flip);
      return;
    }
    // The low bit says that a fraction follows. The top three give sign and size.
    const whole = Math.floor(value) | 0;
    const doubled = (whole << 1) | (whole === value ? 0 : 1);
    const sign = doubled >> 31;
    const size = doubled ^ sign;
    const extra = size < 0x2000 ? 0 : size < 0x200000 ? 1 : 2;
    const word = ((4 + extra) << 29) | (size << (16 - 8 * extra));
    this.#view.setInt32(at, word ^ sign ^ flip);
    this.length = at + 2 + extra;
    if (whole !== value) this.float(value, flip);
  }

  /** Any number, in eight bytes. */
  float(value: number, flip: number): void {
    const at = this.length;
    if (at >= this.#limit) return;
    const view = this.#view;
    // Adding zero turns -0 into 0.
    view.setFloat64(at, value + 0);
    const isNumber = !Number.isNaN(value);
    const high = isNumber ? view.getInt32(at) : 0x7fffffff;
    const low = isNumber ? view.getInt32(at + 4) : 0;
    const sign = high >> 31;
    view.setInt32(at, high ^ (sign | 0x80000000) ^ flip);
    view.setInt32(at + 4, low ^ sign ^ flip);
    this.length = at + 8;
  }

  /** A string in the order of its code units, at one byte each for ASCII. */
  text(value: string, flip: number): void {
    const bytes = this.#bytes;
    const limit = this.#limit;
    let at = this.length;
    for (let i = 0; i < value.length && at < limit; i++) {
      const unit = value.charCodeAt(i) + 1;
      if (unit >= 0x4000) {
        bytes[at++] = (0xc0 | (unit >> 16)) ^ flip;
        bytes[at++] = (unit >> 8) ^ flip;
      } else if (unit >= 0x80) {
        bytes[at++] = (0x80 | (unit >> 8)) ^ flip;
      }
      bytes[at++] = unit ^ flip;
    }
    if (at < limit) bytes[at++] = flip;
    this.length = at;
  }

  /** The bytes from `offset`, as one number. */
  head(offset: number): number {
    const view = this.#view;
    return view.getUint32(offset) * 0x10000 + view.getUint16(offset + 4);
  }

  /** The bytes before `offset`, as words that end there. */
  prefix(offset: number): number[] {
    return Array.from({ length: (offset - 1) >> 2 }, (_, i) =>
      this.#view.getInt32(((offset - 1) & 3) + 1 + 4 * i),
    );
  }

  /** Negative, zero or positive, as these bytes stand to a `prefix(offset)`. */
  against(prefix: readonly number[], offset: number): number {
    for (let at = ((offset - 1) & 3) + 1, i = 0; at < offset; at += 4, i++) {
      const word = this.#view.getInt32(at);
      const other = prefix[i] as number;
      if (word !== other) return word >>> 0 < other >>> 0 ? -1 : 1;
    }
    return 0;
  }

  /** The offset of the first byte that differs. */
  sharedWith(other: Abbreviation): number {
    const end = Math.min(this.length, other.length, LONGEST - HEAD);
    let at = LEAD;
    while (at < end && this.#bytes[at] === other.#bytes[at]) at++;
    return at;
  }
}

const spares: Abbreviation[] = [];

/** Lent, not shared: a `via` function may search another container meanwhile. */
export function borrowAbbreviation(): Abbreviation {
  return spares.pop() ?? new Abbreviation();
}

export function returnAbbreviation(abbreviation: Abbreviation): void {
  spares.push(abbreviation);
}
