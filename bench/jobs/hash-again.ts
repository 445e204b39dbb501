import type { Contender, Job } from "../harness.js";
import { Random } from "../random.js";
import { urls } from "../shapes/plain.js";
import { names } from "../shapes/small.js";

/** Each key is looked up this often. */
const TIMES = 4;

export default {
  title: "Hash map of one string, the same keys looked up again",
  shapes: [names, urls],
  sizes: [10, 1000, 100_000],
  targets: () => [{ ratio: 0.9 }],
  contenders({ shape, batches, generated }): Contender[] {
    const RowHashMap = generated["RowHashMap"] as typeof Map<object, number>;
    const text = shape.join as (row: object) => string;
    const random = new Random(1);
    // Enough maps that no predictor learns them, and few enough that small ones stay in the cache.
    const some = batches.slice(0, Math.ceil(2000 / (batches[0]?.length ?? 1)));
    const probes = some.map((rows) => random.shuffle([...rows]));
    const own = some.map(
      (rows) => new RowHashMap(rows.map((row, i) => [row, i])),
    );
    const native = some.map(
      (rows) => new Map(rows.map((row, i) => [text(row), i])),
    );
    const getOwn = (
      map: Map<object, number>,
      rows: readonly object[],
    ): number => {
      let sum = 0;
      for (const row of rows) sum += map.get(row) ?? NaN;
      return sum;
    };
    const getNative = (
      map: Map<string, number>,
      rows: readonly object[],
    ): number => {
      let sum = 0;
      for (const row of rows) sum += map.get(text(row)) ?? NaN;
      return sum;
    };
    const passes =
      <M>(maps: M[], get: (map: M, rows: readonly object[]) => number) =>
      () =>
      () => {
        let sum = 0;
        for (let n = 0; n < TIMES * batches.length; n++)
          sum += get(maps[n % maps.length] as M, probes[n % maps.length] ?? []);
        return sum;
      };
    return [
      { name: "keygen", role: "keygen", prepare: passes(own, getOwn) },
      { name: "Map", role: "peer", prepare: passes(native, getNative) },
    ];
  },
} satisfies Job;
