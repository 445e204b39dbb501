import { expect, test } from "vitest";
import { viewOf, type Key } from "./support/family.js";
import { assertSame, checkInvariants } from "./support/internals.js";
import {
  ByCode,
  ByLevel,
  ByScore,
  ids,
  Item,
  item,
  LEVELS,
} from "./support/items.js";
import { Model } from "./support/model.js";
import { Random, times } from "./support/random.js";
import { checkNavigation, runSequence } from "./support/sequence.js";

const ORDERS = { byScore: ByScore, byLevel: ByLevel, byCode: ByCode };

test.each([1, 2])(
  "a table and its views agree with arrays, seed %i",
  (seed) => {
    const random = new Random(seed);
    const table = new Item.Table();
    const model = new Model(Item.compare, true, true);
    const show = ({ key }: { key: Key }): Key => key;
    const makeKey = (): Key =>
      item(random.below(300), {
        score: random.below(20),
        level: random.pick(LEVELS),
        code: random.pick(["c", "C"]) + String(random.below(400)),
      });
    const codeOf = (record: Key): string => String(record.code).toLowerCase();
    const write = (method: "insert" | "upsert") => (record: Key) => {
      const [old] = model.all(record);
      const taken = model.entries.some(
        (entry) => entry !== old && codeOf(entry.key) === codeOf(record),
      );
      if (taken || (old && method === "insert")) {
        expect(() => table[method](record)).toThrow(/^Duplicate/);
      } else {
        table[method](record);
        model.remove(model.all(record));
        model.add(record, undefined, old?.turn);
      }
    };
    let reads = 0;
    runSequence({
      container: table,
      model,
      random,
      makeKey,
      show,
      adds: [
        write("insert"),
        write("upsert"),
        (key) => write("upsert")({ ...makeKey(), id: key.id }),
      ],
      removals: [
        (key) =>
          assertSame(
            table.delete({ id: key.id }),
            model.remove(model.all(key)) > 0,
          ),
      ],
      read(key) {
        assertSame(table.get(key), model.all(key)[0]?.key);
        if (reads++ % 20 > 0) return;
        for (const [name, { compare }] of Object.entries(ORDERS)) {
          const view = viewOf(table, name);
          const ordered = new Model(compare, true, false);
          for (const entry of model.entries)
            ordered.add(entry.key, undefined, entry.turn);
          const equal = ordered.all(key).map(show);
          assertSame([...view], ordered.entries.map(show));
          assertSame([...viewOf(table.clone(), name)], [...view]);
          assertSame(
            [view.get(key), view.getAll(key), view.count(key)],
            [equal[0], equal, equal.length],
          );
          checkNavigation(view, ordered, { random, show }, [key, makeKey()]);
          checkInvariants(view);
        }
      },
    });
  },
);

test("a duplicate is named, with its index and the record that it clashes with", () => {
  const table = new Item.Table([item(1), item(2, { code: null })]);
  expect(() => table.insert(item(1, { code: "new" }))).toThrow(
    /Duplicate key: .*"new".* clashes with .*"c1"/,
  );
  expect(() => table.insert(item(3, { code: "C1" }))).toThrow(
    /Duplicate code in the unique index byCode: .*"C1"/,
  );
  expect(() => table.insert(item(3, { code: undefined }))).toThrow(/byCode/);
  expect(() => new Item.Table([item(1), item(1)])).toThrow(/Duplicate key/);
});

test("a view is live, and has no way to write", () => {
  const table = new Item.Table();
  const view = viewOf(table, "byScore");
  table.insert(item(1)).clear();
  table.insert(item(2)).insert(item(3));
  expect(ids(view)).toEqual([3, 2]);
  for (const name of ["insert", "add", "delete", "deleteIf", "clear"])
    expect(name in view).toBe(false);
});

test("a record that is changed in place moves in every index on upsert", () => {
  const random = new Random(4);
  const items = times(100, item);
  const table = new Item.Table(items);
  for (let step = 0; step < 300; step++) {
    const change = {
      score: random.below(9),
      level: random.pick(LEVELS),
      code: `n${step}`,
    };
    table.upsert(Object.assign(random.pick(items), change)).validate();
  }
  for (const [name, { compare }] of Object.entries(ORDERS)) {
    expect(ids(viewOf(table, name))).toEqual(ids(items.toSorted(compare)));
  }
});
