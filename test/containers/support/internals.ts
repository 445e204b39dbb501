/** Reaches inside containers, to shrink their nodes and check their structure. */
import assert from "node:assert/strict";
import type { HashTable } from "../../../src/runtime/containers/hash-table.js";
import type { TreeNode } from "../../../src/runtime/containers/node.js";
import type { Tree } from "../../../src/runtime/containers/tree.js";

type AnyTree = Tree<unknown, unknown>;
type AnyTable = HashTable<unknown, unknown>;

export function storeOf<T = AnyTree>(container: object): T {
  return Reflect.get(container, "store") as T;
}

/** Sets the node size of the containers in the same order that are made from now on. */
export function setNodeCapacity(container: object, nodeCapacity: number): void {
  Object.assign(storeOf(container).ops, { nodeCapacity });
}

export function checkInvariants(container: { validate(): void }): void {
  container.validate();
  const store = storeOf<object>(container);
  if ("root" in store) checkTree(store as AnyTree);
  if ("slots" in store) checkTable(store as AnyTable);
}

function checkTree(tree: AnyTree): void {
  assert.equal(tree.root.parent, undefined);
  for (
    let level = [tree.root];
    level.length > 0;
    level = level.flatMap(children)
  ) {
    level.forEach((node, i) => {
      assert.equal(node.start, level[0]?.start, "leaves lie at one depth");
      assert.ok(node.previous === level[i - 1] && node.next === level[i + 1]);
      checkNode(node, tree);
    });
  }
}

function children(node: TreeNode<unknown>): TreeNode<unknown>[] {
  return node.start === 0 ? [] : (node.items as TreeNode<unknown>[]);
}

function checkNode(node: TreeNode<unknown>, tree: AnyTree): void {
  const { length } = node.keys;
  assert.ok(length <= tree.capacity);
  assert.ok(length > (node === tree.root ? 2 * node.start - 1 : 0));
  assert.equal(node.items?.length ?? length, length);
  assert.equal(node.heads?.length ?? length, length);
  const heads = node.heads?.slice(node.start) ?? [];
  assert.ok(node.hasGaps || !heads.some(Number.isNaN));
  const known = heads.filter((head) => !Number.isNaN(head));
  assert.ok(known.every((head, i) => head >= (known[i - 1] ?? 0)));
  let count = node.start === 0 ? length : 0;
  children(node).forEach((child, i) => {
    assert.ok(child.parent === node && node.keys[i] === child.keys[0]);
    count += child.count;
  });
  assert.equal(node.count, count);
}

function checkTable(table: AnyTable): void {
  const { entries, slots } = table;
  const all = Array.from({ length: entries.length }, (_, entry) => entry);
  const live = all.filter((entry) => entries.key(entry) !== undefined);
  assert.equal(live.length, table.size);
  assert.ok(entries.length <= slots.hashes.length);
  assert.ok(
    all.every(
      (entry) => entries.key(entry) ?? entries.value(entry) === undefined,
    ),
  );
  const spilled = live.filter(
    (at) => slots.owner(slots.hashes[at] ?? 0) !== at,
  );
  assert.equal(spilled.length, table.overflow?.size ?? 0);
  if (table.overflow) checkTree(table.overflow);
}

/** Equality by reference, element by element: a container must give back the very objects. */
export function assertSame(actual: unknown, expected: unknown): void {
  if (Array.isArray(actual) && Array.isArray(expected)) {
    assert.equal(actual.length, expected.length);
    actual.forEach((item, i) => {
      assertSame(item, expected[i]);
    });
  } else {
    assert.equal(actual, expected);
  }
}
