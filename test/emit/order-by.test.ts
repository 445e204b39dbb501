import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { build, type Exports } from "../support/build.js";

let orderBy: Exports;
beforeAll(async () => {
  const code = await build(`
collations: { backwards: { alphabet: cba }, my order: { alphabet: bca } }
types:
  Row:
    fields: { name: string, pay: int?, "pay, net": int, tag: string, blob: unknown }
    key: [name collate nocase]
    emit: [orderBy]`);
  orderBy = code.orderRowBy;
});

const ROWS = [
  { name: "d", pay: 1, "pay, net": 1, tag: "a10" },
  { name: "C", pay: null, "pay, net": 2, tag: "a9" },
  { name: "b", pay: 2, "pay, net": 3, tag: "c" },
  { name: "A", pay: 1, "pay, net": 4, tag: "b" },
];

function names(terms: unknown) {
  return ROWS.toSorted(orderBy(terms))
    .map(({ name }) => name)
    .join("");
}

test.each([
  ["", "AbCd"],
  ["pay", "AdbC"],
  ["pay desc", "bAdC"],
  ["  pay NULLS First DESC ,name desc ", "CbdA"],
  ["pay, net", "dCbA"],
  ["name desc", "dCbA"],
  ["name collate codeunit", "ACbd"],
  ["tag collate Natural", "CdAb"],
  ["tag collate backwards", "bAdC"],
  ["tag collate my order", "AbdC"],
  ["tag collate my order desc, name", "CdbA"],
  [{ field: "pay", direction: "desc", nulls: "first" }, "CbAd"],
  [[{ field: "pay" }, "name desc"], "dAbC"],
  [[], "AbCd"],
])("%j gives %s", (terms, expected) => {
  expect(names(terms)).toBe(expected);
});

test.each([
  ["salary", '"salary" is not a field'],
  ["blob", '"blob" is not a field'],
  ["__proto__", '"__proto__" is not a field'],
  ["constructor.name", '"constructor.name" is not a field'],
  ["name,", "a term is empty"],
  ["name down", 'expected asc, desc, nulls or collate after name, not "down"'],
  ["name asc desc", "name is given its direction twice"],
  ["pay nulls", 'a word must follow "nulls"'],
  ["pay nulls middle", 'nulls go first or last, not "middle"'],
  ["pay collate nocase", "pay takes no collation"],
  [{ field: "pay", dir: "desc" }, 'a term has no property "dir"'],
  [
    { field: "pay", direction: -1 },
    "the direction is asc or desc, not a value of type number",
  ],
  [[null], "null is not a term"],
])("%j is refused", (terms, problem) => {
  expect(() => orderBy(terms)).toThrow(
    new TypeError(
      `Cannot order Row: ${problem}. The fields are name, pay, pay, net, tag.`,
    ),
  );
});

test("a term that is repeated without end is used once", () => {
  expect(names(Array(50_000).fill("pay desc").join(","))).toBe("bAdC");
});

test("any text gives a lawful comparator or the usual error", () => {
  const pieces = [
    "name",
    "pay",
    "tag",
    "desc",
    "asc",
    "nulls",
    "first",
    "collate",
    "nocase",
    ",",
    "\n",
  ];
  const text = fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
      ),
      { maxLength: 5 },
    )
    .map((words) => words.join(" "));
  const outcomes = new Set();
  fc.assert(
    fc.property(text, (terms) => {
      let compare;
      try {
        compare = orderBy(terms);
      } catch (error) {
        outcomes.add("refused");
        expect(String(error)).toMatch(
          /^TypeError: Cannot order Row: .*The fields are/s,
        );
        return;
      }
      outcomes.add("accepted");
      expect(Math.abs(compare(ROWS[0], ROWS[3]))).toBe(1);
      expect(compare(ROWS[0], ROWS[3])).toBe(-compare(ROWS[3], ROWS[0]));
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(outcomes.size).toBe(2);
});

test.each([
  "",
  "pay desc",
  "pay nulls first, tag collate natural desc",
  "tag collate backwards, pay, net",
  "name desc collate instant",
])("the sort of %j is that of its comparator", (terms) => {
  const order = orderBy(terms);
  const { sort } = order;
  for (const length of [0, 5, 70, 3000]) {
    const rows = Array.from({ length }, (_, i) => ({
      name: `${"aAbB"[i % 4]}${(i * 7) % 50}`,
      pay: [null, i % 9, NaN, -i][(i * 5) % 4],
      "pay, net": i % 3,
      tag: `${"abc"[i % 3]}${(i * 13) % 20}`,
    }));
    const input = [undefined, ...rows];
    const expected = input.toSorted(order);
    expect(sort(input)).toBe(input);
    expect(input.every((row, i) => row === expected[i])).toBe(true);
  }
});

test("its sort refuses a wrong value in a chosen field, and in the key", () => {
  const { sort } = orderBy("pay");
  expect(() => sort([{ ...ROWS[0], pay: "1" }])).toThrow(
    "Row.pay: expected a number",
  );
  expect(() => sort([{ ...ROWS[0], name: 1 }])).toThrow(
    "Row.name: expected a string",
  );
});

test("its sort calls a via function once for each row", async () => {
  const { orderTBy } = await build({
    "schema.yaml": `types: { T: { fields: { n: int, box: identity }, key: [{ field: box, via: { function: ./via.ts#open, type: int } }], emit: [orderBy] } }`,
    "via.ts":
      "export const open = (box: object): number => (box as () => number)();",
  });
  let calls = 0;
  const rows = Array.from({ length: 500 }, (_, i) => ({
    n: i % 2,
    box: () => (calls++, -i),
  }));
  expect([orderTBy("n, box").sort([...rows])[0], calls]).toEqual([
    rows[498],
    500,
  ]);
});
