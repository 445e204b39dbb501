/** What the tests of each library have in common. */
import { expect } from "vitest";
import { handles, type Uniform } from "../support/family.js";
import { Item, item } from "../support/items.js";

export const KINDS = handles(Item);

/** A record in an entry of any kind of container. */
export function recordIn(entry: unknown): Record<string, unknown> {
  return Array.isArray(entry) ? entry[1] : entry;
}

/** The container has just these ids, and finds each by a key that it has never seen. */
export function expectHolds(container: Uniform, ids: number[]) {
  const found = Array.from(container, (entry) => recordIn(entry).id);
  expect(found.sort()).toEqual(ids);
  expect(container.size).toBe(ids.length);
  for (const id of ids) expect(container.has(item(id))).toBe(true);
  expect(container.has(item(99))).toBe(false);
  container.validate();
}

const SAME_KEY = () => [item(1, { score: 5 }), item(1, { score: 5 })];
const NEW_KEY = () => [item(8), item(8)];
const OTHER_SET = () => [new Set([item(2), item(8)])];

/** Arguments for each method. With them, every write changes a container of items 1 to 3. */
const WRITES: Record<string, () => unknown[]> = {
  set: SAME_KEY,
  upsert: SAME_KEY,
  push: SAME_KEY,
  add: NEW_KEY,
  insert: NEW_KEY,
  getOrInsert: NEW_KEY,
  getOrInsertComputed: () => [item(8), () => item(8)],
  delete: SAME_KEY,
  deleteOne: SAME_KEY,
  deleteAll: SAME_KEY,
  deleteIf: () => [({ id }: { id: number }) => id === 2],
  pop: () => [],
  clear: () => [],
};

const READS: Record<string, () => unknown[]> = {
  at: () => [1],
  getByFields: () => [1],
  range: () => [{ gt: item(1) }],
  prefix: () => [{ id: 2 }],
  forEach: () => [() => undefined],
  union: OTHER_SET,
  intersection: OTHER_SET,
  difference: OTHER_SET,
  symmetricDifference: OTHER_SET,
  isSubsetOf: OTHER_SET,
  isSupersetOf: OTHER_SET,
  isDisjointFrom: OTHER_SET,
};

const PROTECTED = /^(constructor|load|holding|select|keyOf|getBy|view)$/;

/** Every method that the container has, so that a new one is tested unasked. */
export function methodsOf(container: object) {
  const names = new Set<string>();
  let at = Object.getPrototypeOf(container);
  for (; at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(at));
    for (const [name, { value }] of members) {
      if (value && !PROTECTED.test(name)) names.add(name);
    }
  }
  return [...names].map((name) => ({
    name,
    writes: name in WRITES,
    /** Calls it, and reads an iterator or container that it gives to the end. */
    call(on: object): unknown {
      const args = (WRITES[name] ?? READS[name] ?? SAME_KEY)();
      const result = Reflect.apply(Reflect.get(on, name), on, args);
      if (result === on) return "itself";
      return result?.[Symbol.iterator] ? [...result] : result;
    },
  }));
}

export const three = () => [item(1), item(2), item(3)];
