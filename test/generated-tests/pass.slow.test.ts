import { describe, expect, it } from "vitest";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { runInline } from "./run-inline.js";
import { PROJECTS } from "./schemas.js";

const VITEST = { tests: "vitest" } as const;

describe("the tests of correct code", () => {
  it.each(Object.keys(PROJECTS))("compile and pass: %s", (name) =>
    withGenerated(
      PROJECTS[name],
      (generated) => {
        const { passed, failed, todo } = runInline(generated);
        expect(failed).toEqual({});
        expect(passed.length).toBeGreaterThan(50);
        expect(todo).toEqual(
          name === "from and via"
            ? [
                "SwatchByRoot add examples that differ in owner, to test its via",
              ]
            : [],
        );
        expect(compileErrors(generated)).toEqual([]);
      },
      VITEST,
    ),
  );

  it("compile and pass when types take the names that the tests use", () =>
    withGenerated(
      `types:\n${["Order", "Declared", "Record", "Map", "Date", "Set", "Shape"]
        .map(
          (name) =>
            `  ${name}: { fields: { it: date, order: set<int> }, emit: [order], examples: [equal: [{ it: "2020-01-01", order: [1] }, { it: "2020-01-01", order: [1] }]] }`,
        )
        .join("\n")}`,
      (generated) => {
        expect(runInline(generated, /example/)).toMatchObject({
          failed: {},
          passed: { length: 7 },
        });
        expect(compileErrors(generated)).toEqual([]);
      },
      VITEST,
    ));
});

describe("a test file", () => {
  it("imports only the public module of the generated code, its runner and the package", () =>
    withGenerated(
      "types: { Point: { fields: { x: int }, emit: [sort] } }",
      ({ files }) => {
        const imports = files.get("schema.test.ts")?.matchAll(/ from "(.+)";/g);
        expect(Array.from(imports ?? [], (x) => x[1])).toEqual([
          "keygen-ts/testing",
          "vitest",
          "./schema.js",
        ]);
      },
      VITEST,
    ));

  it("says what to do when a via function accepts no value that it knows", () =>
    withGenerated(
      {
        "schema.yaml": `types:
          T: { fields: { id: string }, key: [{ field: id, via: { function: ./f.ts#f, type: int } }] }`,
        "f.ts":
          "export function f(id: string): number { throw new Error(id); }",
      },
      (generated) => {
        expect(() => runInline(generated)).toThrow(
          /function of id accepts none.*`examples`/,
        );
      },
      VITEST,
    ));
});
