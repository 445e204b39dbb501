import type { Contender, Job } from "../harness.js";
import { SMALL_SHAPES } from "../shapes/index.js";

export default {
  title: "Construct an empty hash map and sorted map",
  shapes: SMALL_SHAPES,
  sizes: [100_000],
  brief: true,
  targets: () => [{ ratio: 0.5 }],
  contenders({ size, generated }): Contender[] {
    const RowHashMap = generated["RowHashMap"] as typeof Map;
    const RowSortedMap = generated["RowSortedMap"] as typeof Map;
    // The last few are kept, so that the engine cannot leave any out.
    const kept = new Array<Map<unknown, unknown>>(16);
    const digest = (): unknown => kept.map((map) => map.size);
    return [
      {
        name: "keygen",
        role: "keygen",
        digest,
        prepare: () => () => {
          for (let i = 0; i < size; i += 2) {
            kept[i & 15] = new RowHashMap();
            kept[(i & 15) + 1] = new RowSortedMap();
          }
        },
      },
      {
        name: "Map",
        role: "peer",
        digest,
        prepare: () => () => {
          for (let i = 0; i < size; i++) kept[i & 15] = new Map();
        },
      },
    ];
  },
} satisfies Job;
