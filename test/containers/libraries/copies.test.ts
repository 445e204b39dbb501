/** Code that copies and compares objects by their properties. */
import { serialize } from "node:v8";
import { printDiffOrStringify } from "@vitest/utils/diff";
import { buildSync } from "esbuild";
import lodash from "lodash";
import { describe, expect, test } from "vitest";
import { withGenerated } from "../../support/build.js";
import { viewOf } from "../support/family.js";
import { Item, item } from "../support/items.js";
import { expectHolds, KINDS, three } from "./support.js";

describe.each(KINDS)("a $name", ({ create, add }) => {
  test("is compared by its contents in lodash", () => {
    const of = (...path: number[]) => create([item(1, { path })]);
    expect(lodash.isEqual({ a: of(1, 2) }, { a: of(1, 2) })).toBe(true);
    expect(lodash.isEqual(create(three()), create(three().reverse()))).toBe(
      true,
    );
    expect(lodash.isEqual(of(1, 2), of(2, 1))).toBe(false);
    expect(lodash.isEqual(of(1), create())).toBe(false);
  });

  test("stays whole in lodash's merge", () => {
    const container = create(three());
    const merged = lodash.merge(
      { container: create([item(7)]) },
      { container },
    );
    expectHolds(merged.container, [1, 2, 3]);
  });

  test("refuses lodash's copies, and names the way", () => {
    const container = create(three());
    const refusal = /^This \w+ cannot be copied.*cloneDeepWith/;
    expect(() => lodash.clone(container).size).toThrow(refusal);
    expect(() => add(lodash.clone(container), item(4))).toThrow(TypeError);
    expect(() => lodash.cloneDeep(container)).toThrow(refusal);
    expect(() => lodash.cloneDeep({ in: [container] })).toThrow(refusal);
    expectHolds(container, [1, 2, 3]);
  });

  test("refuses structuredClone, and goes through it as an array", () => {
    const container = create(three());
    const refusal = /KeygenContainer.* could not be cloned/;
    expect(() => structuredClone({ container })).toThrow(refusal);
    expect(() => serialize(container)).toThrow(refusal);
    const copy = new container.constructor(structuredClone(container.toJSON()));
    expectHolds(copy, [1, 2, 3]);
  });

  test("is compared by today's contents after a deep freeze", () => {
    const container = Object.freeze(create([item(1)]));
    Object.values(container).forEach(Object.freeze);
    add(container, item(2));
    expect(lodash.isEqual(container, create([item(1), item(2)]))).toBe(true);
    expect(lodash.isEqual(container, create([item(1)]))).toBe(false);
  });

  test("shows its contents in the diff of a failed test", () => {
    const diff = printDiffOrStringify(create([item(1)]), create([item(2)]));
    expect(diff).toMatch(/- +"code": "c2",[^]*\+ +"code": "c1",/);
    expect(diff).not.toContain("$contents");
  });
});

test("a table's view refuses copies too", () => {
  const view = viewOf(new Item.Table(three()), "byScore");
  expect(() => lodash.cloneDeep(view)).toThrow("cannot be copied");
  expect(() => structuredClone(view)).toThrow("could not be cloned");
});

test("all this holds where class fields are compiled to assignments", () =>
  withGenerated("types: { P: { fields: { x: int } } }", ({ dir }) => {
    const { outputFiles } = buildSync({
      entryPoints: [`${dir}/generated/schema.ts`],
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      target: "es2020",
      format: "cjs",
      bundle: true,
      write: false,
    });
    const module = { exports: {} };
    new Function("module", outputFiles[0].text)(module);
    const of = (x: number) => new module.exports.PHashSet([{ x }]);
    expect(lodash.isEqual(of(1), of(1))).toBe(true);
    expect(lodash.isEqual(of(1), of(2))).toBe(false);
    expect(() => lodash.cloneDeep(of(1))).toThrow("cannot be copied");
    expect(() => structuredClone(of(1))).toThrow("could not be cloned");
  }));
