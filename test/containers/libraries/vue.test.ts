import { describe, expect, test } from "vitest";
import {
  computed,
  isReactive,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  toRaw,
  watch,
  watchSyncEffect,
} from "vue";
import { build } from "../../support/build.js";
import { viewOf } from "../support/family.js";
import { ids, Item, item, Point } from "../support/items.js";
import { expectHolds, KINDS, methodsOf, recordIn, three } from "./support.js";

describe.each(KINDS)("a $name in Vue", ({ create, add, remove }) => {
  test.each([
    ["reactive", (c) => reactive({ c }).c],
    ["ref", (c) => ref(c).value],
    ["shallowReactive", shallowReactive],
  ])("under %s goes by value, and effects follow it", (_, wrap) => {
    const container = wrap(create([item(1)]));
    const sizes: number[] = [];
    watchSyncEffect(() => sizes.push(container.size));
    const hasTwo = computed(() => container.has(item(2)));
    expect(hasTwo.value).toBe(false);
    add(container, item(2));
    expect(hasTwo.value).toBe(true);
    remove(container, item(1));
    remove(container, item(1));
    expect(sizes).toEqual([1, 2, 1]);
    expectHolds(container, [2]);
  });

  test("gives what a plain one does, and no read is stale after any write", () => {
    const methods = methodsOf(create());
    const reads = methods.filter(({ writes }) => !writes);
    for (const write of methods.filter(({ writes }) => writes)) {
      const plain = create(three());
      const container = reactive(create(three()));
      const cached = reads.map(({ call }) => computed(() => call(container)));
      const check = () =>
        expect(cached.map(({ value }) => value)).toEqual(
          reads.map(({ call }) => call(plain)),
        );
      check();
      expect(write.call(container)).toEqual(write.call(plain));
      expect([...plain]).not.toEqual([...create(three())]);
      check();
    }
  });

  test("hands out reactive records, and stores raw ones", () => {
    const raw = create();
    const container = reactive(raw);
    add(container, reactive(item(1)));
    expect(isReactive(recordIn([...raw][0]))).toBe(false);
    const record = () => recordIn([...container][0]);
    const note = computed(() => record().note);
    let changes = 0;
    watch(container, () => changes++, { flush: "sync" });
    expect(note.value).toBeUndefined();
    record().note = "new";
    add(container, item(2));
    expect([note.value, changes]).toEqual(["new", 2]);
  });

  test("follows a reactive key", () => {
    const state = reactive({ container: create([item(1)]), key: item(1) });
    const found = computed(() => state.container.has(state.key));
    expect(found.value).toBe(true);
    state.key.id = 2;
    expect(found.value).toBe(false);
  });

  test("under readonly follows writes, and takes none", () => {
    const raw = create([item(1)]);
    const shown = readonly(reactive(raw));
    const size = computed(() => shown.size);
    expect(size.value).toBe(1);
    expect(() => add(shown, item(2))).toThrow(/^This Item\w+ is readonly/);
    add(raw, item(3));
    expect(size.value).toBe(2);
    expectHolds(shown, [1, 3]);
  });

  test("still equals a plain one", () => {
    const container = reactive(create(three()));
    expect(container).toEqual(create(three()));
    expect(toRaw(container)).toStrictEqual(create(three()));
    expect(container).not.toEqual(create([item(1), item(2), item(4)]));
  });

  test("is left alone after markRaw", () => {
    const raw = markRaw(create(three()));
    expect(reactive({ raw }).raw).toBe(raw);
    expectHolds(raw, [1, 2, 3]);
  });
});

test("a table's views follow it", () => {
  const table = new Item.Table(three());
  const state = reactive({ table, view: viewOf(table, "byScore") });
  const held = computed(() => ids(state.view));
  const fetched = computed(() => viewOf(state.table, "byScore").first()?.id);
  expect([held.value, fetched.value]).toEqual([[3, 2, 1], 3]);
  state.table.upsert(item(1, { score: 9 }));
  expect([held.value, fetched.value]).toEqual([[1, 3, 2], 1]);
});

test("a set method follows both sets", () => {
  const point = (x: number) => ({ x, y: 0 });
  const { a, b } = reactive({
    a: new Point.HashSet([point(1), point(2)]),
    b: new Point.HashSet([point(2), point(1)]),
  });
  expect(a).toEqual(b);
  const size = computed(() => a.union(b).size);
  expect(size.value).toBe(2);
  b.add(point(3));
  expect(size.value).toBe(3);
});

test("a map's values are reactive however they are reached", () => {
  const map = reactive(new Item.HashMap([[item(1), { count: 0 }]]));
  const values = [map.get(item(1)), map.getOrInsert(item(1), {})];
  map.forEach((value) => values.push(value));
  expect(values.map(isReactive)).toEqual([true, true, true]);
  const inner = ref(1);
  expect(map.set(item(2), inner).get(item(2))).toBe(inner);
});

test("setting the value that a key has runs no effect", () => {
  const map = reactive(new Item.HashMap([[item(1), "a"]]));
  const seen: unknown[] = [];
  watchSyncEffect(() => seen.push(map.get(item(1))));
  map.set(item(1), "a").set(item(1), "b");
  expect(seen).toEqual(["a", "b"]);
});

test("a key that came out reactive is found by its identity field", async () => {
  const { OwnedHashSet } = await build(
    "types: { Owned: { fields: { owner: identity } } }",
  );
  const set = reactive(new OwnedHashSet([{ owner: {} }]));
  expect(set.has([...set][0])).toBe(true);
});

test("a subclass's method that is named like another container's stays its own", () => {
  class Tally extends Item.HashMap {
    total = 0;
    add(key) {
      this.total++;
      this.set(key, this.total);
    }
  }
  const tally = reactive(new Tally());
  const seen = computed(() => tally.total);
  expect(seen.value).toBe(0);
  tally.add(item(1));
  expect([seen.value, tally.get(item(1))]).toEqual([1, 1]);
});
