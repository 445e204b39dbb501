/** The state of one sort, and the memory that it borrows. */
import type { Compare } from "../compare.js";
import type { PrefixTable } from "./prefix-sort.js";

/** Typed arrays with one slot for each place in the array being sorted. */
export interface Scratch {
  /** The result so far: for each place, the index of the row that goes there. */
  readonly order: Int32Array;
  /** What each place is being sorted by. */
  readonly keys: Int32Array;
  readonly spareOrder: Int32Array;
  readonly spareKeys: Int32Array;
  /** A column as it was read. It shares its memory with the two spares. */
  readonly values: Float64Array;
  /** The buckets of one radix pass, and zeros between passes. */
  readonly counts: Int32Array;
  /** Room for text, which grows as needed. */
  bytes: Uint8Array;
  /** Holds the rows while they move, and is emptied afterwards. */
  readonly moving: unknown[];
}

/** How to read the leading terms of a key. */
export interface Columns<T> {
  readonly columns: readonly Column<T>[];
  /** Whether the columns cover every term. */
  readonly complete: boolean;
  /** See `KEYS_PER_ROW`. */
  readonly keysPerRow?: number;
  /** By column: a quicker comparator for rows that tie on the columns before it. */
  readonly compareFrom?: readonly Compare<T>[];
}

export interface Work<T> {
  /** Not changed until the order is complete, so a throw leaves it as it was. */
  readonly rows: readonly T[];
  readonly compare: Compare<T>;
  readonly plan: Columns<T>;
  readonly scratch: Scratch;
  /** By text column: how many tied rows it has been given, until it has a table of every row. */
  readonly tables: (number | PrefixTable | undefined)[];
}

/** How a column has divided a group. */
export interface Packed {
  /** The column's ranks are below this. */
  readonly width: number;
  /** Whether rows of one rank are equal in this column. */
  readonly exact: boolean;
}

/** The places from `start` up to `end`, whose rows tie so far and are in their first order. */
export interface Group {
  readonly start: number;
  readonly end: number;
  /** The first column that may tell these rows apart. */
  readonly column: number;
  /** How often that column has already left them tied. */
  readonly tries: number;
}

export interface Direction {
  readonly descending?: boolean;
  /** Where missing values go, if there can be any. */
  readonly nulls?: "first" | "last";
}

/** One term of a key, as the sort reads it. */
export interface Column<T> {
  /**
   * Appends each row's rank to its key, as `key * width + rank`, aiming at a
   * width within `room`. Leaves the keys alone if it has no cheap ranks.
   */
  pack(work: Work<T>, group: Group, room: number): Packed | undefined;
  /** Sorts a group that `pack` gave up on, unless comparing would be quicker. */
  sort?(work: Work<T>, group: Group): boolean;
}

/** The widest digit of a radix pass over so many keys: about one bucket a key. */
export function digitBits(size: number): number {
  return Math.min(16, 32 - Math.clz32(size));
}

/** Held weakly: it saves page faults when sorts follow each other, and costs nothing when they don't. */
let idle: WeakRef<Scratch> | undefined;

/** A sort that starts within another finds the memory taken, and gets its own. */
export function borrowScratch(size: number): Scratch {
  const scratch = idle?.deref();
  idle = undefined;
  const capacity = scratch?.order.length ?? 0;
  if (scratch && capacity >= size) return scratch;
  // A growing array would otherwise need new memory for every sort.
  return allocate(Math.max(size, 2 * capacity));
}

/** Only after a sort that ended well, and so left it clean. */
export function returnScratch(scratch: Scratch): void {
  if (typeof WeakRef === "function") idle = new WeakRef(scratch);
}

/** Fills the first places with their own numbers. */
export function countInto(target: Int32Array, length: number): void {
  for (let i = 0; i < length; i++) target[i] = i;
}

function allocate(size: number): Scratch {
  const buffer = new ArrayBuffer(
    16 * size + (4 << Math.max(8, digitBits(size))),
  );
  return {
    order: new Int32Array(buffer, 0, size),
    keys: new Int32Array(buffer, 4 * size, size),
    spareOrder: new Int32Array(buffer, 8 * size, size),
    spareKeys: new Int32Array(buffer, 12 * size, size),
    values: new Float64Array(buffer, 8 * size, size),
    counts: new Int32Array(buffer, 16 * size),
    bytes: new Uint8Array(0),
    moving: Array<unknown>(size).fill(undefined),
  };
}
