/**
 * The layer that keeps a numeric prefix of each key beside it. A search runs over those, and
 * reads keys only where they tie, which spares it most cache misses and mispredictions.
 *
 * At first they are what `keyPrefix` gives. In a large tree, a node whose prefixes often
 * tie changes to the six bytes of each normalized key that follow what its keys have in common.
 * Searches fill in the prefixes that are not known, so that no write reads a key.
 */
import { changedKey } from "./errors.js";
import { TreeNode } from "./node.js";
import {
  LONGEST_NORMALIZED,
  NormalizedKey,
  PREFIX_BYTES,
} from "./normalized-key.js";

/** What generated code adds to a `Finder` for this layer. */
export interface KeyPrefixes<P> {
  /** A number that never contradicts the order, and is never NaN. Without one, a small tree compares. */
  readonly keyPrefix: ((probe: P) => number) | undefined;
  /** Whether `isExactPrefix` applies to those. */
  readonly packs: boolean;
  /** Writes the terms in turn, for as long as `out` takes more. Gives whether it took all. */
  readonly normalize: (out: NormalizedKey, probe: P) => boolean;
}

/** How many comparisons a node makes among tied prefixes before it chooses better ones. */
const COMPARISON_BUDGET = 32;

/** Small nodes are quicker to search and insert into. Past this many keys, large ones save more in cache misses. */
export const SMALL_TREE = 4096;

const NARROW = /* @__PURE__ */ Array.from({ length: 16 }, () => Infinity);
const WIDE = /* @__PURE__ */ Array.from({ length: 64 }, () => Infinity);

const NO_WORDS: readonly number[] = [];

export class PrefixNode<K> extends TreeNode<K> {
  /** Padded with Infinity. NaN stands for one that is not yet known. A branch's first is -Infinity. */
  override prefixes: number[] | undefined = undefined;
  /** Where prefixes begin in a normalized key, and the bytes before that. 0 while they come from `keyPrefix`. */
  offset = 0;
  common: readonly number[] = NO_WORDS;
  hasGaps = false;
  budget: number = COMPARISON_BUDGET;

  override create(
    start: number,
    keys: K[],
    items?: unknown[],
    prefix: number = NaN,
  ): this {
    const node = new PrefixNode(start, keys, items);
    // An emptied leaf may still have an offset.
    if (
      start === 1
        ? this.prefixes && this.offset === 0
        : !Number.isNaN(prefix) && this.offset === 0
    )
      node.takePrefixes([prefix], 0);
    return node as this;
  }

  override insert(index: number, key: K, item: unknown, prefix: number): void {
    // Only what `keyPrefix` gives means the same in a leaf and its parent.
    const child =
      this.start === 1 && this.offset === 0 ? (item as this) : undefined;
    if (child?.prefixes && child.start === 0 && child.offset === 0)
      prefix = child.prefixes[0] as number;
    super.insert(index, key, item, prefix);
    if (this.prefixes && Number.isNaN(prefix)) this.hasGaps = true;
  }

  /** For the nodes of the tree whose root this is. */
  override capacity(): number {
    return this.count >= SMALL_TREE ? 63 : this.prefixes ? 15 : 31;
  }

  override setKey(index: number, key: K): void {
    super.setKey(index, key);
    if (index === 0 || !this.prefixes) return;
    this.prefixes[index] = NaN;
    this.hasGaps = true;
  }

  override remove(index: number): void {
    super.remove(index);
    const { prefixes, keys } = this;
    if (!prefixes) return;
    for (let i = Math.max(index, this.start); i < keys.length; i++)
      prefixes[i] = prefixes[i + 1] as number;
    prefixes[keys.length] = Infinity;
  }

  override split(index: number = splitPoint(this)): this {
    const { prefixes } = this;
    const { length } = this.keys;
    const right = super.split(index);
    right.inherit(this, index);
    for (let at = index; prefixes && at < length; at++) prefixes[at] = Infinity;
    this.budget = COMPARISON_BUDGET;
    return right;
  }

  override absorb(right: this): void {
    super.absorb(right);
    if (this.prefixes) this.forgetPrefixes(this.offset, this.common);
    this.budget = COMPARISON_BUDGET;
  }

  /** For a node whose keys are those of another, from the index `from` on. */
  inherit({ offset, common, prefixes }: PrefixNode<K>, from: number): void {
    this.offset = offset;
    this.common = common;
    if (prefixes) this.takePrefixes(prefixes, from);
  }

  /** Takes the prefixes of its keys from `source`, from the index `from` on, and pads them. Those that it lacks are not known. */
  override takePrefixes(source: ArrayLike<number>, from: number): void {
    const { length } = this.keys;
    const prefixes = (length < NARROW.length ? NARROW : WIDE).slice();
    if (this.start === 1) prefixes[0] = -Infinity;
    this.hasGaps = false;
    for (let i = this.start; i < length; i++) {
      const prefix =
        from + i < source.length ? (source[from + i] as number) : NaN;
      if (Number.isNaN(prefix)) this.hasGaps = true;
      prefixes[i] = prefix;
    }
    this.prefixes = prefixes;
  }

  forgetPrefixes(offset: number, common: readonly number[]): void {
    this.offset = offset;
    this.common = common;
    this.takePrefixes(NO_WORDS, 0);
  }

  /** NaN if the key lacks what the others have in common. */
  prefixOf(key: K, ops: KeyPrefixes<K>): number {
    const { offset } = this;
    if (offset === 0) return ops.keyPrefix?.(key) ?? NaN;
    const out = NormalizedKey.of(key, ops.normalize, offset + PREFIX_BYTES);
    const prefix =
      out.against(this.common, offset) === 0 ? out.prefixAt(offset) : NaN;
    out.release();
    return prefix;
  }

  /** Fills in the prefixes that are not known, or chooses all of them afresh. */
  repair(ops: KeyPrefixes<K>, afresh: boolean): void {
    if (!afresh && fillGaps(this, ops)) return;
    const { keys } = this;
    const [first, last] = [keys[this.start] ?? keys[0], keys.at(-1)].map(
      (key) => NormalizedKey.of(key as K, ops.normalize, LONGEST_NORMALIZED),
    ) as [NormalizedKey, NormalizedKey];
    const offset = first.sharedWith(last);
    this.forgetPrefixes(offset, first.wordsBefore(offset));
    this.budget = -1;
    first.release();
    last.release();
    // Only a key that was changed after insertion can lack the common bytes now.
    if (!fillGaps(this, ops)) this.dropPrefixes();
  }

  dropPrefixes(): void {
    this.prefixes = undefined;
    this.hasGaps = false;
  }

  override validate(ops: KeyPrefixes<K>): void {
    this.keys.forEach((key, index) => {
      const prefix = this.prefixes?.[index] ?? NaN;
      if (this.start === 1) this.child(index).validate(ops);
      if (index < this.start || Number.isNaN(prefix)) return;
      if (prefix !== this.prefixOf(key, ops)) throw changedKey(key);
    });
  }
}

/** The `emptyRoot` of the trees that have this layer. */
export const NO_PREFIX_NODE: PrefixNode<never> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ new PrefixNode<never>(0, [], undefined),
  { prefixes: NARROW },
);

function fillGaps<K>(node: PrefixNode<K>, ops: KeyPrefixes<K>): boolean {
  const { keys, prefixes = [] } = node;
  for (let i = node.start; i < keys.length; i++) {
    if (!Number.isNaN(prefixes[i])) continue;
    const prefix = node.prefixOf(keys[i] as K, ops);
    if (Number.isNaN(prefix)) return false;
    prefixes[i] = prefix;
  }
  node.hasGaps = false;
  return true;
}

/**
 * The middle, or the nearest change of prefix if they tie there. Keys that share
 * a first field then get nodes of their own, whose prefixes can start after it.
 * Each side keeps two keys, or every insertion could split a node on each level.
 */
function splitPoint({ keys, prefixes }: PrefixNode<unknown>): number {
  const middle = keys.length >> 1;
  const furthest = Math.min((3 * keys.length) >> 3, middle - 2);
  for (let away = 0; prefixes && away <= furthest; away++) {
    if (prefixes[middle + away - 1] !== prefixes[middle + away])
      return middle + away;
    if (prefixes[middle - away - 1] !== prefixes[middle - away])
      return middle - away;
  }
  return middle;
}
