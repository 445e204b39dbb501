import { describe, expect, it } from "vitest";
import { withGenerated, writeFiles, type Generated } from "../support/build.js";
import { runInline, type Results } from "./run-inline.js";
import { STAFF } from "./schemas.js";

const VITEST = { tests: "vitest" } as const;

/** The messages of the tests that fail when code is generated from one schema, and tests from another. */
async function crossed(
  tested: string,
  built: string,
  only: RegExp,
): Promise<Results["failed"]> {
  const tests = await withGenerated(tested, ({ files }) => files, VITEST);
  return withGenerated(
    built,
    (generated) => {
      const own = [...tests].filter(([name]) => name.endsWith(".test.ts"));
      writeFiles(`${generated.dir}/generated`, own);
      return runInline(generated, only).failed;
    },
    VITEST,
  );
}

/** Puts a module in front of the public one that replaces some exports. `real` holds the originals. */
function sabotage({ dir, files }: Generated, exports: string): void {
  writeFiles(`${dir}/generated`, [
    [
      "wrong.ts",
      `import * as real from "./schema.js"; export * from "./schema.js"; ${exports}`,
    ],
    [
      "schema.test.ts",
      files.get("schema.test.ts")?.replace("./schema.js", "./wrong.js") ?? "",
    ],
  ]);
}

describe("lawful code with the wrong order", () => {
  const schema = (key: string, inner = "a, b") => `
types:
  Inner: { fields: { a: int, b: int }, key: [${inner}], emit: [] }
  T:
    fields: { s: string, n: int?, flag: boolean, list: "string[]", inner: Inner }
    key: [${key}]
    emit: [sort, sortedSet, bytes]`;

  it.each([
    [
      "a flipped direction",
      "s, n desc",
      "s, n",
      /first differ on n \(descending\)/,
    ],
    ["swapped priority", "s, n, flag", "s, flag, n", /first differ on n/],
    ["wrong nulls", "n desc nulls first", "n desc", /missing values go first/],
    [
      "a wrong collation",
      "s collate nocase",
      "s collate asciiNocase",
      /Wrong order/,
    ],
    [
      "a wrong collation in a list",
      "list collate codepoint",
      "list",
      /first differ on list/,
    ],
    ["no normalization", "{ field: s, normalize: NFC }", "s", /Wrong order/],
    ["a dropped term", "s, flag", "s", /first differ on flag/],
    ["a wrong path", "inner.a", "inner.b", /Wrong order/],
  ])("fails on %s", async (_, tested, built, message) => {
    const only = /^T (orders as|sortT|TSortedSet|encodeTKey keeps)/;
    expect(
      Object.values(await crossed(schema(tested), schema(built), only)),
    ).toEqual(
      [message, /(Wrong|Unstable) sort/, /is wrong/, /Wrong byte order/].map(
        (x) => expect.stringMatching(x),
      ),
    );
  });

  it("fails on swapped priority in a nested record", async () => {
    expect(
      await crossed(schema("inner"), schema("inner", "b, a"), /^T orders as/),
    ).toEqual({
      "T orders as the schema says": expect.stringContaining(
        "first differ on inner",
      ),
    });
  });

  it("fails on an example", async () => {
    const built = STAFF.replace("- name\n", "- name desc\n").replace(
      / {4}examples:[^]*/,
      "",
    );
    expect(await crossed(STAFF, built, /example/)).toEqual({
      "Employee example 1 is sorted": expect.stringContaining(
        "says that a comes before b",
      ),
    });
  });
});

describe("broken code", () => {
  const subclass = (name: string, body: string) =>
    `export class ${name} extends real.${name} { ${body} }`;

  it.each([
    ["spreads", "export const hashEmployee = () => 7;", /Weak hash/],
    [
      "spreads",
      "export const hashEmployee = (k) => real.hashEmployee({ ...k, name: '' });",
      /Weak hash.*name/,
    ],
    [
      "spreads",
      "export const hashEmployee = (k) => real.hashEmployee(k) | 0;",
      /uint32/,
    ],
    [
      "laws",
      "export const hashEmployee = (k) => real.hashEmployee({ ...k, name: k.name + k.dept });",
      /equal values hash alike/,
    ],
    [
      "laws",
      "export const equalsEmployee = (a, b) => real.equalsEmployee(a, b) && a.hiredAt == b.hiredAt;",
      /merges distinct records/,
    ],
    [
      "laws",
      "export const compareEmployee = (a, b) => real.compareEmployee(a, b) || 1;",
      /reflexivity/,
    ],
    [
      "laws",
      "export const compareEmployee = () => 0, equalsEmployee = () => true, hashEmployee = () => 0;",
      /All samples tied/,
    ],
    [
      "laws",
      "const ids = new Map(); export const hashEmployee = (k) => ids.get(k) ?? ids.set(k, ids.size).get(k), equalsEmployee = Object.is, compareEmployee = (a, b) => hashEmployee(a) - hashEmployee(b);",
      /No two samples tied/,
    ],
    [
      "orders as",
      "export const compareEmployee = (a, b) => 2 * real.compareEmployee(a, b);",
      /should be -?1/,
    ],
    [
      "random",
      "export const compareEmployee = (a, b) => real.compareEmployee(a, b) * (/x/.test(a.name + b.name) ? -1 : 1) + 0 || 0;",
      /Wrong order|Broken law/,
    ],
    [
      "payload",
      "export const hashEmployee = (k) => real.hashEmployee(k) + (k.level === 'staff');",
      /No term reads level/,
    ],
    [
      "undeclared",
      "export const hashEmployeeByLevel = (k) => k.level.length;",
      /hash\(a\) must throw a TypeError/,
    ],
    [
      "sortEmployee ",
      "export const sortEmployee = (rows) => real.sortEmployee(rows.reverse());",
      /Unstable sort/,
    ],
    [
      "sortEmployee ",
      "export const sortEmployee = (rows) => real.sortEmployee(rows.length > 1000 ? rows.reverse() : rows);",
      /Unstable sort/,
    ],
    [
      "sortEmployee ",
      "export const sortEmployee = (rows) => real.sortEmployee([...rows]);",
      /return the array/,
    ],
    [
      "EmployeeHashMap",
      subclass(
        "EmployeeHashMap",
        "set(k, v) { this.delete(k); return super.set(k, v); }",
      ),
      /contents/,
    ],
    [
      "EmployeeSortedSet",
      subclass("EmployeeSortedSet", "floor(k) { return this.lower(k); }"),
      /^floor of/,
    ],
    [
      "EmployeeHashMultiSet",
      subclass(
        "EmployeeHashMultiSet",
        "deleteOne(k) { return this.deleteAll(k) > 0; }",
      ),
      /is wrong/,
    ],
    [
      "ByLevelPriorityQueue",
      subclass(
        "EmployeeByLevelPriorityQueue",
        "push(x) { return this.has(x) ? this : super.push(x); }",
      ),
      /is wrong/,
    ],
    [
      "EmployeeTable",
      subclass("EmployeeTable", "get bySalary() { return this.byName; }"),
      /the view bySalary/,
    ],
    [
      "EmployeeTable",
      subclass(
        "EmployeeTable",
        "upsert(x) { this.delete(x); return super.upsert(x); }",
      ),
      /is wrong/,
    ],
    [
      "EmployeeOrder",
      "export const EmployeeOrder = { ...real.EmployeeOrder, upperBound: real.EmployeeOrder.lowerBound };",
      /upperBound/,
    ],
    [
      "orderEmployeeBy ",
      "export const orderEmployeeBy = () => real.orderEmployeeBy([]);",
      /Wrong order/,
    ],
    [
      "orderEmployeeBy ",
      "export const orderEmployeeBy = (terms) => Object.assign(real.orderEmployeeBy(terms), { sort: real.orderEmployeeBy([]).sort });",
      /Wrong sort|Unstable sort/,
    ],
    [
      "decodeEmployeeByLevelKey",
      "export const decodeEmployeeByLevelKey = () => ({ level: 'junior' });",
      /decoded from|Damaged/,
    ],
    [
      "rangeEmployeeKey",
      "export const rangeEmployeeKey = (p) => real.rangeEmployeeKey({ dept: p.dept });",
      /Whether the range/,
    ],
  ])("fails the test of %s: %s", (title, exports, message) =>
    withGenerated(
      STAFF,
      (generated) => {
        sabotage(generated, exports);
        const { failed } = runInline(
          generated,
          new RegExp(`^Employee(ByLevel)? .*${title}`),
        );
        expect(Object.values(failed)).toEqual([expect.stringMatching(message)]);
      },
      VITEST,
    ),
  );

  it("fails if a cyclic value overflows the stack unexplained", () =>
    withGenerated(
      "types: { Link: { fields: { next: Link? }, emit: [] } }",
      (generated) => {
        sabotage(
          generated,
          "export const hashLink = (k) => (k.next ? hashLink(k.next) + 1 : 0);",
        );
        expect(Object.values(runInline(generated, /cyclic/).failed)).toEqual([
          expect.stringMatching(/must throw a TypeError[^]*RangeError/),
        ]);
      },
      VITEST,
    ));
});
