import { pathsOfTerm, showPath } from "../prefix.js";
import type { Items } from "./container.js";
import { Contents } from "./contents.js";
import { entriesWhere } from "./cursor.js";
import { checkVersion, describe } from "./errors.js";
import { largeSet } from "./large-set.js";
import { MultiTree } from "./multi-tree.js";
import type { SortedOps } from "./ops.js";
import { Change, ranksOf, type Row, type SortedIndex } from "./sorted-index.js";
import { Tree } from "./tree.js";
import { SortedView } from "./view.js";

export interface IndexOps<T> {
  readonly name: string;
  readonly order: SortedOps<T>;
  readonly keepsTies?: boolean;
  /** How many leading terms no two records may share. */
  readonly uniqueTerms?: number;
}

interface Index<T> {
  readonly ops: IndexOps<T>;
  readonly tree: SortedIndex<T>;
  readonly view: unknown;
}

/** The records by key, and the indexes that follow them. */
class TableStore<K, T extends K> extends Tree<K, Row<T>> {
  readonly indexes: readonly Index<T>[];
  #stamps = 0;

  constructor(key: SortedOps<K>, indexes: readonly IndexOps<T>[]) {
    super(key, true);
    this.indexes = indexes.map((ops) => {
      const { order, keepsTies } = ops;
      const tree = keepsTies
        ? new MultiTree<T, T>(order)
        : new Tree<T, Row<T>>(order, false);
      return { ops, tree, view: new SortedView(tree) };
    });
  }

  get trees(): SortedIndex<T>[] {
    return [this as never, ...this.indexes.map(({ tree }) => tree)];
  }

  rowOf(key: K): Row<T> | undefined {
    const index = this.find(key);
    return index < 0 ? undefined : this.valueAt(index);
  }

  replace(old: Row<T> | undefined, record: T | undefined): void {
    const { version } = this;
    const stamp = old?.stamp ?? this.#stamps++;
    const row = record === undefined ? undefined : { stamp, value: record };
    const changes = [new Change<T>(this as never, old, row)];
    for (const { ops, tree } of this.indexes) {
      const change = new Change(tree, old, row);
      if (row && ops.uniqueTerms) checkUnique(ops, row.value, change);
      changes.push(change);
    }
    checkVersion(this, version);
    for (const change of changes) change.commit();
  }
}

/** Records `T` in the order of their key `K`, with an index for each other order. */
export class Table<K, T extends K, P> extends SortedView<K, T, P> {
  constructor(
    key: SortedOps<K>,
    indexes: readonly IndexOps<T>[],
    records: Items<T>,
  ) {
    super(new TableStore(key, indexes) as never);
    for (const record of records ?? []) this.insert(record);
  }

  override get(key: K): T | undefined {
    return rowsOf<K, T>(this).rowOf(key)?.value;
  }

  /** Adds a record. Throws if its key, or its fields in a unique index, are taken. */
  insert(record: T): this {
    const rows = rowsOf<K, T>(this);
    const old = rows.rowOf(record);
    if (old) throw duplicate("key", record, old.value);
    rows.replace(undefined, record);
    return this;
  }

  /** Adds a record in place of any with the same key. Throws if another has its unique fields. */
  upsert(record: T): this {
    const rows = rowsOf<K, T>(this);
    rows.replace(rows.rowOf(record), record);
    return this;
  }

  delete(key: K): boolean {
    const rows = rowsOf<K, T>(this);
    const old = rows.rowOf(key);
    if (old) rows.replace(old, undefined);
    return old !== undefined;
  }

  /** Deletes the records that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (record: T) => boolean): number {
    const found = entriesWhere(this.store.cursor(), (record) => test(record));
    const passed = largeSet(found.map(([record]) => record));
    const { size, trees } = rowsOf<K, T>(this);
    for (const tree of trees) tree.removeRanks(ranksOf(tree, passed));
    return size - this.size;
  }

  clear(): void {
    for (const tree of rowsOf(this).trees) tree.clear();
  }

  /** A shallow copy: it shares records with this one. */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    copy.clear();
    const rows = entriesWhere(rowsOf(this).cursor(), () => true);
    // In the order of their arrival, so that ties fall alike in the copy.
    rows.sort(([, a], [, b]) => a.stamp - b.stamp);
    for (const [, row] of rows) rowsOf(copy).replace(undefined, row.value);
    return copy;
  }

  override validate(): void {
    for (const tree of rowsOf(this).trees) tree.validate();
  }

  /** The view of an index, for the getter that bears its name. */
  protected view<Key, Prefix>(
    position: number,
  ): SortedView<Key, T & Key, Prefix> {
    return rowsOf(this).indexes[position]?.view as never;
  }
}

function rowsOf<K, T extends K>(table: object): TableStore<K, T> {
  return Contents.storeOf(table as never);
}

/** Records that share their leading terms are neighbours. */
function checkUnique<T>(ops: IndexOps<T>, record: T, change: Change<T>): void {
  const { order, uniqueTerms = 0 } = ops;
  for (const other of change.neighbours()) {
    if (order.compareLeading(other, record, uniqueTerms) !== 0) continue;
    const names = order.terms
      .slice(0, uniqueTerms)
      .flatMap(pathsOfTerm)
      .map(showPath)
      .join(", ");
    throw duplicate(`${names} in the unique index ${ops.name}`, record, other);
  }
}

function duplicate(what: string, record: unknown, other: unknown): Error {
  return new Error(
    `Duplicate ${what}: ${describe(record)} clashes with ${describe(other)}.`,
  );
}
