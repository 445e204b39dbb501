import { writeNumber } from "../bytes/number.js";

/** Zero bytes before the key, so that a common prefix of any length is read in whole words. */
export const PADDING = 4;

/** The bytes in a key prefix: as many as a number holds exactly. */
export const PREFIX_BYTES = 6;

/** Keys that agree this far are told apart by comparing them. */
export const LONGEST_NORMALIZED = 256;

const spares: NormalizedKey[] = [];

/**
 * The start of a key, as bytes that sort as keys do. No term's bytes are a
 * prefix of another value's, and each writer gives whether another term may follow.
 * This form is private to one process and never stored.
 */
export class NormalizedKey {
  readonly #bytes = new Uint8Array(LONGEST_NORMALIZED + 32);
  readonly #view = new DataView(this.#bytes.buffer);
  #length = 0;
  #isWhole = false;
  /** Bytes from here on may be left out. */
  limit = 0;

  /** Lent, not shared: a `via` function may search another container meanwhile. */
  static of<P>(
    probe: P,
    normalize: (out: NormalizedKey, probe: P) => boolean,
    limit: number,
    out: NormalizedKey = spares.pop() ?? new NormalizedKey(),
  ): NormalizedKey {
    out.limit = limit;
    out.#length = PADDING;
    out.#isWhole = normalize(out, probe);
    // So that a prefix can be read at any offset.
    out.#view.setFloat64(out.#length, 0);
    return out;
  }

  release(): void {
    spares.push(this);
  }

  /** Whether the bytes before `offset`, which is below the limit, tell it from every other key. */
  endsBy(offset: number): boolean {
    return this.#isWhole && this.#length <= offset;
  }

  /** Comes before an optional term: 1 if it is there, and otherwise 0 or 2. */
  mark(byte: number): boolean {
    this.#bytes[this.#length++] = byte;
    return this.#length < this.limit;
  }

  /** Any number, in two to four bytes if it is an integer below 2^28. `writeInt` is slower, and takes more bytes. */
  int(value: number): boolean {
    if (!(value > -0x10000000 && value < 0x10000000))
      return this.mark(value < 0 ? 0 : 0xff) && this.float(value);
    // The low bit says that a fraction follows. The top three give sign and size.
    const whole = Math.floor(value) | 0;
    const doubled = (whole << 1) | (whole === value ? 0 : 1);
    const sign = doubled >> 31;
    const size = doubled ^ sign;
    const extra = size < 0x2000 ? 0 : size < 0x200000 ? 1 : 2;
    const word = ((4 + extra) << 29) | (size << (16 - 8 * extra));
    this.#view.setInt32(this.#length, word ^ sign);
    this.#length += 2 + extra;
    return whole === value ? this.#length < this.limit : this.float(value);
  }

  /** Any number, in eight bytes. An infinite one may stand for several, so it ends the key. */
  float(value: number): boolean {
    this.#length = writeNumber(this.#bytes, this.#length, value);
    return this.#length < this.limit && Number.isFinite(value);
  }

  /** Stands for the terms that have no form in bytes. */
  rest(): boolean {
    return false;
  }

  /** A string in the order of its code units, at one byte each for ASCII. */
  text(value: string, descending: boolean): boolean {
    const flip = descending ? -1 : 0;
    const bytes = this.#bytes;
    const limit = this.limit;
    let at = this.#length;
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
    this.#length = at;
    return at < limit;
  }

  /** The bytes from `offset`, as one number. */
  prefixAt(offset: number): number {
    const view = this.#view;
    return view.getUint32(offset) * 0x10000 + view.getUint16(offset + 4);
  }

  /** The bytes before `offset`, as words that end there. */
  wordsBefore(offset: number): number[] {
    return Array.from({ length: (offset - 1) >> 2 }, (_, i) =>
      this.#view.getInt32(((offset - 1) & 3) + 1 + 4 * i),
    );
  }

  /** Negative, zero or positive, as these bytes stand to some `wordsBefore(offset)`. */
  against(words: readonly number[], offset: number): number {
    for (let at = ((offset - 1) & 3) + 1, i = 0; at < offset; at += 4, i++) {
      const word = this.#view.getInt32(at);
      const other = words[i] as number;
      if (word !== other) return word >>> 0 < other >>> 0 ? -1 : 1;
    }
    return 0;
  }

  /** The offset of the first byte that differs. */
  sharedWith(other: NormalizedKey): number {
    const end = Math.min(
      this.#length,
      other.#length,
      LONGEST_NORMALIZED - PREFIX_BYTES,
    );
    let at = PADDING;
    while (at < end && this.#bytes[at] === other.#bytes[at]) at++;
    return at;
  }
}
