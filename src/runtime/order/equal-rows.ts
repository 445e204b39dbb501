/** Array algorithms that match equal elements, through their hashes. */
import { checkArray } from "../check.js";
import type { Compare, Equals } from "../compare.js";

/** What a type or an ordering says of its keys. */
export interface Keyed<K> {
  readonly compare: Compare<K>;
  readonly equals: Equals<K>;
  readonly hash: (key: K) => number;
  /** Throws on a key outside its type. */
  readonly check: (key: K) => void;
}

export interface Diff<A, B> {
  /** In the order of `after`. */
  added: B[];
  /** In the order of `before`. */
  removed: A[];
  /** Each as `[old, new]`, in the order of `after`. */
  common: [A, B][];
}

/** For each row, the index of the first that equals it. O(n), and O(n log n) however many share a hash. */
function firstEquals<K>(rows: readonly K[], keyed: Keyed<K>): Int32Array {
  const { compare, equals, hash, check } = keyed;
  checkArray(rows, "The rows");
  const firsts = new Int32Array(rows.length);
  const shift = Math.clz32(rows.length | 1) - 1;
  // Each slot holds a hash, and one more than the index of its first row.
  const slots = new Int32Array(2 * 2 ** (32 - shift));
  // No input can be prepared to crowd the slots. The result is the same for any odd factor.
  const factor = (Math.random() * 2 ** 32) | 1;
  const collided: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as K;
    check(row);
    const code = hash(row) | 0;
    let at = 2 * (Math.imul(code, factor) >>> shift);
    while (slots[at + 1] !== 0 && slots[at] !== code)
      at = (at + 2) & (slots.length - 1);
    if (slots[at + 1] === 0) {
      slots[at] = code;
      slots[at + 1] = i + 1;
    }
    const first = (slots[at + 1] as number) - 1;
    if (first === i || equals(rows[first] as K, row)) firsts[i] = first;
    else collided.push(i);
  }
  const byRow = (i: number, j: number): number =>
    compare(rows[i] as K, rows[j] as K);
  let leader = -1;
  for (const i of collided.sort(byRow)) {
    if (leader < 0 || byRow(leader, i) !== 0) leader = i;
    firsts[i] = leader;
  }
  return firsts;
}

export function uniqueRows<T>(
  rows: readonly T[],
  keyed: Keyed<T>,
  keepsLast: boolean,
): T[] {
  const places = firstEquals(rows, keyed);
  const kept: T[] = [];
  for (let i = 0; i < rows.length; i++) {
    const first = places[i] as number;
    if (first === i) places[i] = kept.push(rows[i] as T) - 1;
    else if (keepsLast) kept[places[first] as number] = rows[i] as T;
  }
  return kept;
}

export function groupRows<T>(rows: readonly T[], keyed: Keyed<T>): T[][] {
  const places = firstEquals(rows, keyed);
  const groups: T[][] = [];
  for (let i = 0; i < rows.length; i++) {
    const first = places[i] as number;
    if (first === i) places[i] = groups.push([rows[i] as T]) - 1;
    else (groups[places[first] as number] as T[]).push(rows[i] as T);
  }
  return groups;
}

/** Rows that share a key are paired off in turn, so that each is in the result once. */
export function diffRows<K, A extends K, B extends K>(
  before: readonly A[],
  after: readonly B[],
  keyed: Keyed<K>,
): Diff<A, B> {
  const firsts = firstEquals<K>([...before, ...after], keyed);
  // For each key, a linked list of its unpaired rows in `before`. A link is an index plus one.
  const heads = new Int32Array(firsts.length);
  const links = new Int32Array(before.length);
  for (let i = before.length - 1; i >= 0; i--) {
    links[i] = heads[firsts[i] as number] as number;
    heads[firsts[i] as number] = i + 1;
  }
  const added: B[] = [];
  const common: [A, B][] = [];
  for (let i = 0; i < after.length; i++) {
    const first = firsts[before.length + i] as number;
    const old = (heads[first] as number) - 1;
    if (old < 0) added.push(after[i] as B);
    else {
      common.push([before[old] as A, after[i] as B]);
      heads[first] = links[old] as number;
      links[old] = -1;
    }
  }
  return { added, removed: before.filter((_, i) => links[i] !== -1), common };
}
