import { expect, test } from "vitest";
import { z } from "zod";
import { conform } from "../../src/schema/conform.js";
import { Problems } from "../../src/schema/problems.js";
import { TreeBuilder } from "../../src/schema/tree.js";
import { parseYaml } from "../../src/schema/yaml.js";

function check(shape, text) {
  const problems = new Problems();
  const tree = parseYaml(new TreeBuilder("/a.yaml", text, problems));
  const result = conform(tree, z.strictObject(shape), problems);
  try {
    problems.throwIfAny();
    return { result, errors: [] };
  } catch ({ diagnostics }) {
    const errors = diagnostics.map(
      ({ place, message }) => `${place.line}:${place.column} ${message}`,
    );
    return { result, errors };
  }
}

const text = z.string();
const range = z
  .strictObject({ low: z.number(), high: z.number() })
  .refine(({ low, high }) => low <= high, { error: "no", path: ["high"] });

// prettier-ignore
test.each([
  ["text", text.min(2, "no"), "ab", "a", "1:4"],
  ["a number", z.number().max(9, "no"), "9", "10", "1:4"],
  ["a keyword", z.enum(["on", "off"]).refine((v) => v === "on", "no"), "ON", "OFF", "1:4"],
  ["a list", z.array(text).min(1, "no"), "[a]", "[]", "1:4"],
  ["an item", z.array(text.min(2, "no")), "[ab]", "[ab, c]", "1:9"],
  ["a list, about an item", z.array(text).refine((v) => v[0] !== v[1], { error: "no", path: [1] }), "[a, b]", "[a, a]", "1:8"],
  ["an object", range, "{ low: 2, high: 10 }", "{ low: 2, HIGH: 1 }", "1:20"],
  ["names", z.record(text, text).refine((v) => "id" in v, "no"), "{ id: a }", "{ b: a }", "1:4"],
  ["a name", z.record(text.min(2, "no"), text), "{ id: a }", "{ id: a, b: a }", "1:13"],
  ["the value of __proto__", z.record(text, text.min(2, "no")), "{ __proto__: ab }", "{ __proto__: a }", "1:17"],
  ["an optional", text.optional().refine((v) => v !== "b", "no"), "a", "b", "1:4"],
  ["a union", z.union([text, z.array(text)]).refine((v) => v.length > 1, "no"), "[a, b]", "[a]", "1:4"],
  ["an option of a union", z.union([text, range]), "a", "{ low: 2, high: 1 }", "1:20"],
  ["unknown", z.unknown().refine((v) => v.a[0] === "b", "no"), "{ a: [b] }", "{ a: [c] }", "1:4"],
])("a check on %s is honoured, and placed", (_, x, good, bad, place) => {
  expect(check({ x }, `x: ${good}`).errors).toEqual([]);
  expect(check({ x }, `x: ${bad}`).errors).toEqual([`${place} no`]);
});

test("a part that fails a check is lost, and the rest is still read", () => {
  const { result, errors } = check(
    { a: z.array(text).min(1, "no").optional(), b: z.boolean() },
    "a: []\nb: TRUE",
  );
  expect(errors).toEqual(["1:4 no"]);
  expect(result).toMatchObject({ lost: ["a"], b: { value: true } });
});

test("a refinement is not shown a value with a refused part", () => {
  const x = z.array(z.boolean()).min(2, "no");
  expect(check({ x }, "x: [true, maybe]").errors).toEqual([
    '1:11 expected true or false, found "maybe"',
  ]);
});

test.each([
  text.default("a"),
  text.transform((v) => v.length),
  z.union([z.strictObject({ a: text }), z.strictObject({ b: text })]),
])("a shape that cannot be honoured is not ignored (%#)", (x) => {
  expect(() => check({ x }, "x: a")).toThrow("cannot read a zod");
});
