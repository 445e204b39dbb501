import { afterEach, expect, test, vi } from "vitest";
import { load } from "./support.js";

afterEach(() => {
  vi.unstubAllEnvs();
});

async function valueOf(type: string, written: string): Promise<unknown> {
  const model = await load(`
enums: { Code: [1, "1", two] }
unions: { Shape: { tag: kind, variants: { dot: Point } } }
types:
  Point: { fields: { x: int, __proto__: int } }
  Row:
    fields: { id: int, value: "${type}" }
    key: [id]
    examples: [{ equal: [{ value: ${written} }, {}] }]`);
  return model.record("Row").key.examples[0]?.values[0]?.value;
}

test.each<[string, string, unknown]>([
  ["string", "007", "007"],
  ["string", "null", "null"],
  ["string?", "null", null],
  ["string?", '"null"', "null"],
  [
    "number[]",
    "[-0, 1e3, .nan, NaN, -.inf, Infinity, 0x10]",
    [-0, 1000, NaN, NaN, -Infinity, Infinity, 16],
  ],
  [
    "bigint[]",
    '[9007199254740993, "-18446744073709551617"]',
    [2n ** 53n + 1n, -(2n ** 64n) - 1n],
  ],
  ["boolean", "False", false],
  [
    "bytes[]",
    '[0010, "", 0xFF, 1e10]',
    [[0, 16], [], [255], [30, 16]].map((b) => Uint8Array.from(b)),
  ],
  ["Code[]", '[1, "1", two]', [1, "1", "two"]],
  ["tuple<int, string?>", "[1, ~]", [1, null]],
  ["set<int>", "[2, 1]", new Set([2, 1])],
  ["map<int, string>", "{ 1: a }", new Map([[1, "a"]])],
  ["map<Point, int>", "[[{ x: 1 }, 2]]", new Map([[{ x: 1 }, 2]])],
  ["Shape", "{ x: 1, kind: dot }", { kind: "dot", x: 1 }],
  ["Point", "{ __proto__: 1 }", JSON.parse('{ "__proto__": 1 }')],
  ["unknown", '{ a: [1, "1", true, ~] }', { a: [1, "1", true, null] }],
])("%s written as %s", async (type, written, value) => {
  expect(await valueOf(type, written)).toEqual(value);
});

test.each([
  ["2024-02-29", Date.UTC(2024, 1, 29)],
  ["2024-02-29T12:30", Date.UTC(2024, 1, 29, 12, 30)],
  ["2024-02-29 12:30:01.5", Date.UTC(2024, 1, 29, 12, 30, 1, 500)],
  ["2024-02-29T12:30:00+02:00", Date.UTC(2024, 1, 29, 10, 30)],
  ["2024-02-29t12:30:00-0230", Date.UTC(2024, 1, 29, 15)],
  ["+275760-09-13", 8.64e15],
  ["invalid", NaN],
])("the date %s is the same in every time zone", async (written, time) => {
  vi.stubEnv("TZ", "Pacific/Kiritimati");
  expect(await valueOf("date", written)).toEqual(new Date(time));
});

test("an optional field that only some records give is missing from the rest", async () => {
  const model = await load(`
types:
  Row:
    fields: { id: int, a: int?, b: int? }
    orderings:
      byA: { by: [a], examples: [{ sorted: [{ a: 1 }, {}] }] }`);
  const [example] = model.record("Row").orderings[0]?.examples ?? [];
  expect(example?.claim).toBe("sorted");
  expect(example?.values.map(Object.entries)).toEqual([
    [["a", 1]],
    [["a", undefined]],
  ]);
});
