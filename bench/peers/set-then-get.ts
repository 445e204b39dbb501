import type { Contender, Workload } from "../harness.js";
import { makeProbes } from "../inputs.js";

/** The map is returned so that it is weighed. */
export type Outcome = readonly [map: unknown, sumOfValuesFound: number];

/** Sets each row to its index in a new map, then gets each probe. */
export type SetThenGet = (
  rows: readonly object[],
  probes: readonly object[],
) => Outcome;

/**
 * One small map of each kind stays alive, as in a real program. Otherwise the
 * collection before each run drops their hidden classes and the compiled code
 * that depends on them, and the run measures the compiler.
 */
export const keptAlive: unknown[] = [];

export function setThenGet(
  { shape, batches }: Workload,
  name: string,
  role: Contender["role"],
  run: SetThenGet,
): Contender<Outcome[]> {
  const sample = batches[0]?.slice(0, 300) ?? [];
  keptAlive.push(run(sample, sample));
  return {
    name,
    role,
    prepare() {
      // Fresh keys, so that no run gains from string hashes cached by another.
      const rows = batches.map((batch) => batch.map(shape.copy));
      const probes = makeProbes(shape, batches);
      return () => rows.map((batch, i) => run(batch, probes[i] ?? []));
    },
    digest: (outcomes) => outcomes.map(([, sum]) => sum),
  };
}
