import { inPlaceSort } from "fast-sort";
import lodash from "lodash";
import { type Contender, type Job, usualTarget } from "../harness.js";

type Sort = (rows: object[]) => object[];

interface Run {
  readonly before: object[][];
  readonly after: object[][];
}

/** Where each key came from, so that stability is checked too. */
function firstPlaces({ before, after }: Run): Int32Array {
  const places = new Map<object, number>();
  for (const rows of before)
    for (const row of rows) places.set(row, places.size);
  return Int32Array.from(after.flat(), (row) => places.get(row) ?? -1);
}

const TARGETS: Readonly<Record<string, number>> = {
  nocase: 8,
  natural: 8,
  locale: 1,
};

export default {
  title: "Sort",
  target: (cell) => usualTarget(cell, { speed: TARGETS[cell.shape] ?? 4 }),
  contenders({ shape, batches, generated }) {
    const contender = (
      name: string,
      role: Contender["role"],
      sort: Sort,
    ): Contender<Run> => ({
      name,
      role,
      prepare() {
        // Fresh keys, so that no run gains from string hashes cached by another.
        const before = batches.map((rows) => rows.map(shape.copy));
        const copies = before.map((rows) => [...rows]);
        return () => ({ before, after: copies.map((rows) => sort(rows)) });
      },
      digest: firstPlaces,
    });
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
