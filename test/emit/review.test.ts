/** What a reviewer has to read. */
import { diffLines } from "diff";
import { format } from "prettier";
import { expect, test } from "vitest";
import { withGenerated } from "../support/build.js";

function formatted(direction: string) {
  const schema = `
types:
  Employee:
    fields: { dept: string, hiredAt: date, id: int }
    key: [dept collate nocase, hiredAt ${direction}, id]`;
  return withGenerated(
    schema,
    ({ files }) =>
      Promise.all(
        ["schema.ts", "schema.tuned.ts", "schema.test.ts"].map((name) =>
          format(files.get(name) ?? "", { parser: "typescript" }),
        ),
      ),
    { tests: "vitest" },
  );
}

test("a three-field type is a short file that leads with its types and functions", async () => {
  const [code = ""] = await formatted("desc");
  expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(150);
  const declared = Array.from(
    code.matchAll(
      /^(?:export )?(?:interface|type|function|const|class) (\w+)/gm,
    ),
    ([, name]) => name,
  );
  expect(declared.slice(0, 5)).toEqual([
    "Employee",
    "EmployeeKey",
    "compareEmployee",
    "equalsEmployee",
    "hashEmployee",
  ]);
});

test("changing one direction changes a few lines", async () => {
  const [before, after] = await Promise.all([
    formatted("asc"),
    formatted("desc"),
  ]);
  const added = after.map((text, i) =>
    diffLines(before[i] ?? "", text)
      .filter((change) => change.added)
      .reduce((sum, { count }) => sum + count, 0),
  );
  const [inPublic, inTuned, inTests] = added;
  expect({ inPublic, inTests }).toEqual({ inPublic: 2, inTests: 1 });
  expect(inTuned).toBeLessThanOrEqual(10);
});
