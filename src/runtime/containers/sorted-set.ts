import type { Items } from "./container.js";
import { navigable, type Navigation } from "./navigation.js";
import type { SortedOps } from "./ops.js";
import { MINE, SetBase, SHARED, THEIRS } from "./set.js";
import { Tree } from "./tree.js";

/** A set this many times smaller than another is looked up in it rather than merged with it. */
const LOPSIDED = 32;

const NavigableSet = /* @__PURE__ */ navigable(SetBase) as new <
  K,
  T extends K,
  P,
>(
  tree: Tree<K, undefined>,
  items: Items<T>,
) => SetBase<K, T> & Navigation<K, T, P>;

/** A `Set` in key order. */
export class SortedSet<K, T extends K, P> extends NavigableSet<K, T, P> {
  constructor(ops: SortedOps<K>, items: Items<T>) {
    super(new Tree(ops, false), items);
  }

  /** Walks both sets side by side. */
  protected override *select(other: this, parts: number): Generator<T> {
    const fewer = this.size * LOPSIDED < other.size && !(parts & THEIRS);
    const more = other.size * LOPSIDED < this.size && !(parts & MINE);
    if (fewer || more) {
      yield* super.select(other, parts);
      return;
    }
    const { compare } = (this.store as Tree<T, undefined>).ops;
    const mine = this.store.cursor();
    const theirs = other.store.cursor();
    let hasMine = mine.advance();
    let hasTheirs = theirs.advance();
    while (hasMine || hasTheirs) {
      const sign =
        hasMine && hasTheirs ? compare(mine.key, theirs.key) : hasMine ? -1 : 1;
      if (parts & (sign < 0 ? MINE : sign > 0 ? THEIRS : SHARED)) {
        yield sign > 0 ? theirs.key : mine.key;
      }
      if (sign <= 0) hasMine = mine.advance();
      if (sign >= 0) hasTheirs = theirs.advance();
    }
  }
}
