import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { verify } from "../../src/verify/index.js";
import { KEYGEN } from "../cli/project.js";
import { project } from "./fixture.js";

const BY_XY = "(a, b) => a.x - b.x || a.y - b.y";
const REVERSED = "reversed.cjs --schema schema.yaml --type Point";

const cwd = project({
  "tsconfig.json":
    '{ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
  "lib/sign.ts": "export const sign = (n: number): number => Math.sign(n);",
  "typed.ts": `
    import { sign } from "@lib/sign";
    import { sign as same } from "./lib/sign.js";
    enum Way { Up = 1 }
    interface Point { x: number; y: number }
    export const byXY = (a: Point, b: Point) => Way.Up * (sign(a.x - b.x) || same(a.y - b.y));
    export const anyLess = (a: Point, b: Point) => a.x < b.x || a.y < b.y;
    export const order = { way: 1, compare(a: Point, b: Point) { return this.way * byXY(a, b); } };
    export const count = 3;`,
  "common.cjs": `module.exports = ${BY_XY};`,
  "reversed.cjs": "module.exports = (a, b) => b.x - a.x || b.y - a.y;",
  "named.cjs": `exports.byXY = ${BY_XY};`,
  "module.mjs": `await 0; setInterval(() => {}, 1000); export default ${BY_XY};`,
  "broken.ts": "throw new Error('no database');",
  "bad.yaml": "types: { A: { fields: { x: strng } } }",
  "bound.yaml": `
types:
  Row: { from: ./row.ts#Row, key: [a, b, { field: c, via: { function: ./row.ts#size, type: int } }] }`,
  "row.ts": `
    export interface Row { a?: string; b: string | null; c: string }
    export const size = (text: string): number => text.length;
    const cmp = <T>(x: T, y: T) => (x < y ? -1 : x > y ? 1 : 0);
    export const compare = (x: Row, y: Row) =>
      cmp(x.a === undefined, y.a === undefined) || cmp(x.a, y.a) ||
      cmp(x.b === null, y.b === null) || cmp(x.b, y.b) || size(x.c) - size(y.c);`,
});

const defaults = { schema: "schema.yaml", type: "Point", sameOrder: true, cwd };

describe("loading", () => {
  it.each([
    "typed.ts#byXY",
    "typed.ts#order.compare",
    "common.cjs",
    "named.cjs#byXY",
  ])("finds %s", async (comparator) => {
    expect((await verify({ ...defaults, comparator })).passed).toBe(true);
  });

  it("gives a bound type only the missing values that it admits, and calls via", async () => {
    const options = {
      comparator: "row.ts#compare",
      schema: "bound.yaml",
      type: "Row",
    };
    expect((await verify({ ...defaults, ...options })).report).toContain(
      "It agrees",
    );
  });

  it.each([
    [{ comparator: "absent.ts#f" }, /There is no file .*absent\.ts/],
    [
      { comparator: "typed.ts#byXy" },
      /does not export "byXy"\. Did you mean "byXY"/,
    ],
    [{ comparator: "typed.ts" }, /does not export "default"/],
    [{ comparator: "typed.ts#count" }, /count is not a function/],
    [{ comparator: "broken.ts#f" }, /Could not load .*no database/],
    [{ hash: "nothing" }, /does not export "nothing"/],
    [{ type: "Pont" }, /Did you mean "Point"/],
  ])("explains the mistake in %j", async (options, message) => {
    const run = verify({
      ...defaults,
      comparator: "typed.ts#byXY",
      ...options,
    });
    await expect(run).rejects.toThrow(message);
  });
});

describe("keygen verify", () => {
  it.each([
    ["module.mjs --schema schema.yaml --type Point", 0, "is lawful"],
    [
      "typed.ts#anyLess --less --schema schema.yaml --type Point",
      1,
      "Broken law (asymmetry)",
    ],
    ["typed.ts#byXY --schema bad.yaml --type A", 2, "bad.yaml:1:"],
    [
      "typed.ts#count --schema schema.yaml --type Point",
      2,
      "is not a function",
    ],
    ["typed.ts#byXY --type Point", 2, "schema"],
    ["typed.ts#byXY --type Point --no-schema", 2, "only come before a switch"],
    [`${REVERSED} --same-order=true`, 1, "does not agree"],
    [`${REVERSED} --same-order=false`, 0, "does not agree"],
    [`${REVERSED} --same-order=1`, 2, '--same-order cannot be "1"'],
    [`${REVERSED} --sameOrder=yes`, 2, '--sameOrder cannot be "yes"'],
    [`${REVERSED} --finite=`, 2, '--finite cannot be ""'],
    [`${REVERSED} -- --same-order`, 2, "nothing after --"],
  ])("%s exits with %i", (line, code, message) => {
    const args = [...KEYGEN, "verify", ...line.split(" ")];
    const run = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    expect(code === 2 ? run.stderr : run.stdout).toContain(message);
    expect(run.stderr).not.toMatch(/^\s+at /m);
    expect(run.status).toBe(code);
  });
});
