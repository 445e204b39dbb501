import type { Sign } from "../compare.js";
import { validateOrder } from "./errors.js";
import type { Finder, TreeOps } from "./ops.js";
import type { Tree } from "./tree.js";

/** Where a hash table keeps the entries of keys that collide, in key order. */
export type Overflow<K> = Pick<
  Tree<K, number>,
  "seek" | "valueAt" | "setKeyAt" | "insertAt" | "removeAt" | "validate"
>;

/** The smallest overflow. Like a `Tree` it compares O(log n) keys, but a write moves O(n). */
export class SortedArray<K> implements Overflow<K> {
  declare readonly ops: TreeOps<K>;
  readonly #keys: K[] = [];
  readonly #values: number[] = [];

  constructor(ops: TreeOps<K>) {
    this.ops = ops;
  }

  seek<P>(probe: P, tie: Sign, { search }: Finder<K, P>): number {
    return search(this.#keys, 0, this.#keys.length, probe, tie);
  }

  valueAt(index: number): number {
    return this.#values[index] as number;
  }

  setKeyAt(index: number, key: K): void {
    this.#keys[index] = key;
  }

  insertAt(gap: number, key: K, value: number): void {
    this.#keys.splice(~gap, 0, key);
    this.#values.splice(~gap, 0, value);
  }

  removeAt(index: number): void {
    this.#keys.splice(index, 1);
    this.#values.splice(index, 1);
  }

  validate(): void {
    validateOrder(this.#keys, this.ops.compare, -1);
  }
}
