import {
  autorun,
  compareStructural,
  makeAutoObservable,
  observable,
  runInAction,
  toJS,
} from "mobx";
import { describe, expect, test } from "vitest";
import { handles } from "../support/family.js";
import { item, Point } from "../support/items.js";
import { expectHolds, KINDS, three } from "./support.js";

describe.each(KINDS)("a $name in MobX", ({ create, add }) => {
  test("stays itself in an observable object, array, map, box or class", () => {
    const container = create(three());
    class Store {
      container = container;
    }
    for (const held of [
      observable({ container }).container,
      observable([container])[0],
      observable.map({ container }).get("container"),
      observable.box(container).get(),
      makeAutoObservable(new Store()).container,
      toJS(observable({ container })).container,
    ]) {
      expect(held).toBe(container);
    }
    expectHolds(container, [1, 2, 3]);
  });

  test("runs reactions when it is replaced by a clone", () => {
    const state = observable({ container: create([item(1)]) });
    const seen: boolean[] = [];
    const stop = autorun(() => seen.push(state.container.has(item(2))));
    runInAction(() => {
      state.container = state.container.clone();
      add(state.container, item(2));
    });
    stop();
    expect(seen).toEqual([false, true]);
  });

  test("is compared by its contents", () => {
    const equals = (ids: number[]) =>
      compareStructural(create(three()), create(ids.map((id) => item(id))));
    expect([equals([1, 2, 3]), equals([1, 2, 4])]).toEqual([true, false]);
  });
});

test.each(handles(Point))(
  "a $name is never made into a collection that goes by reference",
  ({ create }) => {
    const container = create([{ x: 1, y: 2 }]);
    expect(observable({ container }).container).toBe(container);
    expect(() => observable.map(container)).toThrow(/\[MobX\]/);
    expect(() => observable.set(container)).toThrow(/\[MobX\]/);
  },
);
