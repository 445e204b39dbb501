import { changedKey } from "./errors.js";
import { HashTable, type HashOps, replaceKey } from "./hash-table.js";
import type { HeapEntry, KeyIndex } from "./binary-heap.js";

/** A bucket with so many entries takes no more. */
const CHAIN = 8;

const FEWEST_BUCKETS = 32;

/** In place of a code, for an entry that is in no bucket. Only such an entry is read when it is put or removed. */
export const UNCHAINED = -1;

/**
 * Finds a queue's entries by key. They are chained in buckets, so one that is
 * popped is unlinked without reading it. Those that find their bucket full, and
 * keys of one string, go to a hash table.
 */
export class EntryIndex<K, T extends K> implements KeyIndex<T> {
  readonly #ops: HashOps<K>;
  #buckets: (HeapEntry<T> | undefined)[] = [undefined];
  #chained = 0;
  #others: HashTable<K, HeapEntry<T>> | undefined = undefined;
  /** What the key that was last searched for would be chained under. */
  code: number = UNCHAINED;

  constructor(ops: HashOps<K>) {
    this.#ops = ops;
  }

  find(key: K): HeapEntry<T> | undefined {
    const ops = this.#ops;
    const hash = ops.code(key);
    const code = typeof hash === "number" ? hash & 0x3fffffff : UNCHAINED;
    const buckets = this.#buckets;
    let length = 0;
    let entry = buckets[code & (buckets.length - 1)];
    while (
      entry !== undefined &&
      (entry.code !== code || ops.compare(entry.value, key) !== 0)
    ) {
      // Each key with the same code costs a comparison, so a second one fills the bucket.
      length += entry.code === code ? CHAIN : 1;
      entry = entry.next;
    }
    const others = this.#others;
    const position = entry === undefined && others ? others.find(key) : -1;
    this.code = length < CHAIN ? code : UNCHAINED;
    return position < 0 ? entry : others?.valueAt(position);
  }

  /** The new entry has the old one's code, or else what `find` left in `code`. */
  replace(
    old: HeapEntry<T> | undefined,
    entry: HeapEntry<T> | undefined,
  ): void {
    if (entry === undefined) {
      this.remove(old as HeapEntry<T>);
      return;
    }
    if (entry.code === UNCHAINED) {
      this.#others ??= new HashTable(this.#ops, true);
      const others = this.#others;
      const position = others.place(entry.value);
      if (position < 0) others.insertAt(position, entry.value, entry);
      else {
        replaceKey(others, position, entry.value);
        others.setValueAt(position, entry);
      }
      return;
    }
    if (old) this.remove(old);
    const { length } = this.#buckets;
    if (2 * ++this.#chained > length)
      this.#resize(Math.max(4 * length, FEWEST_BUCKETS));
    chain(this.#buckets, entry);
  }

  remove(entry: HeapEntry<T>): void {
    if (entry.code === UNCHAINED) {
      const position = this.#others?.find(entry.value) ?? -1;
      if (position < 0 || this.#others?.valueAt(position) !== entry)
        throw changedKey(entry.value);
      this.#others.removeAt(position);
      return;
    }
    const buckets = this.#buckets;
    const at = entry.code & (buckets.length - 1);
    let before = buckets[at] as HeapEntry<T>;
    if (before === entry) buckets[at] = entry.next;
    else {
      while (before.next !== entry) before = before.next as HeapEntry<T>;
      before.next = entry.next;
    }
    entry.next = undefined;
    if (32 * --this.#chained < buckets.length - 1024)
      this.#resize(buckets.length / 4);
  }

  /** If it throws, nothing has changed. */
  removeWhere(test: (entry: HeapEntry<T>) => boolean): void {
    this.#others?.deleteWhere((_, entry) => test(entry));
    for (const entry of this.#chainedEntries())
      if (test(entry)) this.remove(entry);
  }

  clear(): void {
    this.#others?.clear();
    this.#buckets = [undefined];
    this.#chained = 0;
  }

  validate(): void {
    this.#others?.validate();
    for (const entry of this.#chainedEntries()) {
      if (this.find(entry.value) !== entry) throw changedKey(entry.value);
    }
  }

  #chainedEntries(): HeapEntry<T>[] {
    const entries: HeapEntry<T>[] = [];
    for (let entry of this.#buckets)
      for (; entry; entry = entry.next) entries.push(entry);
    return entries;
  }

  #resize(length: number): void {
    const entries = this.#chainedEntries();
    this.#buckets = Array<undefined>(length).fill(undefined);
    for (const entry of entries) chain(this.#buckets, entry);
  }
}

function chain<T>(
  buckets: (HeapEntry<T> | undefined)[],
  entry: HeapEntry<T>,
): void {
  const at = entry.code & (buckets.length - 1);
  entry.next = buckets[at];
  buckets[at] = entry;
}
