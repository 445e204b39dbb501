/** The order of a `from` type's literals: shown, warned of, and chosen with `fields`. */
import { describe, expect, test } from "vitest";
import { project } from "../cli/project.js";
import { load, withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { problemsOf } from "./support.js";

const MODEL = `
export enum Size { Big = "big", Small = "small" }
export interface Row {
  id: number;
  level: "high" | "low";
  maybe: "high" | "low" | null;
  size: Size;
  levels: readonly ("high" | "low")[];
  gaps: (string | null)[];
  pair: [1 | 2, string];
  name: string;
  place: { city: string; zip: number };
  shape: { kind: "box"; n: number } | { kind: "dot" };
  cell: \`\${"y" | "x"}\${2 | 1}\`;
  anything: any;
}`;

const files = (fields: string, rest = "key: [id]") => ({
  "model.ts": MODEL,
  "schema.yaml": `enums: { Level: [low, mid, high], Low: [low], Sizes: [small, big] }
unions:
  Shape: { tag: kind, variants: { dot: Dot, box: Box } }
  Dots: { tag: kind, variants: { dot: Dot } }
types:
  Row: { from: ./model.ts#Row, fields: { ${fields} }, ${rest} }
  Name: { of: string, key: [this collate natural], emit: [] }
  Place: { fields: { zip: int }, emit: [] }
  Street: { fields: { street: string }, emit: [] }
  Dot: { emit: [] }
  Box: { fields: { n: int }, emit: [] }`,
});

describe("fields beside from", () => {
  test.each([
    ["level: Level", "low", "high"],
    ["level: string", "high", "low"],
    ["level: Level?", "high", null],
    ["maybe: Level?", "low", "high"],
    ["size: Sizes", "small", "big"],
    ['levels: "Level[]"', ["low"], ["high"]],
    ['pair: "tuple<int, Name>"', [1, "a2"], [1, "a10"]],
    ["name: Name", "a2", "a10"],
    ["place: Place", { city: "b", zip: 1 }, { city: "a", zip: 2 }],
    ["shape: Shape", { kind: "dot" }, { kind: "box", n: 1 }],
    ["id: int", 1.5, 2],
  ])("%s gives that order, in code that compiles", (field, less, more) => {
    const name = field.split(":")[0];
    const rest = `key: [${name}], emit: [sort, bytes, sortedMap]`;
    return withGenerated(files(field, rest), (generated) => {
      const usage = `import { compareRow } from "./generated/schema.js";
        import type { Row } from "./model.js";
        export const compare = (a: Row, b: Row): number => compareRow(a, b);`;
      expect(
        compileErrors(generated, usage, { erasableSyntaxOnly: false }),
      ).toEqual([]);
      expect(
        load(generated).compareRow({ [name]: less }, { [name]: more }),
      ).toBe(-1);
    });
  });

  test.each([
    [
      "level: Low",
      'Low does not admit every value of "level", which can be "high"',
    ],
    ["level: int", 'which can be "high"'],
    ["maybe: Level", "which can be missing"],
    ["name: Level", "which can be any string"],
    ["id: bigint", "which can be any number"],
    ['levels: "Low[]"', 'which can hold "high"'],
    ['gaps: "string[]"', "which can hold a missing value"],
    ['pair: "tuple<int>"', "which can be any tuple"],
    ["place: Street", 'which can lack "street"'],
    ["shape: Dots", 'which can have the kind "box"'],
    ["anything: string", "which can be anything"],
    ["levl: Level", 'Row has no field "levl" to restate'],
  ])("%s is an error", async (field, message) => {
    expect(await problemsOf(files(field))).toEqual([
      expect.stringContaining(message),
    ]);
  });
});

describe("an order that the source does not state", () => {
  const schemaFor = (rest: string) => ({
    "model.ts": MODEL,
    "schemas/a.yaml": `enums: { Cell: [y2, y1, x2, x1] }\ntypes:\n  Row: { from: ../model.ts#Row, ${rest} }`,
  });

  test("is shown in a warning and in the doc comment", async () => {
    const p = project(schemaFor("key: [cell desc, level, shape], emit: []"));
    const { code, stderr } = await p.keygen("--tests=none", "--quiet");
    expect(code).toBe(0);
    expect(stderr.match(/.*warning.*/g)).toEqual([
      'schemas/a.yaml:3:39: warning: no declared order was found for the values of "cell", so they ascend as "x1", "x2", "y1", "y2"',
    ]);
    expect(p.read("generated/a.ts")).toContain(
      [
        ' * `cell` ascends as "x1", "x2", "y1", "y2".',
        ' * `level` ascends as "high", "low".',
        ' * `shape` ascends as "box", "dot".',
      ].join("\n"),
    );
  });

  test.each([
    ["key: [id], emit: []", 0],
    ["key: [cell], fields: { cell: Cell }, emit: []", 0],
    ["key: [id], emit: [orderBy]", 1],
  ])("with %s gives %i warnings", async (rest, count) => {
    const { warnings } = await project(schemaFor(rest)).generate({
      formatter: "none",
    });
    expect(warnings).toHaveLength(count);
  });
});

test("two namesakes that disagree give a warning", async () => {
  const p = project({
    "model.ts": `
      const one = { level: ["low", "high"] } as const, other = { level: ["high", "low"] } as const;
      type RowOf<T> = { [K in keyof T & string]: T[K] extends readonly (infer V)[] ? V : never };
      export type Row = RowOf<typeof one | typeof other>;`,
    "schemas/a.yaml": "types: { Row: { from: ../model.ts#Row, emit: [] } }",
  });
  expect((await p.generate()).warnings).toHaveLength(1);
});
