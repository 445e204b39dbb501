import { emptyArray } from "./store.js";

/** How many extra comparisons a node puts up with before its heads are worked out afresh. */
const PATIENCE = 32;

const NARROW = /* @__PURE__ */ Array.from({ length: 16 }, () => Infinity);
const WIDE = /* @__PURE__ */ Array.from({ length: 64 }, () => Infinity);
const UNKNOWN = /* @__PURE__ */ WIDE.map(() => NaN);

const NO_PREFIX: readonly number[] = [];

/**
 * A node of a B+tree. A branch holds the least key of each child. No method
 * here reads a key, so none can throw.
 *
 * Beside its keys a node may have a column of heads, padded with Infinity. NaN
 * stands for one that is not yet known. A branch's first is -Infinity.
 */
export class TreeNode<K> {
  /** 0 in a leaf. 1 in a branch, whose first key no search needs. */
  readonly start: number;
  keys: K[];
  /** Children, values, or nothing in the leaves of a set. */
  items: unknown[] | undefined;
  heads: number[] | undefined = undefined;
  /** Where heads begin in an abbreviated key, and the bytes before that. 0 while they are leads. */
  offset = 0;
  prefix: readonly number[] = NO_PREFIX;
  hasGaps = false;
  patience: number = PATIENCE;
  /** The entries in and below this node. */
  count = 0;
  parent: TreeNode<K> | undefined = undefined;
  /** Neighbours on the same level. */
  previous: TreeNode<K> | undefined = undefined;
  next: TreeNode<K> | undefined = undefined;

  constructor(start: number, keys: K[], items: unknown[] | undefined) {
    this.start = start;
    this.keys = keys;
    this.items = items;
  }

  child(index: number): TreeNode<K> {
    return (this.items as TreeNode<K>[])[index] as TreeNode<K>;
  }

  indexOf(child: TreeNode<K>): number {
    return (this.items as unknown[]).indexOf(child);
  }

  insert(index: number, key: K, item: unknown, head: number): void {
    const { keys, items, heads } = this;
    let at = keys.length;
    keys.push(key);
    items?.push(item);
    // One loop for all columns, since its end is mispredicted.
    for (; at > index; at--) {
      keys[at] = keys[at - 1] as K;
      if (items !== undefined) items[at] = items[at - 1];
      if (heads !== undefined) heads[at] = heads[at - 1] as number;
    }
    keys[at] = key;
    if (items !== undefined) items[at] = item;
    if (heads !== undefined) {
      heads[at] = head;
      if (Number.isNaN(head)) this.hasGaps = true;
    }
    if (this.parent !== undefined && index === 0) this.#announceLeast();
  }

  /** Takes the heads of its keys from `source`, from the index `from` on. */
  takeHeads(source: readonly number[], from: number): void {
    const { length } = this.keys;
    const heads = (length < NARROW.length ? NARROW : WIDE).slice();
    for (let i = 0; i < length; i++) heads[i] = source[from + i] as number;
    if (this.start === 1) heads[0] = -Infinity;
    this.heads = heads;
  }

  /** Leaves every head for a search to work out. */
  forgetHeads(): void {
    this.takeHeads(UNKNOWN, 0);
    this.hasGaps = true;
  }

  /** Stores an equal key in place of one. */
  setKey(index: number, key: K): void {
    this.keys[index] = key;
    if (index === 0) this.#announceLeast();
  }

  remove(index: number): void {
    removeFrom(this.keys, index);
    if (this.items) removeFrom(this.items, index);
    const { heads, keys } = this;
    if (heads) {
      for (let i = Math.max(index, this.start); i < keys.length; i++)
        heads[i] = heads[i + 1] as number;
      heads[keys.length] = Infinity;
    }
    if (index === 0 && this.keys.length > 0) this.#announceLeast();
  }

  /** Moves the entries from `index` on into a new neighbour, which has no parent yet. */
  split(index: number): TreeNode<K> {
    const { keys, items, heads } = this;
    const right = new TreeNode(
      this.start,
      keys.slice(index),
      items?.slice(index),
    );
    this.patience = PATIENCE;
    if (heads) right.takeHeads(heads, index);
    // Popping is compiled in line, where setting the length is not.
    for (let at = keys.length - 1; at >= index; at--) {
      keys.pop();
      items?.pop();
      if (heads) heads[at] = Infinity;
    }
    right.offset = this.offset;
    right.prefix = this.prefix;
    right.hasGaps = this.hasGaps;
    right.adopt();
    this.count -= right.count;
    right.previous = this;
    right.next = this.next;
    if (this.next) this.next.previous = right;
    this.next = right;
    return right;
  }

  /** Copies in the entries of the next node, which is then to be dropped. */
  absorb(right: TreeNode<K>): void {
    this.keys = this.keys.concat(right.keys);
    this.items = this.items?.concat(right.items);
    if (this.heads && this.offset === 0) this.forgetHeads();
    else this.heads = undefined;
    this.patience = PATIENCE;
    this.adopt();
  }

  /** Becomes the parent of its children, and counts its entries. */
  adopt(): void {
    this.count = this.start === 0 ? this.keys.length : 0;
    if (this.start === 0) return;
    for (const child of this.items as TreeNode<K>[]) {
      child.parent = this;
      this.count += child.count;
    }
  }

  /** Leaves its level and lets go of everything, as an idle cursor may still hold it. */
  discard(): void {
    if (this.previous) this.previous.next = this.next;
    if (this.next) this.next.previous = this.previous;
    this.parent = this.previous = this.next = this.items = undefined;
    this.keys = emptyArray();
  }

  /** Keeps the branches above from holding on to a key that is gone. */
  #announceLeast(): void {
    const { parent } = this;
    if (!parent) return;
    const index = parent.child(0) === this ? 0 : parent.indexOf(this);
    parent.keys[index] = this.keys[0] as K;
    if (index === 0) {
      parent.#announceLeast();
    } else if (parent.heads) {
      parent.heads[index] = NaN;
      parent.hasGaps = true;
    }
  }
}

/** The root of every tree that has had no entry. It is never written to. */
export const NO_NODE: TreeNode<never> = /* @__PURE__ */ new TreeNode<never>(
  0,
  [],
  undefined,
);

function removeFrom(array: unknown[], index: number): void {
  if (index === 0) {
    array.shift();
    return;
  }
  for (let i = index + 1; i < array.length; i++) array[i - 1] = array[i];
  array.pop();
}

/** Small nodes are quicker to search and insert into. Past this many keys, large ones save more in cache misses. */
export const SMALL_TREE = 4096;
