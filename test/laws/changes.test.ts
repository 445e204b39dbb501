import { describe, expect, it } from "vitest";
import { checkComparator } from "../../src/laws/index.js";

interface Item {
  name: string;
  tags: string[];
  key?: string;
  hits: number;
  self?: Item;
}

const items = (): Item[] => [
  { name: "a", tags: ["y", "x"], hits: 0 },
  { name: "a", tags: ["z"], hits: 0 },
  { name: "B", tags: [], hits: 0 },
];

const cmp = <T>(a: T, b: T): number => Number(a > b) - Number(a < b);
const byName = (a: Item, b: Item): number => cmp(a.name, b.name);
const byAll = (a: Item, b: Item): number =>
  byName(a, b) || cmp(a.tags.join(), b.tags.join());
/** Compares, and then does something to the first argument. */
const then = (effect: (a: Item) => unknown) => (a: Item, b: Item) => {
  const sign = byAll(a, b);
  effect(a);
  return sign;
};

describe("a change to an argument", () => {
  it.each<[string, (a: Item) => unknown]>([
    ["sorting", (a) => a.tags.sort()],
    ["reversing", (a) => a.tags.reverse()],
    ["blanking", (a) => (a.name = "")],
    ["emptying", (a) => a.tags.pop()],
  ])("is reported, and spares the samples: %s", (_, effect) => {
    const samples = items();
    expect(() => checkComparator(then(effect), samples)).toThrow(
      /changes its arguments[^]*after compare\(a, [ab]\), a = /,
    );
    expect(samples).toEqual(items());
  });

  it("is reported in a less-than, in equals and in hash", () => {
    const blank = then((a) => (a.name = ""));
    const equals = (a: Item, b: Item) => blank(a, b) === 0;
    const hash = (a: Item) => a.tags.sort().length;
    expect(() =>
      checkComparator((a, b) => blank(a, b) < 0, items(), { less: true }),
    ).toThrow("after less(");
    expect(() => checkComparator(byAll, items(), { equals })).toThrow(
      "after equals(",
    );
    expect(() => checkComparator(byAll, items(), { hash })).toThrow(
      "after hash(a)",
    );
  });

  it("is reported if only equals notices", () => {
    const lower = (a: Item) => (a.name = a.name.toLowerCase());
    expect(() =>
      checkComparator((a, b) => cmp(lower(a), lower(b)), items(), {
        equals: (a, b) => a.name === b.name,
      }),
    ).toThrow("changes its arguments");
  });
});

describe("no alarm is raised by", () => {
  const distinct = { ties: 0, differences: 3 };

  it.each<[string, (a: Item) => unknown]>([
    ["a cached key", (a) => (a.key ??= a.name)],
    ["a counter", (a) => a.hits++],
    ["a cache that points back at its owner", (a) => (a.self = a)],
  ])("%s", (_, effect) => {
    expect(checkComparator(then(effect), items())).toEqual(distinct);
  });

  it("cyclic samples", () => {
    const samples = items().map((x) => Object.assign(x, { self: x }));
    expect(checkComparator(byAll, samples)).toEqual(distinct);
  });

  it("an order of first sight, kept on the samples", () => {
    let next = 1;
    const id = (a: Item) => (a.hits ||= next++);
    expect(checkComparator((a, b) => id(a) - id(b), items())).toEqual(distinct);
  });

  it("an instance that sorts its own contents when asked", () => {
    class Bag {
      constructor(readonly tags: string[]) {}
      key = () => this.tags.sort().join();
    }
    const samples = items().map(({ tags }) => ({ bag: new Bag(tags) }));
    expect(
      checkComparator((a, b) => cmp(a.bag.key(), b.bag.key()), samples),
    ).toEqual(distinct);
  });
});
