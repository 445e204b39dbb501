/** Keeps a tree's counts and shape right after a leaf changes. Both functions return the root. */
import type { TreeNode } from "./node.js";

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
      const right = node.split(appending ? node.keys.length - 2 : undefined);
      const least = right.keys[0] as K;
      if (!parent)
        return node.create(1, [node.keys[0] as K, least], [node, right]);
      right.parent = parent;
      parent.insert(parent.indexOf(node) + 1, least, right, NaN);
    } else if (node.keys.length === node.prefixes?.length)
      node.takePrefixes?.(node.prefixes, 0);
    if (!parent) return node;
    node = parent;
  }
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
