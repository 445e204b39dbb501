import { current, Immer, produce } from "immer";
import { describe, expect, test } from "vitest";
import { viewOf } from "../support/family.js";
import { ids, Item, item } from "../support/items.js";
import { expectHolds, KINDS, methodsOf, recordIn, three } from "./support.js";

const REFUSAL = /^This Item\w+ is part of an Immer state.*clone\(\)/;

describe.each(KINDS)("a $name in Immer", ({ create, add }) => {
  test("can be read through a draft, and refuses every write", () => {
    for (const { call, writes } of methodsOf(create())) {
      const base = { container: create(three()) };
      const next = produce(base, ({ container }) => {
        if (writes) expect(() => call(container)).toThrow(REFUSAL);
        else expect(call(container)).toEqual(call(create(three())));
      });
      expect(next).toBe(base);
      expect(next.container).toEqual(create(three()));
    }
  });

  test.each([
    {},
    { useStrictShallowCopy: true },
    { useStrictIteration: true },
    { autoFreeze: false },
  ])("is changed by replacing it with a clone, under %o", (config) => {
    const states = [{ container: create([item(1)]) }];
    for (const id of [2, 3]) {
      const next = new Immer(config).produce(states[0], (draft) => {
        draft.container = draft.container.clone();
        add(draft.container, item(id));
        expectHolds(current(draft).container, [1, 2, 3].slice(0, id));
      });
      states.unshift(next);
    }
    expectHolds(states[0].container, [1, 2, 3]);
    expectHolds(states[1].container, [1, 2]);
    expectHolds(states[2].container, [1]);
  });

  test("refuses a write once Immer has frozen it", () => {
    const next = produce({}, (draft) => {
      draft.container = create([item(1)]);
    });
    expect(() => add(next.container, item(2))).toThrow(REFUSAL);
    expectHolds(next.container, [1]);
  });

  test("refuses a change to a record that a draft gave", () => {
    const base = { container: create([item(1, { tags: [] })]) };
    const change = (draft: typeof base) => {
      recordIn([...draft.container][0]).tags.push("new");
    };
    expect(() => produce(base, change)).toThrow(/not extensible/);
    expect(base.container).toEqual(create([item(1, { tags: [] })]));
  });
});

test("a container inside another refuses a write too", () => {
  const base = { map: new Item.HashMap([[item(1), new Item.SortedSet()]]) };
  expect(() =>
    produce(base, (draft) => void draft.map.get(item(1)).add(item(2))),
  ).toThrow(REFUSAL);
});

test("a table's views can be read through a draft", () => {
  const next = produce({ table: new Item.Table(three()), top: [] }, (draft) => {
    draft.top = ids(viewOf(draft.table, "byScore"));
  });
  expect(next.top).toEqual([3, 2, 1]);
});
