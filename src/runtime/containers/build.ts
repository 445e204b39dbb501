/** Makes a whole tree at once, from its leaves up. Each function gives the root. */
import { planOf, stableOrder, type SortPlan } from "../sort/sort.js";
import { isExactLead } from "./lead.js";
import { NO_NODE, SMALL_TREE, TreeNode } from "./node.js";
import { BEFORE } from "./ops.js";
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

/** Reads no key. */
export function copyLeaves<K, V>(tree: Tree<K, V>): TreeNode<K> {
  const leaves: TreeNode<K>[] = [];
  for (
    let old: TreeNode<K> | undefined = tree.edge(BEFORE);
    old?.count;
    old = old.next
  ) {
    const { count, offset, prefix, hasGaps } = old;
    const leaf = new TreeNode(0, old.keys.slice(), old.items?.slice());
    leaves.push(
      Object.assign(leaf, {
        count,
        offset,
        prefix,
        hasGaps,
        heads: old.heads?.slice(),
      }),
    );
  }
  return branchesOver(leaves, tree.capacity);
}

/** The tree's entries and then these. Of equal keys the first stays, with the last value. */
export function sortedLeaves<K, V>(
  tree: Tree<K, V>,
  moreKeys: K[],
  moreValues: V[] = [],
): TreeNode<K> {
  const { compare, lead, packs, check, plan, nodeCapacity } = tree.ops;
  const [ownKeys, ownValues] = [emptyArray<K>(), emptyArray<V>()];
  for (const cursor = tree.cursor(); cursor.advance();) {
    ownKeys.push(cursor.key);
    ownValues.push(cursor.value);
  }
  const keys = ownKeys.concat(moreKeys);
  const values = ownValues.concat(moreValues);
  // In the keys' own order, which is that of their memory.
  const leads = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    check?.(keys[i] as K);
    if (lead) leads[i] = lead(keys[i] as K);
  }
  const order = stableOrder(keys, compare, planOf(plan as () => SortPlan<K>));

  const fill = nodeCapacity ?? (keys.length < SMALL_TREE ? 12 : 48);
  const leaves: TreeNode<K>[] = [];
  const [someKeys, someValues, someLeads] = [
    emptyArray<K>(),
    emptyArray<V>(),
    [NaN],
  ];
  for (let next = 0, count = 0; next < order.length; count = 0) {
    for (; count < fill && next < order.length; count++) {
      const first = order[next] as number;
      const head = leads[first] as number;
      while (++next < order.length && leads[order[next] as number] === head) {
        const isSure = packs && isExactLead(head);
        if (
          !isSure &&
          compare(keys[first] as K, keys[order[next] as number] as K) !== 0
        )
          break;
      }
      someKeys[count] = keys[first] as K;
      if (tree.hasValues)
        someValues[count] = values[order[next - 1] as number] as V;
      someLeads[count] = head;
    }
    leaves.push(
      leafOf(
        tree,
        someKeys.slice(0, count),
        someValues.slice(0, count),
        someLeads,
      ),
    );
  }
  return branchesOver(leaves, fill);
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
