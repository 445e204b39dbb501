import { NATIVE_CAPACITY } from "./large-set.js";
import { CODE, type Code, KEY, type EntryList } from "./entries.js";

/** The way from a code to the one entry that owns it. Other entries with that code are in the table's overflow. */
export interface Directory {
  /** How many entries it has room for. */
  readonly limit: number;
  /** The owner, or -1. It may have been deleted. */
  owner(code: Code, entries: EntryList): number;
  /** Makes an entry the owner, unless there is no room, or a live one is. */
  claim(code: Code, entry: number, entries: EntryList): boolean;
  /** False if no entry with this code has failed to claim it. */
  hasSpilled?(code: Code): boolean;
  /** Forgets an entry that is being deleted. */
  release?(entry: number, entries: EntryList): void;
}

/** For a table that has had no entry, and is rebuilt before it takes one. */
export const VACANT: Directory = { owner: () => -1 } as never;

/** Leaves the codes to the engine's own table. */
export class NativeDirectory implements Directory {
  readonly limit: number = 1e9;
  readonly owners: Map<Code, number> = new Map();

  owner(code: Code): number {
    return this.owners.get(code) ?? -1;
  }

  claim(code: Code, entry: number, entries: EntryList): boolean {
    const { owners } = this;
    const owner = owners.get(code);
    const isFree =
      owner === undefined
        ? owners.size < NATIVE_CAPACITY
        : entries.at(owner, KEY) === undefined;
    if (isFree) owners.set(code, entry);
    return isFree;
  }
}

/** V8 hashes only the length of a longer string. */
const LONGEST_HASHED = 16_383;

/** For a key of one string, which is its own code. The engine hashes it natively, and only once. */
class TextDirectory extends NativeDirectory {
  override claim(code: Code, entry: number): boolean {
    // A `Map` that is over half full may throw once entries have been deleted.
    const fits =
      (code as string).length <= LONGEST_HASHED &&
      this.owners.size < NATIVE_CAPACITY / 2;
    if (fits) this.owners.set(code, entry);
    return fits;
  }

  release(entry: number, entries: EntryList): void {
    this.owners.delete(entries.at(entry, CODE) as Code);
    entries.set(entry, CODE, "");
  }
}

export function textDirectory(): Directory {
  return new TextDirectory();
}
