/** A `via` function is refused exactly where the output would not compile. */
import { expect, test } from "vitest";
import { project } from "../cli/project.js";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { failure, load } from "./support.js";

/** The field's type, the declared result, and the function `f`. */
type Case = [string, string, string];

const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: { lib: ["es2022"], types: [], strict: true, ...options },
  });

const MODEL = `
export class Money { #cents = 0; cents() { return this.#cents; } }
export class Mass { #grams = 0; grams() { return this.#grams; } }
export type Id = string & { brand: "id" };
export interface User { id: Id; pay?: Money; home: { mass: Mass | null } }`;

function filesFor(cases: Case[], options = {}) {
  const types = cases.map(([field, result], i) => {
    const [, path] = /^User\.(.+)/.exec(field) ?? [];
    const source = path ? "from: ./model.ts#User" : `fields: { a: "${field}" }`;
    const via = `{ function: ./f${i}.ts#f, type: "${result}" }`;
    return `  T${i}: { ${source}, key: [{ field: ${path ?? "a"}, via: ${via} }], emit: [] }`;
  });
  const functions = cases.map(([, , code], i) => [
    `f${i}.ts`,
    `import type * as m from "./model.js";\nexport type { m };\nexport ${code}`,
  ]);
  return {
    ...Object.fromEntries(functions),
    "tsconfig.json": tsconfig(options),
    "model.ts": MODEL,
    "schema.yaml": `types:
${types.join("\n")}
  Point: { fields: { x: int, label: string, next: Point? }, key: [x], emit: [] }
enums: { Level: [low, high] }
unions: { Shape: { tag: kind, variants: { dot: Point } } }`,
  };
}

test("functions that fit are accepted, and the output compiles", () =>
  withGenerated(
    filesFor([
      ["string", "int", "function f(s: string) { return s.length; }"],
      ["string?", "int", "const f = (s: string) => s.length;"],
      ["string?", "int", "const f = (s: string) => s.codePointAt(0);"],
      ["string", "int?", "const f = (s: string) => s.codePointAt(0) ?? null;"],
      [
        "string",
        "int?",
        "const f = (s: string, radix = 10) => parseInt(s, radix);",
      ],
      ["int", "string", "const f = (...all: unknown[]) => String(all);"],
      ["int", "string", "const f = String;"],
      ["int?", "int", "const f = () => 1;"],
      ["int", "date", "const f = (n: any): any => n;"],
      ["string", "string", "const f = <T>(value: T): T => value;"],
      ["int[]", "int?", "const f = <T>(list: readonly T[]) => list[0];"],
      [
        "string",
        "int",
        "function f(s: string): number; export function f(n: number): string; export function f(v: unknown) { return v; }",
      ],
      ["Level", "int", "const f = (s: string) => s.length;"],
      ["int", "Level", "const f = (n: number) => (n > 0 ? 'high' : 'low');"],
      ["bytes", "int[]", "const f = (b: ArrayLike<number>) => Array.from(b);"],
      [
        "date",
        "tuple<int, int>",
        "const f = (d: Date) => [d.getDay(), 1] as const;",
      ],
      [
        "set<int>",
        "set<int>",
        "const f = (s: Iterable<number>) => new Set(s);",
      ],
      [
        "map<string, int>",
        "int",
        "const f = (all: ReadonlyMap<string, number>) => all.size;",
      ],
      ["Point", "string", "const f = (p: { label: string }) => p.label;"],
      ["int", "Point", "const f = (x: number) => ({ x });"],
      ["Shape", "Shape", "const f = (s: { kind: 'dot'; x: number }) => s;"],
      ["unknown", "string", "const f = (v: unknown) => typeof v;"],
      ["User.id", "string", "const f = (id: m.Id) => id;"],
      ["User.pay", "int", "const f = (pay: m.Money) => pay.cents();"],
      ["User.home.mass", "int", "const f = (mass: m.Mass) => mass.grams();"],
    ]),
    (generated) =>
      expect(
        compileErrors(generated, undefined, { noUnusedLocals: false }),
      ).toEqual([]),
  ));

async function expectRefused(cases: Case[], complaint: RegExp) {
  const { diagnostics } = await failure(load(filesFor(cases)));
  expect(diagnostics.map(({ place }) => place.line - 2)).toEqual([
    ...cases.keys(),
  ]);
  diagnostics.forEach(({ message, related }, i) => {
    expect(message).toMatch(complaint);
    expect(related?.place.file).toContain(`f${i}.ts`);
  });
}

test("a parameter must take the field", () =>
  expectRefused(
    [
      ["int", "int", "function f(s: string): number { return s.length; }"],
      ["string", "int", "const f = (s: 'a' | 'b') => s.length;"],
      ["string", "int", "const f = (s: m.Id) => s.length;"],
      ["string", "int", "const f = (s: string, more: number) => more;"],
      ["string", "int", "const f = <T extends number>(n: T) => n;"],
      ["int[]", "int", "const f = (list: number[]) => list.length;"],
      ["int?[]", "int", "const f = (list: readonly number[]) => list.length;"],
      ["Level", "int", "const f = (level: 'low') => 1;"],
      ["Point", "int", "const f = (p: { y: number }) => p.y;"],
      ["User.pay", "int", "const f = (mass: m.Mass) => mass.grams();"],
    ],
    /^"f" cannot be called with "(a|pay)": (Argument|Expected)/,
  ));

test("a result must fit the declared type", () =>
  expectRefused(
    [
      ["string", "int", "function f(s: string): string { return s; }"],
      ["string", "int", "const f = (s: string) => s.codePointAt(0);"],
      ["string", "bigint", "const f = (s: string) => s.length;"],
      ["string", "int", "function f(s: string) {}"],
      ["string", "Level", "const f = (s: string) => s;"],
      ["string", "int[]", "const f = (s: string) => [...s];"],
      ["string", "Point", "const f = (label: string) => ({ label });"],
      ["string", "int", "const f = <T>(value: T): T => value;"],
      ["User.pay", "number", "const f = (pay: m.Money) => pay;"],
    ],
    /^"f" does not return [\w[\]]+: (Type|Property)/,
  ));

test("a project without strictNullChecks is judged without it", async () => {
  const loose: Case = [
    "string",
    "int",
    "const f = (s: string) => s.codePointAt(0);",
  ];
  const model = await load(filesFor([loose], { strict: false }));
  expect(model.record("T0").key.terms).toHaveLength(1);
});

test("a field that another file adds to the type counts", async () => {
  const code = "const f = (home: { mass: unknown; zip: number }) => home.zip;";
  const model = await load({
    ...filesFor([["User.home", "int", code]]),
    "model.ts":
      "export interface Home { mass: 1 } export interface User { home: Home }",
    "zip.ts":
      'export {}; declare module "./model.js" { interface Home { zip: number } }',
  });
  expect(model.record("T0").key.terms).toHaveLength(1);
});

test("a type in output that is missing or out of date refuses nothing", async () => {
  const schema = (type: string) => `
types:
  Point: { fields: { x: ${type} }, emit: [] }
  Line:
    fields: { start: Point }
    key: [{ field: start, via: { function: ./f.ts#f, type: ${type} } }]
    emit: []`;
  const p = project({
    "tsconfig.json": tsconfig(),
    "f.ts": `import type { Point } from "./generated/line.js";
export const f = (point: Point) => point.x;`,
  });
  for (const type of ["string", "number"]) {
    p.write({ "line.yaml": schema(type) });
    await p.generate({ schemas: ["line.yaml"] });
    expect(p.read("generated/line.ts")).toContain(`readonly x: ${type}`);
  }
});
