/** Makes a whole tree at once, from its leaves up. Each function gives the root. */
import { planOf } from "../sort/core.js";
import { stableOrder, type SortPlan } from "../sort/sort.js";
import { isExactLead } from "./lead.js";
import { NO_NODE, SMALL_TREE, TreeNode } from "./node.js";
import { BEFORE, type TreeOps } from "./ops.js";
import { emptyArray } from "./store.js";
import type { Tree } from "./tree.js";

/** A leaf for this tree, without the columns that it has no use for. */
export function leafOf<K, V>(
  { ops, hasValues }: Tree<K, V>,
  keys: K[],
  values: V[],
  leads: number[],
): TreeNode<K> {
  const leaf = new TreeNode(0, keys, hasValues ? values : undefined);
  leaf.count = keys.length;
  if (ops.lead) {
    leaf.takeHeads(leads, 0);
    leaf.hasGaps = Number.isNaN(leads[0]);
  }
  return leaf;
}

/** In order. An empty tree has none. */
function leavesOf<K, V>(tree: Tree<K, V>): TreeNode<K>[] {
  const leaves: TreeNode<K>[] = [];
  let leaf: TreeNode<K> | undefined = tree.edge(BEFORE);
  for (; leaf?.count; leaf = leaf.next) leaves.push(leaf);
  return leaves;
}

/** Reads no key. */
export function copyLeaves<K, V>(tree: Tree<K, V>): TreeNode<K> {
  const leaves = leavesOf(tree).map((old) => {
    const { count, offset, prefix, hasGaps } = old;
    const leaf = new TreeNode(0, old.keys.slice(), old.items?.slice());
    return Object.assign(leaf, {
      count,
      offset,
      prefix,
      hasGaps,
      heads: old.heads?.slice(),
    });
  });
  return branchesOver(leaves, tree.capacity);
}

/** The tree's entries and then these. Of equal keys the first stays, with the last value. */
export function sortedLeaves<K, V>(
  tree: Tree<K, V>,
  moreKeys: K[],
  moreValues: V[] = [],
): TreeNode<K> {
  const { compare, plan, nodeCapacity } = tree.ops;
  const [ownKeys, ownValues] = [emptyArray<K>(), emptyArray<V>()];
  // Not by a cursor: compiled code that has seen one is thrown away once none is alive.
  for (const leaf of leavesOf(tree)) {
    ownKeys.push(...leaf.keys);
    ownValues.push(...((leaf.items ?? []) as V[]));
  }
  const keys = ownKeys.concat(moreKeys);
  const values = ownValues.concat(moreValues);
  const leads = checkedLeads(keys, tree.ops);
  const order = stableOrder(keys, compare, planOf(plan as () => SortPlan<K>));
  const heads = inOrder(leads, order);
  const size = dropRepeats(order, keys, values, heads, tree);

  const fill = nodeCapacity ?? (keys.length < SMALL_TREE ? 12 : 48);
  const leaves: TreeNode<K>[] = [];
  const someHeads = [NaN];
  for (let from = 0; from < size; from += fill) {
    const to = Math.min(from + fill, size);
    const own = picked(keys, order, from, to);
    const items = tree.hasValues ? picked(values, order, from, to) : values;
    for (let i = from; i < to; i++) someHeads[i - from] = heads[i] as number;
    leaves.push(leafOf(tree, own, items, someHeads));
  }
  return branchesOver(leaves, fill);
}

/** In the keys' own order, which is that of their memory. */
function checkedLeads<K>(keys: K[], { check, lead }: TreeOps<K>): Float64Array {
  const leads = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    check?.(keys[i] as K);
    if (lead) leads[i] = lead(keys[i] as K);
  }
  return leads;
}

/** A loop of its own, so that its cache misses overlap. */
function inOrder(leads: Float64Array, order: Int32Array): Float64Array {
  const heads = new Float64Array(leads.length);
  for (let i = 0; i < order.length; i++)
    heads[i] = leads[order[i] as number] as number;
  return heads;
}

/** Closes up `order` and `heads` over keys that are repeated, and gives how many are left. */
function dropRepeats<K, V>(
  order: Int32Array,
  keys: readonly K[],
  values: V[],
  heads: Float64Array,
  { ops: { compare, packs }, hasValues }: Tree<K, V>,
): number {
  let size = 1;
  for (let i = 1; i < order.length; i++) {
    const kept = order[size - 1] as number;
    const row = order[i] as number;
    const head = heads[i] as number;
    const isRepeat =
      head === heads[size - 1] &&
      ((packs && isExactLead(head)) ||
        compare(keys[kept] as K, keys[row] as K) === 0);
    if (!isRepeat) {
      heads[size] = head;
      order[size++] = row;
    } else if (hasValues) values[kept] = values[row] as V;
  }
  return size;
}

function picked<T>(all: T[], order: Int32Array, from: number, to: number): T[] {
  // A slice has the right length and layout at once.
  const some = all.slice(from, to);
  for (let i = from; i < to; i++) some[i - from] = all[order[i] as number] as T;
  return some;
}

function branchesOver<K>(nodes: TreeNode<K>[], fill: number): TreeNode<K> {
  if (nodes.length <= 1) return nodes[0] ?? NO_NODE;
  nodes.reduce((before, node) => {
    before.next = node;
    node.previous = before;
    return node;
  });
  const count = Math.ceil(nodes.length / fill);
  const branches = Array.from({ length: count }, (_, i) => {
    const children = nodes.slice(
      (i * nodes.length) / count,
      ((i + 1) * nodes.length) / count,
    );
    const branch = new TreeNode(
      1,
      children.map(({ keys }) => keys[0] as K),
      children,
    );
    branch.adopt();
    if (children[0]?.heads) branch.forgetHeads();
    return branch;
  });
  return branchesOver(branches, fill);
}
