import { describe, expect, test } from "vitest";
import { build } from "../support/build.js";
import {
  EVERY_CONTAINER,
  familyOf,
  handles,
  MAPS,
  viewOf,
  type Key,
  type Uniform,
} from "./support/family.js";
import {
  assertSame,
  checkInvariants,
  setNodeCapacity,
} from "./support/internals.js";
import { ByLevel, ids, Item, item } from "./support/items.js";
import { Random, times } from "./support/random.js";

const generated = await build({
  "trap.ts": `
    export function viaTrap(value: number): number {
      (globalThis as { trap?: () => void }).trap?.();
      return value;
    }`,
  "schema.yaml": `
enums:
  Level: [junior, senior]
collations:
  base: { locale: en, sensitivity: base }
types:
  Trapped:
    fields: { id: int, score: int }
    key: [{ field: id, via: { function: ./trap.ts#viaTrap, type: int } }]
    emit: ${EVERY_CONTAINER}
    orderings:
      byScore: [score]
  Colliding:
    fields: { id: string }
    key: [id collate base]
    emit: ${EVERY_CONTAINER}
  Late:
    fields: { tags: "int[]", levels: "Level[]" }
    emit: ${EVERY_CONTAINER}
  Ranked:
    fields: { id: int, level: Level }
    emit: ${EVERY_CONTAINER}
`,
});

const scope = globalThis as { trap?: (() => void) | undefined };

function snapshot(container: Uniform): unknown[] {
  return [
    ...container,
    ...("byScore" in container ? viewOf(container, "byScore") : []),
  ];
}

/** Makes the write fail at each of its reads of a key in turn, until it gets through. */
function failEverywhere(container: Uniform, write: () => void): number {
  const before = snapshot(container);
  for (let failures = 0; ; failures++) {
    let reads = 0;
    scope.trap = () => {
      if (reads++ === failures) throw new RangeError("trapped");
    };
    try {
      write();
      return failures;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    } finally {
      scope.trap = undefined;
    }
    assertSame(snapshot(container), before);
    if (failures % 4 === 0) checkInvariants(container);
  }
}

describe.each([
  {
    source: "a via function",
    name: "Trapped",
    make: (id: number): Key => ({ id, score: id % 5 }),
  },
  {
    source: "a getter of keys that share a hash",
    name: "Colliding",
    make: (id: number): Key => ({
      get id() {
        scope.trap?.();
        return String(id);
      },
    }),
  },
])("when $source", ({ name, make }) => {
  const family = familyOf(generated, name);
  setNodeCapacity(new family.SortedSet(), 4);

  test.each(handles(family))(
    "throws, a $name is left as it was",
    ({ create, add, remove }) => {
      const random = new Random(1);
      const container = create();
      let failures = 0;
      for (let step = 0; step < 70; step++) {
        const write = step < 40 || step % 3 === 0 ? add : remove;
        const key = make(random.below(25));
        failures += failEverywhere(container, () => write(container, key));
      }
      failures += failEverywhere(container, () => {
        let seen = 0;
        container.deleteIf(() => (scope.trap?.(), seen++ % 2 === 0));
      });
      checkInvariants(container);
      expect(failures).toBeGreaterThan(70);
    },
  );

  test.each(handles(family))(
    "writes to the $name that reads it, nothing breaks",
    ({ create, add, remove }) => {
      let refusals = 0;
      for (let at = 0; at < 30; at++) {
        for (const write of [add, remove]) {
          const container = create(times(16, make));
          let reads = 0;
          scope.trap = () => {
            if (reads++ === at)
              for (let id = 3; id < 22; id += 2)
                (id < 12 ? remove : add)(container, make(id));
          };
          try {
            write(container, make(write === add ? 17 : 7));
          } catch (error) {
            expect(error).toBeInstanceOf(TypeError);
            refusals++;
          }
          scope.trap = undefined;
          checkInvariants(container);
          expect([...container]).toHaveLength(container.size);
        }
      }
      expect(refusals).toBeGreaterThan(0);
    },
  );
});

test("a via function that writes while heads are worked out leaves none wrong", () => {
  const { SortedSet } = familyOf(generated, "Trapped");
  const keys = new Random(3).shuffle(times(24, (id) => item(4 * id)));
  let refusals = 0;
  for (let at = 0; at < 400; at++) {
    const set = new SortedSet(keys);
    let reads = 0;
    scope.trap = () => {
      if (reads++ === at) for (let id = 1; id < 96; id += 12) set.add(item(id));
    };
    try {
      for (let round = 0; round < 20; round++)
        keys.forEach((key) => set.has(key));
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
      refusals++;
    }
    scope.trap = undefined;
    checkInvariants(set);
  }
  expect(refusals).toBe(400);
});

test("a via function may search another sorted container", () => {
  const other = new Item.SortedSet(times(200, item));
  scope.trap = () => other.has(item(77));
  const keys = new Random(2).shuffle(times(300, item));
  const set = new (familyOf(generated, "Trapped").SortedSet)(keys);
  expect(keys.every((key) => set.has(key))).toBe(true);
  checkInvariants(set);
  scope.trap = undefined;
});

describe.each([
  {
    name: "Ranked",
    good: { id: 1, level: "junior" },
    bad: { id: 2, level: "boss" },
  },
  {
    name: "Late",
    good: { tags: [1], levels: [] },
    bad: { tags: [2], levels: ["boss"] },
  },
])("an undeclared enum value in $name", ({ name, good, bad }) => {
  test.each(handles(familyOf(generated, name)))(
    "never enters a $name",
    ({ create, add }) => {
      for (const container of [create(), create([good])]) {
        const { size } = container;
        expect(() => add(container, bad)).toThrow(TypeError);
        expect(() => add(container, bad)).toThrow(/level/);
        expect(container.size).toBe(size);
      }
    },
  );
});

test("a value that only one index refuses changes no index", () => {
  const table = new Item.Table(times(20, item));
  const queue = new ByLevel.PriorityQueue(times(20, item));
  for (const id of [5, 99]) {
    expect(() => table.upsert(item(id, { score: 50, level: "boss" }))).toThrow(
      TypeError,
    );
    expect(() => queue.push(item(id, { level: "boss" }))).toThrow(TypeError);
  }
  expect(table).toEqual(new Item.Table(times(20, item)));
  expect(viewOf(table, "byScore").first()).toEqual(item(6));
  expect([queue.has({ id: 99 }), queue.get({ id: 5 })]).toEqual([
    false,
    item(5),
  ]);
});

test.each(MAPS)(
  "getOrInsertComputed on a %s copes with its callback",
  (kind) => {
    const map = new Item[kind]();
    expect(() =>
      map.getOrInsertComputed(item(1), () => JSON.parse("{")),
    ).toThrow(SyntaxError);
    expect(map.size).toBe(0);
    map.getOrInsertComputed(item(1), () => {
      for (let id = 0; id < 50; id++) map.set(item(id), "inner");
      return "outer";
    });
    expect([map.size, map.get(item(1))]).toEqual([50, "outer"]);
    checkInvariants(map);
  },
);

test.each(handles(Item))(
  "deleteIf on a $name copes with a test that deletes",
  ({ create, remove }) => {
    const container = create(times(40, item));
    const deleted = container.deleteIf(({ id }: { id: number }) => {
      if (id === 20)
        for (const gone of [1, 2, 30]) remove(container, item(gone));
      return id % 2 === 0;
    });
    const left = Array.from(
      container,
      (entry) => (Array.isArray(entry) ? entry[0] : entry) as Key,
    );
    expect(deleted).toBe(18);
    expect(ids(left)).toEqual(times(19, (i) => 2 * i + 3));
    checkInvariants(container);
  },
);
