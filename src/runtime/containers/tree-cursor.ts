import type { Cursor } from "./cursor.js";
import type { TreeNode } from "./node.js";
import { AFTER, BEFORE } from "./ops.js";
import type { Tree } from "./tree.js";

/** A stretch of a tree, in the direction of travel. */
export interface Span<K> {
  /** Searches for the gap to start from. */
  readonly enter: (() => number) | undefined;
  /** Whether a key is still short of the far end. */
  readonly holds: ((key: K) => boolean) | undefined;
}

/** Steps from leaf to leaf. If the tree has changed, it searches for where it was. */
export class TreeCursor<K, V> implements Cursor<K, V> {
  key!: K;
  value!: V;
  readonly #tree: Tree<K, V>;
  readonly #step: number;
  readonly #span: Span<K> | undefined;
  #leaf: TreeNode<K> | undefined;
  #index = 0;
  /** The tree's version at the last step, or -1 before the first. */
  #version = -1;

  constructor(tree: Tree<K, V>, reverse: boolean, span?: Span<K>) {
    this.#tree = tree;
    this.#step = reverse ? -1 : 1;
    this.#span = span;
  }

  advance(): boolean {
    const isDone = this.#version >= 0 && !this.#leaf;
    if (!isDone && this.#version !== this.#tree.version) this.#findPlace();
    let leaf = this.#leaf;
    let index = this.#index;
    if (leaf && (index < 0 || index >= leaf.keys.length)) {
      leaf = index < 0 ? leaf.previous : leaf.next;
      index = leaf && index < 0 ? leaf.keys.length - 1 : 0;
    }
    const key = leaf?.keys[index] as K;
    if (leaf && this.#span?.holds?.(key) === false) leaf = undefined;
    this.#leaf = leaf;
    this.#index = index + this.#step;
    this.key = leaf ? key : (undefined as K);
    this.value = leaf?.items?.[index] as V;
    return leaf !== undefined;
  }

  #findPlace(): void {
    const tree = this.#tree;
    const forwards = this.#step > 0;
    const gap =
      this.#version < 0
        ? this.#span?.enter?.()
        : tree.locate(this.key, this.value, forwards ? AFTER : BEFORE);
    const leaf =
      gap === undefined ? tree.edge(forwards ? BEFORE : AFTER) : tree.leaf;
    const index = ~(gap ?? ~(forwards ? 0 : leaf.keys.length));
    this.#leaf = leaf;
    this.#index = forwards ? index : index - 1;
    this.#version = tree.version;
  }
}

/** Walks over the entries that equal a key. */
export function cursorOver<K, V>(tree: Tree<K, V>, key: K): TreeCursor<K, V> {
  return new TreeCursor(tree, false, {
    enter: () => tree.seek(key, BEFORE, tree.ops),
    holds: (other) => tree.ops.compare(other, key) === 0,
  });
}
