/** Results worked out by hand, where the generated tests would only agree with their oracle. */
import { beforeAll, describe, expect, test } from "vitest";
import { problemsOf } from "../model/support.js";
import { build, type Exports } from "../support/build.js";
import { BARE, COMPUTED, WITH_PARAMS } from "./schemas.js";

describe("bare values", () => {
  let code: Exports;
  beforeAll(async () => {
    code = await build(BARE);
  });

  test.each([10, 100, 5000])(
    "%i numbers sort stably, with NaN last",
    (length) => {
      const numbers = Array.from(
        { length },
        (_, i) => [NaN, 0, -0, Math.sin(i), -Infinity, i][(i * 7) % 6],
      );
      expect(code.toSortedScore(numbers)).toEqual(
        numbers.toSorted(code.compareScore),
      );
      expect(code.toSortedScore(numbers).at(-1)).toBeNaN();
    },
  );

  test("containers hold the values themselves, falsy ones too", () => {
    expect([...new code.FileNameSortedSet(["a10", "", "a2", "a10"])]).toEqual([
      "",
      "a2",
      "a10",
    ]);
    const scores = new code.ScoreHashMap([
      [0, "zero"],
      [NaN, "none"],
    ]);
    expect([scores.get(-0), scores.get(NaN), scores.getByFields(0)]).toEqual([
      "zero",
      "none",
      "zero",
    ]);
    expect(
      new code.FlagSortedMap([
        [true, 1],
        [false, 0],
      ]).first(),
    ).toEqual([false, 0]);
  });

  test("a wrong value is refused by name", () => {
    expect(() => code.sortScore([1, "2"])).toThrow(/^Score: .*number.*"2"/);
    expect(() => new code.FileNameHashSet([1])).toThrow(/^FileName: .*string/);
    expect(() => code.encodeTallyKey(["a", "1"])).toThrow(/^Tally\.1: /);
  });

  test("byte keys decode to the value, and a tuple has prefixes", () => {
    expect(code.decodeTallyKey(code.encodeTallyKey(["a", 2]))).toEqual([
      "a",
      2,
    ]);
    const tallies = new code.TallySortedSet([
      ["b", 1],
      ["c", 2],
      ["a", 1],
    ]);
    expect([...tallies.prefix({ 1: 1 })]).toEqual([
      ["a", 1],
      ["b", 1],
    ]);
  });

  test("a path enters what a union's variants share", () => {
    const file = (shape) => ({ name: "", level: "low", tally: ["", 0], shape });
    const shapes = [
      { kind: "box", name: "a", w: 1 },
      { kind: "dot", name: "a" },
      { kind: "box", name: "b", w: 0 },
      null,
    ];
    expect(code.toSortedFileByShape(shapes.toReversed().map(file))).toEqual(
      shapes.map(file),
    );
  });
});

describe("computed terms", () => {
  let code: Exports;
  beforeAll(async () => {
    code = await build(COMPUTED);
  });
  const task = (fields, id = 0) => ({
    id,
    title: "",
    state: "open",
    made: new Date(0),
    counts: new Map(),
    ...fields,
  });
  const expectOrder = (name, rows) => {
    const tasks = rows.map((row, i) => task(row, -i));
    expect(code[`toSortedTask${name}`](tasks.toReversed())).toEqual(tasks);
  };

  test("desc puts pinned values last, and leaves missing ones where they are", () =>
    expectOrder("ByState", [
      { state: "done" },
      {},
      { phase: "done" },
      { phase: "open" },
      { phase: "urgent" },
      { state: "urgent" },
    ]));

  test("a set's length counts distinct elements", () => {
    const tags = (...names) => ({
      tags: new Set(names.map((name) => ({ name, note: "" }))),
    });
    expectOrder("BySizes", [tags("a", "b"), tags("a", "A", "a"), tags(), {}]);
  });

  test("nullif matches -0 with 0", () =>
    expectOrder("ByOthers", [
      { rank: -0, big: 6n },
      { rank: null },
      { rank: 0, big: 8n },
      { rank: -1 },
    ]));

  test("orderBy takes an expression that the schema uses", () => {
    expect(
      code.orderTaskBy("length(title) desc")(
        task({ title: "b" }),
        task({ title: "aa" }),
      ),
    ).toBe(1);
  });

  test("pinned bytes decode, and other pins are another fingerprint", async () => {
    const key = { state: "done", phase: "urgent", id: 1 };
    expect(code.decodeTaskByStateKey(code.encodeTaskByStateKey(key))).toEqual(
      key,
    );
    const terms = [
      "a",
      "{ field: a, pin: [x] }",
      "{ field: a, pin: [y] }",
      "length(a)",
      "\"nullif(a, 'x')\"",
      "\"nullif(a, 'y')\"",
      "a collate decimal",
      "a collate instant",
    ];
    const all = await build(
      `types:\n${terms.map((term, i) => `  T${i}: { fields: { a: string }, key: [${term}], emit: [bytes] }`).join("\n")}`,
    );
    expect(new Set(terms.map((_, i) => all[`T${i}KeyFingerprint`])).size).toBe(
      terms.length,
    );
  });
});

describe("params", () => {
  let code: Exports;
  beforeAll(async () => {
    code = await build(WITH_PARAMS);
  });

  test("the ordering exports one function, and the table has no view", () => {
    expect(
      Object.keys(code).filter((name) => name.includes("ByTitle")),
    ).toEqual(["createPlaceByTitle"]);
    expect("byTitle" in new code.PlaceTable()).toBe(false);
  });

  test("a locale is read once, and a missing one is the host's", () => {
    const params = { locale: "sv" };
    const { sort } = code.createNameForUser(params);
    params.locale = "en";
    const names = Array.from({ length: 500 }, (_, i) => `${"zåa"[i % 3]}${i}`);
    const options = { sensitivity: "base", numeric: true } as const;
    expect(sort([...names])).toEqual(
      names.toSorted(new Intl.Collator("sv", options).compare),
    );
    expect(code.createNameForUser().sort([...names])).toEqual(
      names.toSorted(new Intl.Collator(undefined, options).compare),
    );
  });

  test("wrong params are refused at once", () => {
    expect(() => code.createPlaceByDistance({ x: "1", y: 0 })).toThrow(
      /params\.x: .*number/,
    );
    expect(() => code.createPlaceByTitle({ locale: "en_US" })).toThrow(
      new RangeError(
        'Cannot order text by the locale "en_US": it is not a language tag, such as "en-US".',
      ),
    );
  });
});

test.each([1, 2, 30, 3000])(
  "a sort of %i rows calls each function and method once for each",
  async (length) => {
    const code = await counted();
    const calls = { count: 0 };
    const inner = (i) => ({
      calls,
      n: (i * 7919) % 5,
      size: () => (calls.count++, i % 2),
    });
    const rows = () =>
      Array.from({ length }, (_, i) => ({
        inner: inner(i),
        spare: inner(i + 1),
      }));
    const callsOf = (sort) => {
      calls.count = 0;
      sort(rows());
      return calls.count;
    };
    expect([
      callsOf(code.sortOuter),
      callsOf(code.createOuterByOffset({ by: 1 }).sort),
    ]).toEqual([4 * length, 5 * length]);
  },
);

let built: Promise<Exports> | undefined;
const counted = () =>
  (built ??= build({
    "schema.yaml": `types:
  Inner:
    from: ./via.ts#Inner
    key: [{ field: this, via: { function: ./via.ts#read, type: int } }, { field: this, via: { method: size, type: int } }]
  Outer:
    fields: { inner: Inner, spare: Inner? }
    orderings:
      byOffset: { params: { by: int }, by: [{ field: inner, via: { function: ./via.ts#offset, type: int } }] }`,
    "via.ts": `export interface Inner { calls: { count: number }; n: number; size(): number }
export const read = (inner: Inner): number => (inner.calls.count++, inner.n);
export const offset = (inner: Inner, { by }: { by: number }): number => read(inner) + by;`,
  }));

test("a method and a function of the params are checked as tsc would", async () => {
  const problems = await problemsOf({
    "schema.yaml": `types:
  T:
    from: ./via.ts#T
    key: [{ field: price, via: { method: cents, type: string } }, { field: price, via: { method: cnets, type: int } }]
    orderings:
      byA: { params: { by: string }, by: [{ field: id, via: { function: ./via.ts#offset, type: int } }] }
    examples: [{ sorted: [{ price: 1 }, { price: 2 }] }]`,
    "via.ts": `export interface T { id: number; price: { cents(): number } }
export const offset = (id: number, { by }: { by: number }): number => id + by;`,
  });
  expect(problems).toEqual([
    expect.stringMatching(/^4:20: "cents" does not return string/),
    expect.stringMatching(/^4:76: "cnets" cannot be called on "price"/),
    expect.stringMatching(
      /^6:52: "offset" cannot be called with "id" and the params/,
    ),
    expect.stringMatching(
      /^7:36: an example cannot write a value with the method "cents"/,
    ),
  ]);
});

test("toJSON of an invalid date is missing, and must be declared so", async () => {
  const schema = (type) => ({
    "schema.yaml": `types: { At: { of: date, key: [{ field: this, via: { method: toJSON, type: "${type}" } }] } }`,
  });
  expect(await problemsOf(schema("string"))).toEqual([
    '1:62: "toJSON" does not return string',
  ]);
  const code = await build(schema("string?"));
  const [invalid, valid] = [new Date(NaN), new Date(0)];
  expect(code.toSortedAt([invalid, valid])).toEqual([valid, invalid]);
  expect(code.hashAt(invalid)).toBe(code.hashAt(new Date(NaN)));
});
