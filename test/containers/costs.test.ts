/** Costs are counted in reads of a key, never timed. */
import { describe, expect, test } from "vitest";
import { build, OPTIMIZE } from "../support/build.js";
import { familyOf, MULTISETS, type Key } from "./support/family.js";
import { checkInvariants, storeOf } from "./support/internals.js";
import { Random, times } from "./support/random.js";

const generated = await build(`
collations:
  base: { locale: en, sensitivity: base }
types:
  Name:
    fields: { id: string }
    key: [id collate base]
    emit: [hashMap, sortedSet]
  Id:
    fields: { id: int, score: int }
    key: [id]
    emit: [hashMap, hashMultiSet, sortedMultiSet]
    orderings:
      byScore: { by: [score], ties: keep, emit: [priorityQueue] }
`);
const Name = familyOf(generated, "Name");

const isFast = OPTIMIZE === "speed";

let reads = 0;

class Counted {
  [field: string]: unknown;
  readonly #id: unknown;

  constructor(id: unknown) {
    this.#id = id;
  }

  get id(): unknown {
    reads++;
    return this.#id;
  }

  get score(): number {
    reads++;
    return 0;
  }
}

/** A comparison reads two keys. */
function comparisons(work: () => void): number {
  reads = 0;
  work();
  return reads / 2;
}

const name = (i: number): Key =>
  new Counted(`name ${String(i).padStart(7, "0")}`);

test("100,000 names that share a hash cost O(log n) comparisons each", () => {
  const size = 100_000;
  const order = new Random(1).shuffle(times(size, (i) => i));
  const map = new Name.HashMap();
  const each = (work: (i: number) => void): number =>
    comparisons(() => order.forEach(work)) / size / Math.log2(size);
  expect(each((i) => map.set(name(i), i))).toBeLessThan(4);
  let found = 0;
  expect(each((i) => (found += Number(map.get(name(i)) === i)))).toBeLessThan(
    1.5,
  );
  expect([found, map.getByFields("NÁME 0000042")]).toEqual([size, 42]);
  expect(each((i) => map.delete(name(i)))).toBeLessThan(3);
  expect(map.size).toBe(0);
});

test.runIf(isFast)(
  "keys chosen to share a probe window cost O(log n) comparisons each",
  () => {
    const { code: hash } = storeOf<{ ops: { code(key: Key): number } }>(
      new (familyOf(generated, "Id").HashMap)(),
    ).ops;
    const crowd: number[] = [];
    for (let id = 0; crowd.length < 2000; id++)
      if ((hash({ id }) & 8191) < 8) crowd.push(id);
    const map = new (familyOf(generated, "Id").HashMap)(
      crowd.map((id) => [new Counted(id), id]),
    );
    expect(
      storeOf<{ overflow: { size: number } }>(map).overflow.size,
    ).toBeGreaterThan(1900);
    const cost = comparisons(() => {
      for (const id of crowd) expect(map.get(new Counted(id))).toBe(id);
    });
    expect(cost / crowd.length).toBeLessThan(15);
    expect(crowd.map((id) => map.getByFields(id))).toEqual(crowd);
    checkInvariants(map);
  },
);

test("keys whose hashes look alike in a slot are told apart", () => {
  const { code: hash } = storeOf<{ ops: { code(key: Key): number } }>(
    new (familyOf(generated, "Id").HashMap)(),
  ).ops;
  const seen = new Map<number, number>();
  const pairs: number[][] = [];
  // Whole ids are packed, and halves are not.
  for (let id = 0; pairs.length < 9; id += 0.5) {
    const bits = hash({ id });
    const other = seen.get(bits);
    if (other !== undefined) pairs.push([other, id]);
    seen.set(bits, id);
  }
  const { HashMap } = familyOf(generated, "Id");
  for (const ids of pairs) {
    const map = new HashMap(ids.map((id) => [{ id }, id]));
    expect(ids.map((id) => map.get({ id }))).toEqual(ids);
    expect(ids.map((id) => map.getByFields(id))).toEqual(ids);
  }
});

test.runIf(isFast)("sorted input is loaded with one comparison a key", () => {
  const names = times(10_000, name);
  for (const input of [names, names.toReversed()]) {
    // Checking a key reads it once, which counts as half a comparison.
    const cost = comparisons(() => new Name.SortedSet(input));
    expect(cost - input.length / 2).toBeLessThan(10_010);
  }
});

test.runIf(isFast)("a clone of a map or a set reads no key", () => {
  const { HashMap } = familyOf(generated, "Id");
  const all = [
    new Name.SortedSet(times(5000, name)),
    new HashMap(times(5000, (i) => [new Counted(i), i])),
  ];
  for (const container of all) {
    let clone;
    expect(comparisons(() => (clone = container.clone()))).toBe(0);
    container.clear();
    expect(clone.size).toBe(5000);
    checkInvariants(clone);
  }
});

test.runIf(isFast)("the algebra of two sorted sets takes linear time", () => {
  const twos = new Name.SortedSet(times(5000, (i) => name(2 * i)));
  const threes = new Name.SortedSet(times(5000, (i) => name(3 * i)));
  for (const method of [
    "union",
    "intersection",
    "difference",
    "symmetricDifference",
  ] as const) {
    expect(comparisons(() => twos[method](threes))).toBeLessThan(20_000);
  }
});

test("a range reads only what is asked of it", () => {
  const set = new Name.SortedSet(times(10_000, name));
  expect(
    comparisons(() => set.range({ gte: name(100), lt: name(9000) }).next()),
  ).toBeLessThan(25);
});

describe.each(MULTISETS)("a %s of a million equal keys", (kind) => {
  test("counts them and deletes the oldest without walking them", () => {
    const { [kind]: MultiSet } = familyOf(generated, "Id");
    const keys = times(1_000_000, () => new Counted(7));
    const multi = new MultiSet(keys);
    expect(
      comparisons(() => expect(multi.count(new Counted(7))).toBe(1_000_000)),
    ).toBeLessThan(200);
    const cost = comparisons(() => {
      for (let i = 0; i < 50_000; i++) multi.deleteOne(new Counted(7));
    });
    expect(cost / 50_000).toBeLessThan(50);
    expect(multi.values().next().value).toBe(keys[50_000]);
  });
});

test("a queue replaces and deletes among ties in O(log n) comparisons", () => {
  const queue = new (familyOf(generated, "IdByScore").PriorityQueue)(
    times(50_000, (id) => new Counted(id)),
  );
  const cost = comparisons(() => {
    for (let id = 0; id < 50_000; id += 50)
      queue.push(new Counted(id)).delete(new Counted(id + 1));
  });
  expect([queue.size, queue.peek()?.id]).toEqual([49_000, 2]);
  expect(cost / 2000).toBeLessThan(50);
});

test.each([4, 5, 15, 63])(
  "a tree with nodes of %i stays low when equal keys are appended",
  (capacity) => {
    const { SortedMultiSet } = familyOf(generated, "Id");
    const multi = new SortedMultiSet();
    const tree = storeOf(multi);
    Object.assign(tree, { ops: { ...tree.ops, nodeCapacity: capacity } });
    for (let i = 0; i < 4096; i++) multi.add({ id: i % 3, score: 0 });
    let height = 0;
    for (let node = tree.root; node.start !== 0; node = node.child(0)) height++;
    expect(height).toBeLessThanOrEqual(Math.log2(4096));
    checkInvariants(multi);
  },
);
