import type { Job } from "../harness.js";
import { sorting, type Sort } from "../peers/sorting.js";
import { defineShape, parsed, type Shape } from "../shapes/shape.js";
import { DEPARTMENTS, personName } from "../shapes/words.js";

interface Row {
  id: number;
  dept: string;
  name: string;
  age: number;
  salary: number;
}

/** A shape for each order that a user might click on. They share one schema. */
function staff(
  name: string,
  terms: string,
  compare: Shape<Row>["compare"],
): Shape {
  return defineShape<Row>({
    name,
    schema: "staff",
    description: `\`${terms}\``,
    make: (random) => ({
      id: random.below(2 ** 30),
      dept: random.pick(DEPARTMENTS),
      name: personName(random),
      age: 20 + random.below(45),
      salary: 30_000 + 100 * random.below(1200),
    }),
    copy: ({ id, dept, name, age, salary }) => ({
      id,
      dept: parsed(dept),
      name: parsed(name),
      age,
      salary,
    }),
    compare,
    equals: (a, b) => a.id === b.id,
  });
}

const text = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);

export default {
  title: "Sort by a run-time order",
  shapes: [
    staff(
      "bySalary",
      "salary desc",
      (a, b) => b.salary - a.salary || a.id - b.id,
    ),
    staff(
      "byDept",
      "dept, age desc",
      (a, b) => text(a.dept, b.dept) || b.age - a.age || a.id - b.id,
    ),
    staff("byName", "name", (a, b) => text(a.name, b.name) || a.id - b.id),
  ],
  sizes: [10, 1000, 100_000],
  targets: ({ size }) => (size === 100_000 ? [{ ratio: 3 }] : []),
  contenders(workload) {
    const { shape, generated } = workload;
    const orderBy = generated["orderRowBy"] as (terms: string) => {
      sort: Sort;
    };
    const { sort } = orderBy(shape.description.slice(1, -1));
    return [
      sorting(workload, "keygen", "keygen", sort),
      sorting(workload, "Array sort", "peer", (rows) =>
        rows.sort(shape.compare),
      ),
    ];
  },
} satisfies Job;
