import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/schema/limits.js";
import { SHAPES } from "./huge.js";
import { failure, load } from "./support.js";

describe.each(Object.entries(SHAPES))(
  "%s",
  (_, { files, largest, refusal }) => {
    test("is accepted at the limit", async () => {
      expect((await load(files(largest))).record("A").name).toBe("A");
    });

    test("is refused just past it, once, with a hint", async () => {
      const { diagnostics } = await failure(load(files(largest + 1)));
      expect(diagnostics).toMatchObject([
        { message: expect.stringContaining(refusal), hint: expect.any(String) },
      ]);
    });
  },
);

test.each([
  ["terms", 5000, "has 5,000 terms"],
  ["a chain of records", 10_000, "has 10,000 declarations"],
  ["a chain of records", 2000, "deeper than"],
  ["doubling", 60, "values inside it"],
])("%s is refused at %i", async (name, size, refusal) => {
  await expect(load(SHAPES[name].files(size))).rejects.toThrow(refusal);
});

test("a record that may hold any of many others, as a syntax tree's does, is shallow", async () => {
  const names = Array.from({ length: 500 }, (_, i) => `N${i}`);
  const each = (value) =>
    Object.fromEntries(names.map((name) => [name, value(name)]));
  const schema = {
    unions: { Node: { tag: "kind", variants: each((name) => name) } },
    types: each(() => ({ fields: { children: "Node[]" } })),
  };
  const { modules } = await load({ "schema.json": JSON.stringify(schema) });
  expect(modules[0].records).toHaveLength(500);
});

test.each(["{ fields: { a: nit } }", "{ feilds: { a: int } }"])(
  "a run stops at the limit of mistakes: %s",
  async (type) => {
    const types = Array.from({ length: 500 }, (_, i) => `  T${i}: ${type}`);
    const { diagnostics } = await failure(load(`types:\n${types.join("\n")}`));
    expect(diagnostics).toHaveLength(LIMITS.mistakes);
  },
);
