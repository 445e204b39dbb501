import type { Sign } from "../compare.js";
import { prefixLength } from "../prefix.js";
import { iterate, type Iter } from "./cursor.js";
import { AFTER, BEFORE, searchBy, type SortedOps } from "./ops.js";
import { TreeCursor, type Span } from "./tree-cursor.js";
import type { Tree } from "./tree.js";

/** Any of the bounds may be left out. All that are given apply. */
export interface Range<K> {
  readonly gte?: K | undefined;
  readonly gt?: K | undefined;
  readonly lte?: K | undefined;
  readonly lt?: K | undefined;
  readonly reverse?: boolean | undefined;
}

/** The queries of every sorted container. It is ordered by `K`, yields `E`, and has prefixes `P`. */
export interface Navigation<K, E, P> {
  first(): E | undefined;
  last(): E | undefined;
  /** The last entry that is at or before `key`. */
  floor(key: K): E | undefined;
  /** The first entry that is at or after `key`. */
  ceiling(key: K): E | undefined;
  /** The last entry before `key`. */
  lower(key: K): E | undefined;
  /** The first entry after `key`. */
  higher(key: K): E | undefined;
  /** The entry at an index. A negative one counts from the end, as in an array. */
  at(index: number): E | undefined;
  /** How many entries come before `key`, which need not be present. */
  rank(key: K): number;
  /** The entries between bounds, read lazily. */
  range(range?: Range<K>): Iter<E>;
  /** The entries that have these leading fields, read lazily. */
  prefix(prefix: P, options?: Pick<Range<K>, "reverse">): Iter<E>;
}

interface Bound {
  readonly key: unknown;
  /** Which side of equal keys the bound lies on. */
  readonly tie: typeof BEFORE | typeof AFTER;
}

type AnyTree = Tree<unknown, unknown>;

type TreeHolder = new (...args: never[]) => {
  readonly store: AnyTree;
  readonly pick: (key: unknown, value: unknown) => unknown;
};

/** Adds `Navigation` to a container class whose store is a tree. */
export function navigable(base: unknown): unknown {
  return class
    extends (base as TreeHolder)
    implements Navigation<unknown, unknown, unknown>
  {
    first(): unknown {
      return nearest(this, false);
    }

    last(): unknown {
      return nearest(this, true);
    }

    floor(key: unknown): unknown {
      return nearest(this, true, { key, tie: AFTER });
    }

    ceiling(key: unknown): unknown {
      return nearest(this, false, { key, tie: BEFORE });
    }

    lower(key: unknown): unknown {
      return nearest(this, true, { key, tie: BEFORE });
    }

    higher(key: unknown): unknown {
      return nearest(this, false, { key, tie: AFTER });
    }

    at(index: number): unknown {
      const tree = this.store;
      const whole = Math.trunc(index) || 0;
      const rank = whole < 0 ? whole + tree.size : whole;
      if (rank < 0 || rank >= tree.size) return undefined;
      const at = tree.select(rank);
      return this.pick(tree.keyAt(at), tree.valueAt(at));
    }

    rank(key: unknown): number {
      const tree = this.store;
      return tree.rankAt(tree.seek(key, BEFORE, tree.ops));
    }

    range(range: Range<unknown> = {}): Iter<unknown> {
      const tree = this.store;
      const { reverse = false } = range;
      for (const bound of [range.gte, range.gt, range.lte, range.lt]) {
        if (bound !== undefined) tree.ops.check?.(bound);
      }
      const low = tighter(tree, range.gte, range.gt, BEFORE);
      const high = tighter(tree, range.lte, range.lt, AFTER);
      const [near, far] = reverse ? [high, low] : [low, high];
      const holds =
        far &&
        ((key: unknown): boolean =>
          (tree.ops.compare(key, far.key) || far.tie) === (reverse ? 1 : -1));
      return iterate(cursorFrom(tree, near, reverse, holds), this.pick);
    }

    prefix(prefix: unknown, options: Range<unknown> = {}): Iter<unknown> {
      const tree = this.store;
      const { reverse = false } = options;
      const ops = tree.ops as SortedOps<unknown>;
      const count = prefixLength(prefix, ops.terms);
      ops.check(prefix, count);
      const compare = (key: unknown): Sign =>
        ops.compareLeading(key, prefix, count);
      const cursor = new TreeCursor(tree, reverse, {
        enter: () =>
          tree.seek(prefix, reverse ? AFTER : BEFORE, {
            search: searchBy(compare),
          }),
        holds: (key) => compare(key) === 0,
      });
      return iterate(cursor, this.pick);
    }
  };
}

/** No private method, which would have to be stamped on each new container. */
function nearest(
  { store, pick }: InstanceType<TreeHolder>,
  reverse: boolean,
  bound?: Bound,
): unknown {
  const cursor = cursorFrom(store, bound, reverse);
  return cursor.advance() ? pick(cursor.key, cursor.value) : undefined;
}

function cursorFrom(
  tree: AnyTree,
  bound: Bound | undefined,
  reverse: boolean,
  holds?: Span<unknown>["holds"],
): TreeCursor<unknown, unknown> {
  const enter =
    bound && ((): number => tree.seek(bound.key, bound.tie, tree.ops));
  return new TreeCursor(tree, reverse, { enter, holds });
}

/** Of the two bounds that one end of a range can have, the one that lets less through. */
function tighter(
  tree: AnyTree,
  inclusive: unknown,
  exclusive: unknown,
  end: Bound["tie"],
): Bound | undefined {
  if (
    inclusive !== undefined &&
    (exclusive === undefined || tree.ops.compare(inclusive, exclusive) === end)
  ) {
    return { key: inclusive, tie: end };
  }
  if (exclusive === undefined) return undefined;
  return { key: exclusive, tie: end === BEFORE ? AFTER : BEFORE };
}
