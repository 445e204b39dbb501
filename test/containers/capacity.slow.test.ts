import { inspect } from "node:util";
import { expect, test } from "vitest";
import { build } from "../support/build.js";

test("a container prints, and deleteIf works, past the capacity of a native Set", async () => {
  const { IdHashSet } = await build(
    "types: { Id: { fields: { n: int }, emit: [hashSet] } }",
  );
  const size = 2 ** 24 + 2;
  const set = new IdHashSet();
  for (let n = 0; n < size; n++) set.add({ n });
  expect(inspect(set)).toContain(`${size - 100} more items`);
  expect(set.deleteIf(({ n }) => n !== 7)).toBe(size - 1);
  expect([...set]).toEqual([{ n: 7 }]);
});
