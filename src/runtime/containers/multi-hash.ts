import type { Sign } from "../compare.js";
import { entriesWhere, type Cursor } from "./cursor.js";
import { changedKey } from "./errors.js";
import { codeOf, type HashOps, HashTable, replaceKey } from "./hash-table.js";
import { largeSet } from "./large-set.js";
import type { MultiStore, Stamped } from "./store.js";

interface Entry<K, V> extends Stamped<V> {
  readonly key: K;
}

/** The entries of one key. Those before `first` are deleted. */
interface KeyGroup<K, V> {
  first: number;
  entries: (Entry<K, V> | undefined)[];
}

type Groups<K, V> = HashTable<K, KeyGroup<K, V>>;

/** Tells entries apart without reading their keys, so it never throws. */
const BY_STAMP = {
  compare: (a: Stamped<unknown>, b: Stamped<unknown>) =>
    Math.sign(a.stamp - b.stamp) as Sign,
  // Stamps less than 2³¹ apart never share a code.
  code: ({ stamp }: Stamped<unknown>) => codeOf(Math.imul(stamp, 0x9e3779b1)),
};

/** Entries in insertion order, and a hash table from each key to its entries. */
export class MultiHash<K, V> implements MultiStore<K, V> {
  readonly ops: HashOps<K>;
  readonly #entries: HashTable<Entry<K, V>, undefined>;
  #groups: Groups<K, V>;
  #stamps = 0;

  constructor(ops: HashOps<K>) {
    const { directory, Entries } = ops;
    this.ops = ops;
    this.#entries = new HashTable<Entry<K, V>, undefined>(
      { ...BY_STAMP, directory, Entries },
      false,
    );
    this.#groups = new HashTable(ops, true);
  }

  get size(): number {
    return this.#entries.size;
  }

  add(key: K, value: V): void {
    const entry = { stamp: this.#stamps++, value, key };
    addTo(this.#groups, entry);
    this.#entries.insertAt(this.#entries.place(entry), entry, undefined);
  }

  find(key: K): number {
    return this.#groups.find(key);
  }

  count(key: K): number {
    const group = this.#groupAt(this.#groups.find(key));
    return group.entries.length - group.first;
  }

  entriesOf(key: K): [K, Stamped<V>][] {
    const group = this.#groupAt(this.#groups.find(key));
    return live(group).map((entry) => [entry.key, entry]);
  }

  deleteOne(key: K): boolean {
    const position = this.#groups.find(key);
    if (position < 0) return false;
    const group = this.#groupAt(position);
    const next = group.entries[group.first + 1];
    if (next) replaceKey(this.#groups, position, next.key);
    else this.#groups.removeAt(position);
    this.#forget(group.entries[group.first] as Entry<K, V>);
    group.entries[group.first++] = undefined;
    if (group.first * 2 > group.entries.length) {
      group.entries = live(group);
      group.first = 0;
    }
    return true;
  }

  deleteAll(key: K): number {
    const position = this.#groups.find(key);
    if (position < 0) return 0;
    const entries = live(this.#groupAt(position));
    this.#groups.removeAt(position);
    for (const entry of entries) this.#forget(entry);
    return entries.length;
  }

  deleteWhere(test: (key: K, value: Stamped<V>) => boolean): number {
    const found = entriesWhere(this.cursor(), test);
    if (found.length === 0) return 0;
    const dropped = largeSet(found.map(([, entry]) => entry as Entry<K, V>));
    const groups: Groups<K, V> = new HashTable(this.ops, true);
    for (const all = this.#entries.cursor(); all.advance();) {
      if (!dropped.has(all.key)) addTo(groups, all.key);
    }
    this.#groups.clear();
    this.#groups = groups;
    return this.#entries.deleteWhere((entry) => dropped.has(entry));
  }

  clear(): void {
    this.#groups.clear();
    this.#entries.clear();
  }

  cursor(): Cursor<K, Stamped<V>> {
    const entries = this.#entries.cursor();
    return {
      advance: () => entries.advance(),
      get key(): K {
        return entries.key.key;
      },
      get value(): Stamped<V> {
        return entries.key;
      },
    };
  }

  validate(): void {
    this.#groups.validate();
    for (const groups = this.#groups.cursor(); groups.advance();) {
      for (const { key } of live(groups.value)) {
        if (this.ops.compare(key, groups.key) !== 0) throw changedKey(key);
      }
    }
  }

  #forget(entry: Entry<K, V>): void {
    this.#entries.removeAt(this.#entries.find(entry));
  }

  #groupAt(position: number): KeyGroup<K, V> {
    if (position < 0) return { first: 0, entries: [] };
    return this.#groups.valueAt(position);
  }
}

function addTo<K, V>(groups: Groups<K, V>, entry: Entry<K, V>): void {
  const position = groups.place(entry.key);
  if (position >= 0) groups.valueAt(position).entries.push(entry);
  else groups.insertAt(position, entry.key, { first: 0, entries: [entry] });
}

function live<K, V>(group: KeyGroup<K, V>): Entry<K, V>[] {
  return group.entries.slice(group.first) as Entry<K, V>[];
}
