/**
 * One order over the rows of a table or a queue. A change is first planned,
 * which reads keys and may throw, and then committed, which cannot.
 */
import { selectGap } from "./multi-tree.js";
import type { TreeNode } from "./node.js";
import { AFTER, BEFORE } from "./ops.js";
import type { Stamped } from "./store.js";
import type { Tree } from "./tree.js";

/** A record, and its turn among those that it ties with. */
export type Row<T> = Stamped<T>;

export type SortedIndex<T> = Tree<T, Row<T>>;

/** A change to one index. It holds until the index is next changed. */
export class Change<T> {
  readonly #tree: SortedIndex<T>;
  readonly #row: Row<T> | undefined;
  #oldLeaf: TreeNode<T> | undefined = undefined;
  #oldIndex = 0;
  readonly #leaf: TreeNode<T>;
  readonly #gap: number = 0;
  readonly #prefixes: unknown;
  readonly #prefix: number;

  /** Plans to take out `old` and to put in `row`. */
  constructor(
    tree: SortedIndex<T>,
    old: Row<T> | undefined,
    row: Row<T> | undefined,
  ) {
    this.#tree = tree;
    this.#row = row;
    const inPlace = !old || this.#findOld(old);
    if (row && !(inPlace && !Object.is(old?.value, row.value))) {
      this.#gap = this.#gapWithoutOld(row);
    } else if (row && old?.stamp === row.stamp) {
      this.#gap = tree.locate(row.value, row, AFTER);
    } else if (row) {
      this.#gap = tree.place(row.value, AFTER);
    }
    this.#leaf = tree.leaf;
    this.#prefixes = tree.leaf.prefixes;
    this.#prefix = tree.prefix;
  }

  /** The records that the new one will lie between. */
  neighbours(): T[] {
    return [-1, 1].flatMap((step) => {
      let leaf: TreeNode<T> | undefined = this.#leaf;
      for (let at = ~this.#gap - Number(step < 0); leaf; at += step) {
        if (at < 0 || at >= leaf.keys.length) {
          leaf = step < 0 ? leaf.previous : leaf.next;
          at = step < 0 ? (leaf?.keys.length ?? 0) : -1;
        } else if (leaf !== this.#oldLeaf || at !== this.#oldIndex) {
          return [leaf.keys[at] as T];
        }
      }
      return [];
    });
  }

  commit(): void {
    const tree = this.#tree;
    const oldLeaf = this.#oldLeaf;
    let oldIndex = this.#oldIndex;
    if (this.#row) {
      tree.leaf = this.#leaf;
      tree.prefix = this.#leaf.prefixes === this.#prefixes ? this.#prefix : NaN;
      tree.insertAt(this.#gap, this.#row.value, this.#row);
      if (oldLeaf === this.#leaf && ~this.#gap <= oldIndex) oldIndex++;
    }
    if (oldLeaf) {
      // The insertion may have split the leaf.
      const kept = oldLeaf.keys.length;
      tree.leaf = oldIndex < kept ? oldLeaf : (oldLeaf.next as TreeNode<T>);
      tree.removeAt(oldIndex < kept ? oldIndex : oldIndex - kept);
    }
  }

  /** Returns false for a record that was changed in place, which takes a scan to find. */
  #findOld(old: Row<T>): boolean {
    const tree = this.#tree;
    let index = tree.locate(old.value, old, 0);
    let leaf: TreeNode<T> | undefined = tree.leaf;
    const inPlace = Object.is(leaf.keys[index], old.value);
    if (!inPlace) {
      for (leaf = tree.edge(BEFORE); leaf; leaf = leaf.next) {
        index = leaf.keys.indexOf(old.value);
        if (index >= 0) break;
      }
    }
    this.#oldLeaf = leaf;
    this.#oldIndex = index;
    return inPlace;
  }

  /** A search that never looks at the old record, which may be out of order. */
  #gapWithoutOld(row: Row<T>): number {
    const tree = this.#tree;
    tree.ops.check?.(row.value);
    tree.leaf = this.#oldLeaf as TreeNode<T>;
    const oldRank = tree.rankAt(this.#oldIndex);
    let low = 0;
    for (let high = tree.size - 1; low < high;) {
      const middle = (low + high) >>> 1;
      const index = tree.select(middle < oldRank ? middle : middle + 1);
      const other = tree.valueAt(index) as Row<T> | undefined;
      const sign =
        tree.ops.compare(tree.keyAt(index), row.value) ||
        (other ?? row).stamp - row.stamp;
      if (sign < 0) low = middle + 1;
      else high = middle;
    }
    return selectGap(tree, low <= oldRank ? low : low + 1);
  }
}

/** Where those of the records that are present lie, found without reading a key. */
export function ranksOf<T>(
  tree: SortedIndex<T>,
  records: Pick<ReadonlySet<T>, "has">,
): number[] {
  const ranks: number[] = [];
  for (let cursor = tree.cursor(), rank = 0; cursor.advance(); rank++) {
    if (records.has(cursor.key)) ranks.push(rank);
  }
  return ranks;
}
