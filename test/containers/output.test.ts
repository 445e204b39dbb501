/** What the generated containers look like to a compiler and to a bundler. */
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import {
  load,
  OPTIMIZE,
  withGenerated,
  type Generated,
} from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { EVERY_CONTAINER } from "./support/family.js";
import { SHAPES_SCHEMA } from "./support/shapes.js";

const STAFF = `
enums:
  Level: [junior, senior]
types:
  Employee:
    fields: { dept: string, id: int, level: Level, salary: number }
    key: [dept, id]
    emit: ${EVERY_CONTAINER}
    orderings:
      bySalary: { by: [salary desc], emit: [priorityQueue, sortedMap] }
      byLevel: { by: [level], ties: keep, emit: [priorityQueue] }
`;

const USAGE = `
import * as staff from "./generated/schema.js";
declare const ida: staff.Employee;
const key: staff.EmployeeKey = { dept: "ops", id: 1 };

export const maps: ReadonlyMap<staff.EmployeeKey, number>[] = [
  new staff.EmployeeHashMap([[key, 1]]),
  new staff.EmployeeSortedMap<number>().set(ida, 1),
];
export const sets = [
  new staff.EmployeeHashSet([{ ...ida, level: "junior" }]).add({ ...ida, level: "senior" }),
  new staff.EmployeeSortedSet().add(ida).union(new Set([ida])).difference(new Set([key])).clone(),
];
export const keys = new staff.EmployeeSortedSet<staff.EmployeeKey>([key]).clone().first()?.dept;
const table = new staff.EmployeeTable([ida]).upsert(ida);
export const records: (staff.Employee | undefined)[] = [
  table.get(key),
  table.clone().bySalary.first(),
  ...table.byLevel.prefix({ level: "junior" }),
  ...new staff.EmployeeSortedMultiSet([ida]).range({ gte: key }),
  new staff.EmployeeByLevelPriorityQueue([ida]).get(key),
];
export const entry: [staff.EmployeeKey, string] | undefined = new staff.EmployeeSortedMultiMap([[key, "a"]]).at(0);
export const value: string | undefined = new staff.EmployeeHashMap<string>().getByFields("ops", 1);
`;

// From ES2025 on, a `ReadonlySet` has a `union` with sets of any other type.
test.each([
  ["es2022", "ReadonlySet<staff.Employee>"],
  ["esnext", "ReadonlySetLike<staff.Employee>"],
])("under lib %s, maps pass for ReadonlyMap and sets for %s", (lib, type) =>
  withGenerated(STAFF, (generated) => {
    const usage = `${USAGE}export const builtIn: ${type}[] = sets;`;
    expect(
      compileErrors(generated, usage, { lib: [`lib.${lib}.d.ts`] }),
    ).toEqual([]);
  }),
);

test("misuse is a compile error", () =>
  withGenerated(STAFF, (generated) => {
    const misuses = [
      `import * as staff from "./generated/schema.js";`,
      `new staff.EmployeeSortedSet().prefix({ id: 1 });`,
      `new staff.EmployeeTable().bySalary.prefix({ salary: 1, id: 1 });`,
      `new staff.EmployeeTable().bySalary.clear();`,
      `new staff.EmployeeHashSet().add({ dept: "ops", id: 1 });`,
      `new staff.EmployeeSortedMap().getByFields(1, "ops");`,
    ];
    const lines = compileErrors(generated, misuses.join("\n")).map(
      (error) => error.split(":")[1],
    );
    expect(lines).toEqual(["2", "3", "4", "5", "6"]);
  }));

test("containers compile for every shape of key, and whatever things are called", () =>
  withGenerated(
    {
      "shapes.yaml": SHAPES_SCHEMA,
      "size.ts": "export const size = (text: string): number => text.length;",
      "names.yaml": `
enums:
  V: [a, b]
unions:
  Slot: { tag: kind, variants: { empty: Empty } }
types:
  T:
    fields: { v: V, class: int, first-name: string, firstName: "string?", "1": int, table: "Table?" }
    key:
      - v
      - class
      - first-name collate nocase
      - first-name
      - { field: firstName, via: { function: ./size.ts#size, type: int } }
      - "1"
      - { field: table.name, via: { function: ./size.ts#size, type: int } }
      - table
    emit: ${EVERY_CONTAINER}
    orderings:
      by-class: { by: [class], unique: true }
  Empty: { fields: {}, emit: [hashMap, sortedMap, table] }
  Table:
    fields: { name: string, parts: "Table[]" }
    emit: ${EVERY_CONTAINER}
`,
    },
    (generated) => {
      expect(compileErrors(generated)).toEqual([]);
      const { THashMap, TSortedMap, EmptyHashMap } = load(generated);
      expect(new EmptyHashMap([[{}, 7]]).getByFields()).toBe(7);
      const key = {
        v: "b",
        class: 1,
        "first-name": "Ida",
        firstName: "x",
        1: 2,
      };
      for (const map of [
        new THashMap([[key, 7]]),
        new TSortedMap([[key, 7]]),
      ]) {
        expect(map.getByFields("b", 1, "Ida", "y", 2, undefined, null)).toBe(7);
        expect(
          map.getByFields("b", 1, "IDA", "y", 2, undefined, null),
        ).toBeUndefined();
      }
    },
  ));

function bundle({ dir }: Generated, name: string): string {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from "./generated/schema.ts";`,
      resolveDir: dir,
    },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    target: "es2022",
  });
  return outputFiles[0]?.text ?? "";
}

test("a bundler drops the containers that are not used", () =>
  withGenerated(STAFF, (generated) => {
    const compare = bundle(generated, "compareEmployee");
    expect(compare.length).toBeLessThan(1000);
    expect(compare).not.toContain("class");
    const hashMap = bundle(generated, "EmployeeHashMap");
    expect(hashMap).toContain("getOrInsert");
    for (const method of ["upsert", "ceiling", "deleteOne", "union", "peek"]) {
      expect(hashMap).not.toContain(`${method}(`);
    }
    // Only the sort has this array.
    expect(hashMap).not.toContain("spareOrder");
    expect(bundle(generated, "EmployeeSortedMap").includes("spareOrder")).toBe(
      OPTIMIZE === "speed",
    );
  }));

test("only the runtime of the containers in `emit` is written", () =>
  withGenerated(
    "types: { Point: { fields: { x: int }, emit: [sortedSet] } }",
    ({ files }) => {
      const classes = files.get("_runtime.ts")?.match(/(?<=class )[A-Z]\w+/g);
      expect(classes).toContain("SortedSet");
      expect(classes?.join()).not.toMatch(/Hash|Multi|Table|Queue|Map/);
    },
  ));
