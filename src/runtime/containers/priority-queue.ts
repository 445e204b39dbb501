import { Collection, type Items } from "./container.js";
import { entriesWhere, pickKey, type Iter } from "./cursor.js";
import { changedKey, changedWhileReading } from "./errors.js";
import { HashTable, type HashOps } from "./hash-table.js";
import { largeSet } from "./large-set.js";
import type { Roles } from "./link.js";
import { BEFORE, type TreeOps } from "./ops.js";
import {
  Change,
  createIndex,
  ranksOf,
  type Row,
  type SortedIndex,
} from "./sorted-index.js";

export interface QueueOps<K, T> {
  /** Tells entries apart. */
  readonly identity: HashOps<K>;
  readonly order: TreeOps<T>;
  readonly keepsTies: boolean;
}

/**
 * A queue of `T`, least first, with one entry for each key `K`. It iterates in
 * the order in which it would pop.
 */
export class PriorityQueue<K, T extends K> extends Collection<T, unknown, T> {
  protected static override readonly memberRoles: Roles = {
    writes: "pop delete deleteIf",
    replacements: "push",
    lookUps: "peek get",
    iterators: "values",
    queries: "has",
  };

  /** The entries by key, each with its stamp if ties are possible. */
  readonly #rows: HashTable<K, number | undefined>;
  readonly #order: SortedIndex<T>;
  #stamps = 0;

  constructor(ops: QueueOps<K, T>, items: Items<T>) {
    const order = createIndex(ops.order, ops.keepsTies);
    super(order);
    this.#order = order;
    this.#rows = new HashTable(ops.identity, ops.keepsTies);
    if (items) this.load(items);
  }

  /** Adds an entry behind those that it ties with, in place of any with the same key. */
  push(item: T): this {
    const rows = this.#rows;
    const position = rows.place(item);
    const { missed, missedPacked, version } = rows;
    const old = position < 0 ? undefined : this.#rowAt(position);
    const row = { stamp: this.#stamps++, value: item };
    const change = new Change(this.#order, old, row);
    if (version !== rows.version) throw changedWhileReading();
    if (old) {
      rows.setKeyAt(position, item);
      rows.setValueAt(position, row.stamp);
    } else {
      rows.missed = missed;
      rows.missedPacked = missedPacked;
      rows.insertAt(position, item, row.stamp);
    }
    change.commit();
    return this;
  }

  /** The least entry. */
  peek(): T | undefined {
    return this.#order.edge(BEFORE).keys[0];
  }

  /** Removes and returns the least entry. */
  pop(): T | undefined {
    const order = this.#order;
    const leaf = order.edge(BEFORE);
    const item = leaf.keys[0];
    if (item === undefined) return undefined;
    this.#rows.removeAt(this.#positionOf(item));
    order.leaf = leaf;
    order.removeAt(0);
    return item;
  }

  has(key: K): boolean {
    return this.#rows.find(key) >= 0;
  }

  get(key: K): T | undefined {
    const position = this.#rows.find(key);
    return position < 0 ? undefined : (this.#rows.keyAt(position) as T);
  }

  delete(key: K): boolean {
    const rows = this.#rows;
    const position = rows.find(key);
    if (position < 0) return false;
    const { version } = rows;
    const change = new Change(this.#order, this.#rowAt(position), undefined);
    if (version !== rows.version) throw changedWhileReading();
    rows.removeAt(position);
    change.commit();
    return true;
  }

  /** Deletes the entries that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    const found = entriesWhere(this.#order.cursor(), (item) => test(item));
    const passed = largeSet(found.map(([item]) => item));
    const ranks = ranksOf(this.#order, passed);
    this.#rows.deleteWhere((item) => passed.has(item as T));
    this.#order.removeRanks(ranks);
    return ranks.length;
  }

  override clear(): void {
    this.#rows.clear();
    this.#order.clear();
  }

  override validate(): void {
    this.#rows.validate();
    this.#order.validate();
  }

  values(): Iter<T> {
    return this[Symbol.iterator]();
  }

  protected get pick(): (item: T) => T {
    return pickKey;
  }

  protected load(items: Iterable<T>): void {
    for (const item of items) this.push(item);
  }

  #rowAt(position: number): Row<T> {
    const stamp = this.#rows.valueAt(position) ?? 0;
    return { stamp, value: this.#rows.keyAt(position) as T };
  }

  #positionOf(item: T): number {
    const position = this.#rows.find(item);
    if (position < 0 || !Object.is(this.#rows.keyAt(position), item)) {
      throw changedKey(item);
    }
    return position;
  }
}
