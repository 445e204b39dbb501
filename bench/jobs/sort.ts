import { inPlaceSort } from "fast-sort";
import lodash from "lodash";
import type { Contender, Job } from "../harness.js";
import { INPUTS } from "../inputs.js";
import { sorting, type Sort } from "../peers/sorting.js";

export default {
  title: "Sort",
  inputs: INPUTS,
  targets: ({ shape, input, size }) => [
    { build: "size", ratio: 0.8 },
    ...(input === "random" && size >= 100_000 && shape !== "locale"
      ? [{ ratio: 4 }]
      : []),
  ],
  contenders(workload) {
    const { shape, generated } = workload;
    const contender = (
      name: string,
      role: Contender["role"],
      sort: Sort,
    ): Contender => sorting(workload, name, role, sort);
    const { compare, fields = [], fieldsOrder } = shape;
    const contenders = [
      contender("keygen", "keygen", generated["sortRow"] as Sort),
      contender("Array sort", "peer", (rows) => rows.sort(compare)),
      ...Object.entries(shape.shortcuts ?? {}).map(([name, shortcut]) =>
        contender(name, "listed", (rows) => rows.sort(shortcut)),
      ),
    ];
    if (!fieldsOrder) {
      const by = { asc: true, comparer: compare } as const;
      const sort: Sort = (rows) => inPlaceSort(rows).by(by);
      return [...contenders, contender("fast-sort", "listed", sort)];
    }
    const reads = fields.map(({ read }) => read);
    const orders = fields.map((field) => (field.descending ? "desc" : "asc"));
    const by = fields.map(({ read, descending }) =>
      descending ? { desc: read } : { asc: read },
    );
    return [
      ...contenders,
      contender("fast-sort", "listed", (rows) => inPlaceSort(rows).by(by)),
      contender("lodash orderBy", "listed", (rows) =>
        lodash.orderBy(rows, reads, orders),
      ),
    ];
  },
} satisfies Job;
