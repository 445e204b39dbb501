import type { Job } from "../harness.js";
import { sorting, type Sort } from "../peers/sorting.js";
import { instants, integers, numbers, strings } from "../shapes/bare.js";

const TARGETS: Readonly<Record<string, number>> = {
  numbers: 3,
  integers: 3,
  strings: 1,
  instants: 4,
};

export default {
  title: "Sort bare values",
  shapes: [numbers, integers, strings, instants],
  sizes: [10, 1000, 100_000],
  targets: ({ shape, size }) =>
    size === 100_000 ? [{ ratio: TARGETS[shape] ?? 1 }] : [],
  contenders(workload) {
    const { shape, generated } = workload;
    return [
      sorting(workload, "keygen", "keygen", generated["sortRow"] as Sort),
      sorting(workload, "Array sort", "peer", (rows) =>
        rows.sort(shape.compare),
      ),
      ...(shape === strings
        ? [sorting(workload, "default sort", "peer", (rows) => rows.sort())]
        : []),
    ];
  },
} satisfies Job;
