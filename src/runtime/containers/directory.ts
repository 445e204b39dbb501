/** The ways from a code to the one entry that owns it. Other entries with that code are in the table's overflow. */
import { NATIVE_CAPACITY } from "./large-set.js";
import { CODE, type Code, type Pages } from "./pages.js";

export type AnyPages = Pages<unknown, unknown>;

export interface Directory {
  /** The most entries, deleted ones included, before the table is rebuilt. */
  readonly limit: number;
  /** The owner, or -1. It may have been deleted. */
  owner(code: Code, entries: AnyPages): number;
  /** Makes an entry the owner, unless there is no room, or a live one is. */
  claim(code: Code, entry: number, entries: AnyPages): boolean;
  /** Whether an entry with this code may have failed to claim it. */
  hasSpilled(code: Code): boolean;
  copy(): Directory;
}

/** For a table that has had no entry. */
export const VACANT: Directory = {
  limit: 0,
  owner: () => -1,
  claim: () => false,
  hasSpilled: () => false,
  copy: () => VACANT,
};

/** A few entries are looked through, which allocates nothing. No two may share a code. */
export const SCAN: Directory = {
  limit: 16,
  owner: (code, entries) => entries.scan(code),
  claim: () => true,
  hasSpilled: () => false,
  copy: () => SCAN,
};

/** V8 hashes only the length of a longer string. */
const LONGEST_HASHED = 16_383;

/** For a key of one string. The engine's own table hashes it natively, and only once. */
export class TextDirectory implements Directory {
  limit: number;
  readonly #owners: Map<Code, number>;

  constructor(limit: number, owners: Map<Code, number>) {
    this.limit = limit;
    this.#owners = owners;
  }

  static for(entries: number): TextDirectory {
    return new TextDirectory(16 + 2 * entries, new Map());
  }

  owner(code: Code): number {
    return this.#owners.get(code) ?? -1;
  }

  claim(code: Code, entry: number): boolean {
    // A `Map` that is over half full may throw once entries have been deleted.
    const fits =
      (code as string).length <= LONGEST_HASHED &&
      this.#owners.size < NATIVE_CAPACITY / 2;
    if (fits) this.#owners.set(code, entry);
    return fits;
  }

  release(entry: number, entries: AnyPages): void {
    this.#owners.delete(entries.at(entry, CODE) as Code);
  }

  hasSpilled(): boolean {
    return true;
  }

  copy(): TextDirectory {
    return new TextDirectory(this.limit, new Map(this.#owners));
  }
}
