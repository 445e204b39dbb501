import type { Contender, Job } from "../harness.js";
import { SMALL_SHAPES } from "../shapes/index.js";

type Rows = Map<object, number>;

export default {
  title: "Iterate over a hash map",
  shapes: SMALL_SHAPES,
  sizes: [10, 1000, 100_000],
  brief: true,
  targets: () => [{ ratio: 0.7 }],
  contenders({ batches, generated }): Contender[] {
    const RowHashMap = generated["RowHashMap"] as typeof Map<object, number>;
    const own = batches.map(
      (rows) => new RowHashMap(rows.map((row, i) => [row, i])),
    );
    const native = own.map((map) => new Map(map));
    // Two copies of one loop, so that each sees one kind of map.
    const sumOwn = (sum: number, map: Rows): number => {
      for (const [key, value] of map) sum += key === map ? 0 : value & 7;
      return sum;
    };
    const sumNative = (sum: number, map: Rows): number => {
      for (const [key, value] of map) sum += key === map ? 0 : value & 7;
      return sum;
    };
    return [
      {
        name: "keygen",
        role: "keygen",
        prepare: () => () => own.reduce(sumOwn, 0),
      },
      {
        name: "Map",
        role: "peer",
        prepare: () => () => native.reduce(sumNative, 0),
      },
    ];
  },
} satisfies Job;
