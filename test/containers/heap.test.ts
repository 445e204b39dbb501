import { describe, expect, test } from "vitest";
import { build } from "../support/build.js";
import { assertSame } from "./support/internals.js";
import { Model } from "./support/model.js";
import { Random, times } from "./support/random.js";
import { runSequence } from "./support/sequence.js";

const ORDERS = {
  One: "{ by: [n desc], ties: keep, emit: [heap] }",
  Two: "{ by: [maybe nulls first, n], ties: keep, emit: [heap] }",
  Big: "{ by: [big, n], emit: [heap] }",
  Pair: "{ by: [n, maybe desc nulls last], ties: keep, emit: [heap] }",
  Text: "{ by: [text collate nocase], ties: keep, emit: [heap] }",
};

const generated = await build(`
types:
  Job:
    fields: { id: int, n: number, maybe: int?, big: bigint, text: string }
    key: [id]
    emit: []
    orderings: { ${Object.entries(ORDERS)
      .map(([name, order]) => `by${name}: ${order}`)
      .join(", ")} }
`);

const job = (random: Random) => ({
  id: random.below(5),
  n: random.pick([
    0,
    -0,
    NaN,
    Infinity,
    -Infinity,
    random.below(9),
    random.fraction(),
  ]),
  maybe: random.pick([null, undefined, NaN, 1, 2]),
  big: 2n ** 70n + BigInt(random.below(3)),
  text: random.pick(["a", "A", "b"]),
});

describe.each(Object.keys(ORDERS))("a heap by%s", (name) => {
  test("agrees with an array, also while it is iterated", () => {
    const random = new Random(1);
    const heap = new generated[`JobBy${name}Heap`]();
    const model = new Model(generated[`compareJobBy${name}`], true, false);
    runSequence({
      container: heap,
      model,
      random,
      makeKey: () => job(random),
      show: ({ key }) => key,
      adds: [
        (key) => {
          assertSame(heap.push(key), heap);
          model.add(key);
        },
      ],
      removals: [
        () => {
          assertSame(heap.pop(), model.entries[0]?.key);
          model.remove(model.entries.slice(0, 1));
        },
      ],
      read: () => assertSame(heap.peek(), model.entries[0]?.key),
    });
  });

  test("pops as a stable sort orders, the same object twice too", () => {
    const random = new Random(2);
    const some = times(500, () => job(random));
    const jobs = times(3000, () => random.pick(some));
    const heap = new generated[`JobBy${name}Heap`](jobs);
    assertSame(
      times(3001, () => heap.pop()),
      [...jobs.toSorted(generated[`compareJobBy${name}`]), undefined],
    );
  });
});

test.each([
  { n: 1, maybe: 0 },
  { n: 1.25, maybe: 0 },
  { n: -0.75, maybe: 0 },
  { n: 2 ** 52 + 1, maybe: -Infinity },
  { n: NaN, maybe: 0 },
  { n: 1, maybe: null },
])("whole priorities stay in order once %o joins them", (odd) => {
  const random = new Random(3);
  const whole = () => ({
    n: random.pick([-Infinity, -1, -0, 0, 1, 2, 2 ** 30, 2 ** 52, 2 ** 52 + 2]),
    maybe: random.pick([-1, 1]) * random.pick([0, 1, 2, 2 ** 32, 2 ** 53 - 1]),
  });
  const jobs = [...times(300, whole), odd, ...times(300, whole)];
  const heap = new generated.JobByPairHeap(jobs);
  heap.validate();
  assertSame(
    times(jobs.length, () => heap.pop()),
    jobs.toSorted(generated.compareJobByPair),
  );
});

test("a push that fails inside another cannot take its place", () => {
  const heap = new generated.JobByTextHeap([{ text: "a" }]);
  const afterOneRead = (text: string, act: () => void) => {
    let reads = 0;
    return {
      get text() {
        if (reads++ === 1) act();
        return text;
      },
    };
  };
  const inner = afterOneRead("inner", () => {
    throw new Error("flaky");
  });
  const outer = afterOneRead("outer", () => {
    expect(() => heap.push(inner)).toThrow("flaky");
  });
  expect(() => heap.push(outer)).toThrow(/changed/);
  expect([...heap]).toEqual([{ text: "a" }]);
});

test("a write that throws changes nothing", () => {
  const heap = new generated.JobByTextHeap(
    times(100, (i) => ({ text: String(i) })),
  );
  const before = [...heap];
  for (let reads = 0; reads < 3; reads++) {
    let left = reads;
    const flaky = {
      get text() {
        if (left-- === 0) throw new Error("flaky");
        return "";
      },
    };
    expect(() => heap.push(flaky)).toThrow("flaky");
  }
  expect(() => heap.push({ text: 1 })).toThrow("Job.text");
  assertSame(
    times(100, () => heap.pop()),
    before,
  );
});

test("a change while iterating costs O(log n) reads", () => {
  let reads = 0;
  const counted = (i: number) => ({
    get text() {
      reads++;
      return String(i).padStart(5, "0");
    },
  });
  const heap = new generated.JobByTextHeap(times(2000, counted));
  reads = 0;
  for (const each of heap) assertSame(heap.pop(), each);
  expect([heap.size, reads / 2000 < 200]).toEqual([0, true]);
});
