/** Keeps a tree's counts and shape right after a leaf changes. Both functions return the root. */
import { TreeNode } from "./node.js";

/** While keys are being appended, nodes are left nearly full rather than half empty. */
export function growAfterInsert<K>(
  leaf: TreeNode<K>,
  capacity: number,
  appending: boolean,
): TreeNode<K> {
  for (let node = leaf; ;) {
    node.count++;
    const { parent } = node;
    if (node.keys.length > capacity) {
      const index = appending ? node.keys.length - 2 : splitPoint(node);
      // Only a lead means the same in the parent.
      const lead =
        node.offset === 0 && !parent?.offset
          ? (node.heads?.[index] ?? NaN)
          : NaN;
      const right = node.split(index);
      const least = right.keys[0] as K;
      if (!parent) {
        const root = new TreeNode(1, [node.keys[0] as K, least], [node, right]);
        root.adopt();
        if (node.heads) root.takeHeads([lead, lead], 0);
        root.hasGaps = root.heads !== undefined && Number.isNaN(lead);
        return root;
      }
      right.parent = parent;
      parent.insert(parent.indexOf(node) + 1, least, right, lead);
    } else if (node.keys.length === node.heads?.length)
      node.takeHeads(node.heads, 0);
    if (!parent) return node;
    node = parent;
  }
}

/**
 * The middle, or the nearest change of head if heads tie there. Keys that share
 * a first field then get nodes of their own, whose heads can start after it.
 * Each side keeps two keys, or every insertion could split a node on each level.
 */
function splitPoint({ keys, heads }: TreeNode<unknown>): number {
  const middle = keys.length >> 1;
  const furthest = Math.min((3 * keys.length) >> 3, middle - 2);
  for (let away = 0; heads && away <= furthest; away++) {
    if (heads[middle + away - 1] !== heads[middle + away]) return middle + away;
    if (heads[middle - away - 1] !== heads[middle - away]) return middle - away;
  }
  return middle;
}

export function shrinkAfterRemove<K>(
  leaf: TreeNode<K>,
  capacity: number,
): TreeNode<K> {
  let node = leaf;
  for (let parent = node.parent; parent; node = parent, parent = node.parent) {
    node.count--;
    if (node.keys.length <= capacity >> 2) dissolve(node, parent, capacity);
  }
  node.count--;
  while (node.start !== 0 && node.keys.length === 1) node = node.child(0);
  node.parent = undefined;
  return node;
}

/** Drops a sparse node if it is empty, or merges it with a sibling that has room. */
function dissolve<K>(
  node: TreeNode<K>,
  parent: TreeNode<K>,
  capacity: number,
): void {
  const room = capacity - (capacity >> 2) - node.keys.length;
  const { previous, next } = node;
  let dropped = node;
  if (node.keys.length > 0) {
    if (previous?.parent === parent && previous.keys.length <= room) {
      previous.absorb(node);
    } else if (next?.parent === parent && next.keys.length <= room) {
      node.absorb(next);
      dropped = next;
    } else return;
  }
  parent.remove(parent.indexOf(dropped));
  dropped.discard();
}
