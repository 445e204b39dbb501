/** The plainest container there is: an array, searched from end to end. */
import type { Compare } from "../../../src/runtime/compare.js";
import type { Key } from "./family.js";

export interface Entry {
  readonly key: Key;
  value: unknown;
  readonly turn: number;
}

export class Model {
  entries: Entry[] = [];
  readonly compare: Compare<Key>;
  readonly #sorted: boolean;
  readonly #unique: boolean;
  #turns = 0;

  constructor(compare: Compare<Key>, sorted: boolean, unique: boolean) {
    this.#unique = unique;
    this.compare = compare;
    this.#sorted = sorted;
  }

  all(key: Key): Entry[] {
    return this.entries.filter((entry) => this.compare(entry.key, key) === 0);
  }

  add(key: Key, value?: unknown, turn = this.#turns++): void {
    const entry = { key, value, turn };
    const index = this.entries.findIndex(
      (other) => this.#order(entry, other) < 0,
    );
    this.entries.splice(index < 0 ? this.entries.length : index, 0, entry);
  }

  remove(entries: readonly Entry[]): number {
    this.entries = this.entries.filter((entry) => !entries.includes(entry));
    return entries.length;
  }

  /** Like an iterator: each call gives the entry that now follows the last one given. */
  walker(reverse = false): () => Entry | undefined {
    let last: Entry | undefined;
    let done = false;
    return () => {
      const entries = reverse ? this.entries.toReversed() : this.entries;
      const ahead = (entry: Entry): boolean =>
        !last || this.#order(entry, last) * (reverse ? -1 : 1) > 0;
      last = done ? undefined : entries.find(ahead);
      done = last === undefined;
      return last;
    };
  }

  /** Each call gives the next of the entries that there were at the first. */
  snapshot(): () => Entry | undefined {
    let rest: Entry[] | undefined;
    return () => (rest ??= [...this.entries]).shift();
  }

  #order(a: Entry, b: Entry): number {
    if (!this.#sorted) return a.turn - b.turn;
    return this.compare(a.key, b.key) || (this.#unique ? 0 : a.turn - b.turn);
  }
}
