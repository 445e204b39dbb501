/** `score desc, name`, as the number of distinct scores goes from 2 to one for each row. */
import type { Job, Workload } from "./harness.js";
import { sorting, type Sort } from "./peers/sorting.js";
import { defineShape, parsed, type Shape } from "./shapes/shape.js";
import { personName } from "./shapes/words.js";

const SCORES = [2, 10, 100, 400, 1000, 2500, 5000, 10_000, 30_000, 2 ** 30];

function scores(count: number): Shape {
  const isAll = count === SCORES.at(-1);
  return defineShape<{ id: number; score: number; name: string }>({
    name: isAll ? "all" : String(count),
    schema: "scores",
    description: isAll ? "all scores distinct" : `${count} distinct scores`,
    make: (random) => ({
      id: random.below(2 ** 30),
      score: random.below(count),
      name: personName(random),
    }),
    copy: ({ id, score, name }) => ({ id, score, name: parsed(name) }),
    compare: (a, b) =>
      b.score - a.score ||
      (a.name === b.name ? a.id - b.id : a.name < b.name ? -1 : 1),
    equals: (a, b) => a.id === b.id,
  });
}

export function sweepJob(
  title: string,
  sortOf: (generated: Workload["generated"]) => Sort,
): Job {
  return {
    title,
    shapes: SCORES.map(scores),
    sizes: [100_000],
    targets: () => [{ ratio: 2.5 }],
    contenders: (workload) => [
      sorting(workload, "keygen", "keygen", sortOf(workload.generated)),
      sorting(workload, "Array sort", "peer", (rows) =>
        rows.sort(workload.shape.compare),
      ),
    ],
  };
}
