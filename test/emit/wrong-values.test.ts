import { runInNewContext } from "node:vm";
import { beforeAll, describe, expect, test } from "vitest";
import { FEATURES } from "../../src/schema/vocabulary.js";
import { build } from "../support/build.js";

const ALL = FEATURES.filter((each) => each !== "page").join(", ");

/** Each type, a right value, and what JSON, forms and drivers send in its place. */
const CASES = [
  ["string", "a", [5, null, undefined, ["a"], new String("a")]],
  ["int", 5, ["5", 5n, true, null, undefined, new Date(5)]],
  ["number", 0.5, ["0.5", {}, null]],
  ["bigint", 10n, ["10", 10]],
  ["boolean", true, [1, 0, "true", "false", null]],
  ["date", new Date(5), ["1970-01-01T00:00:00.005Z", 5, { getTime: () => 5 }]],
  [
    "bytes",
    Uint8Array.of(1),
    [[1], "01", Int8Array.of(1), Buffer.of(1).toJSON()],
  ],
  ["identity", Math, ["a", 1, null]],
  ["Level", "low", ["LOW", 0, undefined]],
  ["int?", 5, ["5", "", false]],
  [
    "int[]",
    [1, 2],
    ["12", [1, "2"], new Array(1), Int8Array.of(1, 2), { length: 0 }],
  ],
  ["int?[][]", [[1, null]], [[[1, "2"]], [null], [1]]],
  ["tuple<string, int>", ["a", 1], [["a"], ["a", 1, 2], [1, "a"], "a1"]],
  ["set<int>", new Set([1]), [[1], {}, new Set(["1"]), new Map([[1, 1]])]],
  [
    "map<string, int>",
    new Map([["a", 1]]),
    [{ a: 1 }, [["a", 1]], new Map([["a", "1"]]), new Set([["a", 1]])],
  ],
  ["Loose", {}, ["{}", 5, null]],
  ["Shape", { kind: "dot", n: 1 }, ["dot", null]],
];

let code;
beforeAll(async () => {
  const types = CASES.map(
    ([type], i) => `
  T${i}:
    fields: { id: int, it: "${type}", note: string }
    key: [id, it]
    emit: [${type === "identity" ? ALL.replace(/, (bytes|sql)/g, "") : ALL.replace(", sql", "")}]`,
  );
  code = await build({
    "f.ts": "export const cents = (money: any): number => money.cents;",
    "schema.yaml": `
enums: { Level: [low, high] }
unions: { Shape: { tag: kind, variants: { dot: Dot } } }
types:
  Dot: { fields: { n: int }, emit: [] }
  Loose: { fields: { n: int? }, emit: [] }
  Name: { fields: { name: string }, key: [name collate nocase] }
  Deep:
    fields: { id: int, shapes: "Shape[]", dot: Dot?, price: unknown }
    key: [id, shapes, dot.n, { field: price, via: { function: ./f.ts#cents, type: int } }]
    orderings: { byDot: { by: [dot desc], emit: [priorityQueue] } }
    emit: [sort, hashMap, sortedMap, table, bytes]
  Job:
    fields: { id: int, due: date }
    key: [id]
    orderings: { byDue: { by: [due], emit: [priorityQueue] } }
    emit: [table]${types.join("")}`,
  });
});

const WRITES = {
  HashMap: (c, row) => c.set(row, 0),
  SortedMap: (c, row) => c.getOrInsert(row, 0),
  HashSet: (c, row) => c.add(row),
  SortedSet: (c, row) => c.insert(row),
  HashMultiSet: (c, row) => c.add(row),
  SortedMultiSet: (c, row) => c.add(row),
  HashMultiMap: (c, row) => c.add(row, 0),
  SortedMultiMap: (c, row) => c.add(row, 0),
  PriorityQueue: (c, row) => c.push(row),
  Table: (c, row) => c.upsert(row),
};

function expectRefusal(call, field) {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(field);
}

describe.each(CASES.map((each, i) => [...each, `T${i}`]))(
  "%s",
  (_, right, wrongs, name) => {
    // The ids differ, so no comparison ever gets as far as the wrong value.
    const rows = (length) =>
      Array.from({ length }, (_, i) => ({
        id: (i * 7919) % 10007,
        it: right,
        note: 5,
      }));
    const field = `${name}.it`;

    test("every container refuses a wrong value, and stays as it was", () => {
      for (const [kind, write] of Object.entries(WRITES)) {
        for (const size of [0, 100]) {
          const container = new code[name + kind]();
          for (const row of rows(size)) write(container, row);
          const before = [...container];
          for (const it of wrongs) {
            expectRefusal(() => write(container, { id: 1e6, it }), field);
            expectRefusal(() => container.has({ id: 0, it }), field);
            if (container.getByFields)
              expectRefusal(() => container.getByFields(0, it), field);
            if (container.range)
              expectRefusal(
                () => container.range({ lt: { id: 0, it } }),
                field,
              );
          }
          expect([...container]).toEqual(before);
        }
      }
    });

    test.each([0, 1, 40, 3000])(
      "a sort refuses one after %i right rows",
      (size) => {
        for (const it of wrongs) {
          for (const good of [rows(size), code[`sort${name}`](rows(size))]) {
            const array = [...good, { id: 1e6, it }];
            expectRefusal(() => code[`sort${name}`](array), field);
            expect(good.every((row, i) => row === array[i])).toBe(true);
          }
        }
      },
    );

    test("encoders and the array algorithms refuse one", () => {
      for (const it of wrongs) {
        const row = { id: 1, it };
        const order = code[`${name}Order`];
        expectRefusal(() => order.unique([row]), field);
        expectRefusal(() => order.merge([], [row]), field);
        expectRefusal(() => order.topK([row], 1), field);
        if (right === Math) continue;
        const target = new Uint8Array(64);
        expectRefusal(() => code[`encode${name}Key`](row), field);
        expectRefusal(() => code[`encode${name}KeyInto`](row, target), field);
        expect(target).toEqual(new Uint8Array(64));
        if (it != null)
          expectRefusal(() => code[`range${name}Key`](row), field);
      }
    });
  },
);

test("the error says what was expected and what came", () => {
  const message = (type, it) => {
    try {
      code[`sortT${CASES.findIndex(([each]) => each === type)}`]([
        { id: 1, it },
      ]);
    } catch (error) {
      return error.message.replace(/^T\d+/, "T");
    }
  };
  expect(message("string", 5)).toBe(
    "T.it: expected a string, got the number 5.",
  );
  expect(message("int", undefined)).toBe(
    "T.it: expected a number, got undefined.",
  );
  expect(message("set<int>", [])).toBe("T.it: expected a Set, got an Array.");
  expect(message("date", "2020-01-01")).toMatch(
    /^T\.it: expected a Date, got the string "2020-01-01"\..* instant\.$/,
  );
  expect(message("bigint", "1".repeat(1e5))).toMatch(/"1{40}…"\..* decimal\.$/);
});

test("a wrong value is found in variants, along paths, and in what a via gives", () => {
  const row = { id: 1, shapes: [], price: { cents: 1 } };
  for (const [change, field] of [
    [{ shapes: [{ kind: "dot", n: "1" }] }, "Dot.n"],
    [{ dot: {} }, "Deep.dot.n"],
    [{ dot: '{"n":1}' }, "Deep.dot"],
    [{ price: { cents: "1" } }, "Deep.price through `cents`"],
  ]) {
    const wrong = { ...row, ...change };
    expectRefusal(() => code.sortDeep([wrong]), field);
    expectRefusal(() => code.encodeDeepKey(wrong), field);
    expectRefusal(() => new code.DeepHashMap([[wrong, 0]]), field);
  }
  expect(code.sortDeep([row, { ...row, dot: null }])).toHaveLength(2);
  expectRefusal(
    () => code.sortDeep([row, null]),
    "Deep: expected an object, got null",
  );
  expectRefusal(() => new code.DeepSortedMap().prefix({ id: "1" }), "Deep.id");
});

test("a queue and a table check the fields of their other orders, and keep the old record", () => {
  const job = { id: 1, due: new Date(0) };
  const [queue, table] = [
    new code.JobByDuePriorityQueue([job]),
    new code.JobTable([job]),
  ];
  for (const id of [1, 2]) {
    expectRefusal(() => queue.push({ id, due: "2020" }), "Job.due");
    expectRefusal(() => table.upsert({ id, due: "2020" }), "Job.due");
  }
  expect([...queue, ...table, ...table.byDue]).toEqual([job, job, job]);
});

test("a look-up never takes a wrong value for a stored one", () => {
  const names = new code.NameSortedSet([{ name: "" }]);
  expectRefusal(() => names.delete({ name: 5 }), "Name.name");
  expect(names.size).toBe(1);
});

test.each([
  ["date", "new Date(5)"],
  ["bytes", "Uint8Array.of(1)"],
  ["int[]", "[1, 2]"],
  ["set<int>", "new Set([1])"],
  ["map<string, int>", "new Map([['a', 1]])"],
  [
    "date",
    "new (class extends Date { get [Symbol.toStringTag]() { return 'Day'; } })(5)",
  ],
  ["bytes", "new (class extends Uint8Array {})([1])"],
  ["int[]", "(class extends Array {}).of(1, 2)"],
])("a %s from another realm is valid: %s", (type, source) => {
  const i = CASES.findIndex(([each]) => each === type);
  const foreign = runInNewContext(`({ id: 1, it: ${source} })`);
  const native = { id: 1, it: CASES[i][1] };
  expect(new code[`T${i}HashSet`]([foreign, native]).size).toBe(1);
  expect(new code[`T${i}SortedSet`]([foreign, native]).size).toBe(1);
  expect(code[`encodeT${i}Key`](foreign)).toEqual(
    code[`encodeT${i}Key`](native),
  );
});

test.each([3, 500])(
  "undefined and holes go last among %i rows, as in the built-in sort",
  (length) => {
    const make = () => {
      const array = Array.from({ length }, (_, i) => ({
        name: String((i * 7) % 100),
      }));
      array.unshift(undefined);
      array[length + 3] = { name: "" };
      return array;
    };
    const array = make();
    expect(code.sortName(array)).toBe(array);
    expect(array).toStrictEqual(make().sort(code.compareName));
    expect(code.toSortedName(make())).toStrictEqual(
      make().toSorted(code.compareName),
    );
  },
);

test("toSorted takes any iterable and leaves it alone, and sort takes only an array", () => {
  const [a, b] = [{ name: "a" }, { name: "B" }];
  const array = Object.freeze([b, a]);
  expect(code.toSortedName(array)).toEqual([a, b]);
  expect(code.toSortedName(new Set(array))).toEqual([a, b]);
  expectRefusal(
    () => code.sortName(new Set(array)),
    "expected an array, got a Set",
  );
});
