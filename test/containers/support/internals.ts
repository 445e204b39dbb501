/** Reaches inside containers, to shrink their nodes and check their structure. */
import assert from "node:assert/strict";
import type { HashTable } from "../../../src/runtime/containers/hash-table.js";
import type { TreeNode } from "../../../src/runtime/containers/node.js";
import { CODE, type Code } from "../../../src/runtime/containers/entries.js";
import type { PrefixNode } from "../../../src/runtime/containers/prefix-node.js";
import type { Tree } from "../../../src/runtime/containers/tree.js";
import { times } from "./random.js";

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
  if ("directory" in store) checkTable(store as AnyTable);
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
      checkNode(node as PrefixNode<unknown>, tree);
    });
  }
}

function children(node: TreeNode<unknown>): TreeNode<unknown>[] {
  return node.start === 0 ? [] : (node.items as TreeNode<unknown>[]);
}

function checkNode(node: PrefixNode<unknown>, tree: AnyTree): void {
  const { length } = node.keys;
  assert.ok(length <= (tree.ops.nodeCapacity ?? 63));
  assert.ok(length > (node === tree.root ? 2 * node.start - 1 : 0));
  assert.equal(node.items?.length ?? length, length);
  const padding = node.prefixes?.slice(length) ?? [Infinity];
  assert.ok(
    padding.length > 0 && padding.every((prefix) => prefix === Infinity),
  );
  assert.ok(
    node.start === 0 || (node.prefixes?.[0] ?? -Infinity) === -Infinity,
  );
  const prefixes = node.prefixes?.slice(node.start, length) ?? [];
  assert.ok(node.hasGaps || !prefixes.some(Number.isNaN));
  const known = prefixes.filter((prefix) => !Number.isNaN(prefix));
  assert.ok(known.every((prefix, i) => prefix >= (known[i - 1] ?? -Infinity)));
  let count = node.start === 0 ? length : 0;
  children(node).forEach((child, i) => {
    assert.ok(child.parent === node && node.keys[i] === child.keys[0]);
    count += child.count;
  });
  assert.equal(node.count, count);
}

function checkTable(table: AnyTable): void {
  const { entries, directory, overflow } = table;
  const all = Array.from({ length: entries.length }, (_, entry) => entry);
  const live = all.filter((entry) => table.keyAt(entry) !== undefined);
  assert.equal(live.length, table.size);
  assert.ok(entries.length <= (directory.limit ?? 0));
  assert.ok(
    all.every(
      (entry) =>
        table.keyAt(entry) !== undefined || table.valueAt(entry) === undefined,
    ),
  );
  const spilled = live.filter(
    (at) => directory.owner(entries.at(at, CODE) as Code, entries) !== at,
  );
  if (overflow && "root" in overflow) {
    assert.equal(spilled.length, (overflow as AnyTree).size);
    checkTree(overflow as AnyTree);
  } else {
    const held = times(spilled.length + 1, (i) => overflow?.valueAt(i));
    assert.deepEqual(new Set(held), new Set([...spilled, undefined]));
  }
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

/** How many of a hash container's keys are in its overflow. */
export function spilledCount(container: object): number {
  const table = storeOf<AnyTable>(container);
  const all = times(table.entries.length, (entry) => table.spilledAt(entry));
  return all.filter((index) => index >= 0).length;
}
