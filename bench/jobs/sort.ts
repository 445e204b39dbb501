import { inPlaceSort } from "fast-sort";
import lodash from "lodash";
import { type Contender, type Job, usualTarget } from "../harness.js";

type Sort = (rows: object[]) => object[];

const TARGETS: Readonly<Record<string, number>> = {
  nocase: 8,
  natural: 8,
  locale: 1,
};

export default {
  title: "Sort",
  target: (cell) => usualTarget(cell, { speed: TARGETS[cell.shape] ?? 4 }),
  contenders({ shape, batches, generated }) {
    const places = new Map(batches.flat().map((row, place) => [row, place]));
    const contender = (
      name: string,
      role: Contender["role"],
      sort: Sort,
    ): Contender<object[][]> => ({
      name,
      role,
      prepare() {
        const copies = batches.map((batch) => [...batch]);
        return () => copies.map((copy) => sort(copy));
      },
      // Each key's first place, so that stability is checked too.
      digest: (sorted) =>
        Int32Array.from(sorted.flat(), (row) => places.get(row) ?? -1),
    });
    const { compare, fields = [], fieldsOrder } = shape;
    const contenders = [
      contender("keygen", "keygen", generated["sortRow"] as Sort),
      contender("Array sort", "peer", (rows) => rows.sort(compare)),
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
