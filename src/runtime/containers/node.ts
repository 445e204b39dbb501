/**
 * A node of a B+tree. A branch holds the least key of each child. No method
 * that changes a node reads a key, so none can throw.
 */
export class TreeNode<K> {
  /** 0 in a leaf. 1 in a branch, whose first key no search needs. */
  declare readonly start: number;
  declare keys: K[];
  /** Children, values, or nothing in the leaves of a set. */
  declare items: unknown[] | undefined;
  /** The entries in and below this node. */
  count = 0;
  parent: this | undefined;
  /** Neighbours on the same level. */
  previous: this | undefined;
  next: this | undefined;
  /** Only a `PrefixNode` has these. */
  declare prefixes?: number[] | undefined;
  takePrefixes?(source: ArrayLike<number>, from: number): void;
  capacity?(): number;

  constructor(start: number, keys: K[], items: unknown[] | undefined) {
    this.start = start;
    this.keys = keys;
    this.items = items;
    this.adopt();
  }

  /** A new node of this one's class. `prefix` is that of the first key, if it is known. */
  create(start: number, keys: K[], items?: unknown[], prefix?: number): this;
  create(start: number, keys: K[], items?: unknown[]): this {
    return new TreeNode(start, keys, items) as this;
  }

  child(index: number): this {
    return (this.items as this[])[index] as this;
  }

  indexOf(child: this): number {
    return (this.items as unknown[]).indexOf(child);
  }

  /** `prefix` is the key's, or NaN. */
  insert(index: number, key: K, item: unknown, prefix: number): void {
    const { keys, items, prefixes } = this;
    let at = keys.length;
    keys.push(key);
    items?.push(item);
    // One loop for all columns, since its end is mispredicted.
    for (; at > index; at--) {
      keys[at] = keys[at - 1] as K;
      if (items !== undefined) items[at] = items[at - 1];
      if (prefixes !== undefined) prefixes[at] = prefixes[at - 1] as number;
    }
    keys[at] = key;
    if (items !== undefined) items[at] = item;
    if (prefixes !== undefined) prefixes[at] = prefix;
    if (at === 0) this.parent?.setKey(this.parent.indexOf(this), key);
  }

  /** Also keeps the branches above from holding on to a key that is gone. */
  setKey(index: number, key: K): void {
    const { parent } = this;
    this.keys[index] = key;
    if (index === 0) parent?.setKey(parent.indexOf(this), key);
  }

  remove(index: number): void {
    const { keys, items, parent } = this;
    keys.splice(index, 1);
    items?.splice(index, 1);
    if (index === 0 && keys.length > 0)
      parent?.setKey(parent.indexOf(this), keys[0] as K);
  }

  /** Moves the entries from `index` on into a new neighbour, which has no parent yet. */
  split(index: number = this.keys.length >> 1): this {
    const { keys, items } = this;
    const right = this.create(
      this.start,
      keys.slice(index),
      items?.slice(index),
    );
    // Popping is compiled in line, where splicing is not.
    while (keys.length > index) {
      keys.pop();
      items?.pop();
    }
    this.count -= right.count;
    right.previous = this;
    right.next = this.next;
    if (this.next) this.next.previous = right;
    this.next = right;
    return right;
  }

  /** Copies in the entries of the next node, which is then to be dropped. */
  absorb(right: this): void {
    this.keys = this.keys.concat(right.keys);
    this.items = this.items?.concat(right.items);
    this.adopt();
  }

  /** Becomes the parent of its children, and counts its entries. */
  adopt(): void {
    this.count = this.start === 0 ? this.keys.length : 0;
    if (this.start === 0) return;
    for (const child of this.items as this[]) {
      child.parent = this;
      this.count += child.count;
    }
  }

  /** Leaves its level and lets go of everything, as an idle cursor may still hold it. */
  discard(): void {
    if (this.previous) this.previous.next = this.next;
    if (this.next) this.next.previous = this.previous;
    this.parent = this.previous = this.next = this.items = undefined;
    this.keys.length = 0;
  }

  /** Throws if a key in or below it no longer fits what the node knows of it. */
  validate?(ops: object): void;
}

/** The root of every tree that has no entry. It is never written to. */
export const NO_NODE: TreeNode<never> = /* @__PURE__ */ new TreeNode<never>(
  0,
  [],
  undefined,
);
