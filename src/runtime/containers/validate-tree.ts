import { changedKey } from "./errors.js";
import { headIn } from "./heads.js";
import type { TreeNode } from "./node.js";
import { BEFORE, type TreeOps } from "./ops.js";
import type { Tree } from "./tree.js";

/** Throws if any key is not where a search would look for it. */
export function validateTree<K>(
  tree: Tree<K, unknown>,
  allowsTies: boolean,
): void {
  const { compare } = tree.ops;
  const keys: K[] = [];
  let level: TreeNode<K> | undefined = tree.edge(BEFORE);
  for (; level; level = level.parent) {
    for (let node: typeof level | undefined = level; node; node = node.next) {
      validateHeads(node, tree.ops);
      if (node.start === 0) keys.push(...node.keys);
    }
  }
  const inOrder = (i: number, j: number): boolean =>
    i < 0 ||
    j >= keys.length ||
    compare(keys[i] as K, keys[j] as K) < (allowsTies ? 1 : 0);
  for (let i = 1; i < keys.length; i++) {
    if (inOrder(i - 1, i)) continue;
    // The suspect is the one whose removal would restore the order.
    const suspects = [i - 1, i].filter((at) => inOrder(at - 1, at + 1));
    const named = suspects.length > 0 ? suspects : [i - 1, i];
    throw changedKey(...named.map((at) => keys[at]));
  }
}

function validateHeads<K>(node: TreeNode<K>, ops: TreeOps<K>): void {
  node.keys.forEach((key, index) => {
    ops.check?.(key);
    const head = node.heads?.[index] ?? NaN;
    if (index < node.start || Number.isNaN(head)) return;
    if (head !== headIn(node, key, ops)) throw changedKey(key);
  });
}
