import type { Contender, Workload } from "../harness.js";

export type Sort = (rows: object[]) => object[];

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

export function sorting(
  { shape, batches }: Workload,
  name: string,
  role: Contender["role"],
  sort: Sort,
): Contender<Run> {
  return {
    name,
    role,
    prepare() {
      // Fresh keys, so that no run gains from string hashes cached by another.
      const before = batches.map((rows) => rows.map(shape.copy));
      const copies = before.map((rows) => [...rows]);
      return () => ({ before, after: copies.map((rows) => sort(rows)) });
    },
    digest: (run) =>
      typeof run.before[0]?.[0] === "object" ? firstPlaces(run) : run.after,
  };
}
