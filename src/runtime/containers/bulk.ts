/** The layers that fill a tree quickly: from input that is in order, or all at once from its leaves up. */
import type { Sign } from "../compare.js";
import { planOf } from "../sort/core.js";
import { stableOrder } from "../sort/sort.js";
import type { Columns } from "../sort/work.js";
import { checkVersion } from "./errors.js";
import { isExactPrefix } from "./key-prefix.js";
import type { TreeNode } from "./node.js";
import { AFTER, BEFORE, type TreeOps } from "./ops.js";
import {
  type KeyPrefixes,
  type PrefixNode,
  SMALL_TREE,
} from "./prefix-node.js";
import type { Tree } from "./tree.js";

/** What generated code adds to the ops for `loadTree`. */
export interface BulkOps {
  /** Makes the sort's `Columns`. That type would keep a key's ops from serving its record. */
  readonly plan: () => object;
}

type LoadingOps<K> = TreeOps<K> & Partial<KeyPrefixes<K>> & BulkOps;

/** Fewer keys than this are quicker to insert than to sort. */
const BATCH = 128;

/** While new keys keep arriving at one end of the tree, which `streak` names, each costs one comparison. */
export function placeInOrder<K>(
  tree: Tree<K, unknown>,
  key: K,
  tie: Sign,
): number {
  const { ops, streak, version } = tree;
  if (streak !== 0 && tree.size > 0) {
    ops.check?.(key);
    const leaf = tree.edge(streak);
    const index = streak === AFTER ? leaf.keys.length - 1 : 0;
    if ((ops.compare(leaf.keys[index] as K, key) || tie) === streak) {
      tree.prefix =
        (leaf as Partial<PrefixNode<K>>).prefixOf?.(key, ops as never) ?? NaN;
      checkVersion(tree, version);
      tree.leaf = leaf;
      return streak === AFTER ? ~(index + 1) : ~0;
    }
  }
  const gap = ops.seek?.(tree as never, key, tie) as number;
  checkVersion(tree, version);
  const { leaf } = tree;
  // Among a few keys, a new one is often at an end by chance, and prefixes find it as quickly.
  if (leaf === tree.root && leaf.prefixes) tree.streak = 0;
  else if (~gap === leaf.keys.length && !leaf.next) tree.streak = AFTER;
  else tree.streak = gap === ~0 && !leaf.previous ? BEFORE : 0;
  return gap;
}

/** Copies `source`. Without one, it inserts the first keys, and all for as long as they come in order, and sorts the rest. */
export function loadTree<K, V>(
  tree: Tree<K, V>,
  items: Iterable<unknown>,
  source?: Tree<K, V>,
): boolean {
  if (source?.size) {
    tree.offset = source.offset;
    return plant(tree, leavesOf(source).map(copyLeaf));
  }
  let batch: [K[], V[]] | undefined;
  for (const item of items) {
    const key = tree.hasValues ? (item as [K, V])[0] : (item as K);
    const value = (tree.hasValues ? (item as [K, V])[1] : undefined) as V;
    if (batch) {
      batch[0].push(key);
      if (tree.hasValues) batch[1].push(value);
      continue;
    }
    const index = tree.place(key);
    if (index < 0) tree.insertAt(index, key, value);
    else if (tree.hasValues) tree.setValueAt(index, value);
    if (tree.streak === 0 && tree.size >= BATCH) batch = keysAndValues(tree);
  }
  return !batch || plant(tree, sortedLeaves(tree, ...batch));
}

/** Not by a cursor: compiled code that has seen one is thrown away once none is alive. */
function leavesOf<K>(tree: Tree<K, unknown>): TreeNode<K>[] {
  const leaves = [tree.edge(BEFORE)];
  for (const { next } of leaves) if (next) leaves.push(next);
  return leaves;
}

function copyLeaf<K>(leaf: TreeNode<K>): TreeNode<K> {
  const copy = leaf.create(0, leaf.keys.slice(), leaf.items?.slice());
  (copy as Partial<PrefixNode<K>>).inherit?.(leaf as PrefixNode<K>, 0);
  return copy;
}

function keysAndValues<K, V>(tree: Tree<K, V>): [K[], V[]] {
  // An array that began with numbers would have another layout, and slow down the code that all trees share.
  const [keys, values] = [[undefined as K].slice(1), [undefined as V].slice(1)];
  for (const leaf of leavesOf(tree)) {
    keys.push(...leaf.keys);
    values.push(...((leaf.items ?? []) as V[]));
  }
  return [keys, values];
}

/** Of equal keys the first stays, with the last value. */
function sortedLeaves<K, V>(
  tree: Tree<K, V>,
  keys: K[],
  values: V[],
): TreeNode<K>[] {
  const ops = tree.ops as LoadingOps<K>;
  const unsorted = checkedPrefixes(keys, ops);
  const order = stableOrder(keys, ops.compare, planOf(ops.plan) as Columns<K>);
  const prefixes = inOrder(unsorted, order);
  const size = dropRepeats(order, keys, values, prefixes, ops);

  const fill = fillOf(tree, size);
  const leaves: TreeNode<K>[] = [];
  for (let from = 0; from < size; from += fill) {
    const to = Math.min(from + fill, size);
    const items = tree.hasValues ? picked(values, order, from, to) : undefined;
    const leaf = tree.root.create(0, picked(keys, order, from, to), items);
    if (ops.keyPrefix) leaf.takePrefixes?.(prefixes, from);
    leaves.push(leaf);
  }
  return leaves;
}

/** How many keys a new node gets. It leaves room for more. */
function fillOf<K>({ ops }: Tree<K, unknown>, size: number): number {
  return ops.nodeCapacity ?? (size < SMALL_TREE || !ops.emptyRoot ? 12 : 48);
}

/** In the keys' own order, which is that of their memory. */
function checkedPrefixes<K>(
  keys: K[],
  { check, keyPrefix }: LoadingOps<K>,
): Float64Array {
  const prefixes = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    check?.(keys[i] as K);
    if (keyPrefix) prefixes[i] = keyPrefix(keys[i] as K);
  }
  return prefixes;
}

/** A loop of its own, so that its cache misses overlap. */
function inOrder(unsorted: Float64Array, order: Int32Array): Float64Array {
  const prefixes = new Float64Array(unsorted.length);
  for (let i = 0; i < order.length; i++)
    prefixes[i] = unsorted[order[i] as number] as number;
  return prefixes;
}

/** Closes up `order` and `prefixes` over keys that are repeated, and gives how many are left. */
function dropRepeats<K, V>(
  order: Int32Array,
  keys: readonly K[],
  values: V[],
  prefixes: Float64Array,
  { compare, packs }: LoadingOps<K>,
): number {
  let size = 1;
  for (let i = 1; i < order.length; i++) {
    const kept = order[size - 1] as number;
    const row = order[i] as number;
    const prefix = prefixes[i] as number;
    const isRepeat =
      prefix === prefixes[size - 1] &&
      ((packs && isExactPrefix(prefix)) ||
        compare(keys[kept] as K, keys[row] as K) === 0);
    if (!isRepeat) {
      prefixes[size] = prefix;
      order[size++] = row;
    } else if (values.length > 0) values[kept] = values[row] as V;
  }
  return size;
}

function picked<T>(all: T[], order: Int32Array, from: number, to: number): T[] {
  // A slice has the right length and layout at once.
  const some = all.slice(from, to);
  for (let i = from; i < to; i++) some[i - from] = all[order[i] as number] as T;
  return some;
}

/** Makes these leaves the tree's, under new branches. */
function plant<K>(tree: Tree<K, unknown>, leaves: TreeNode<K>[]): true {
  const size = leaves.reduce((sum, { count }) => sum + count, 0);
  let nodes = leaves;
  while (nodes.length > 1) nodes = branchesOver(nodes, fillOf(tree, size));
  tree.clear();
  tree.root = tree.leaf = nodes[0] as TreeNode<K>;
  return true;
}

function branchesOver<K>(nodes: TreeNode<K>[], fill: number): TreeNode<K>[] {
  const first = nodes.reduceRight((next, node) => {
    next.previous = node;
    node.next = next;
    return node;
  });
  const count = Math.ceil(nodes.length / fill);
  return Array.from({ length: count }, (_, i) => {
    const children = nodes.slice(
      (i * nodes.length) / count,
      ((i + 1) * nodes.length) / count,
    );
    return first.create(
      1,
      children.map(({ keys }) => keys[0] as K),
      children,
    );
  });
}
