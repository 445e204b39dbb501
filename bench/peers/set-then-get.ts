import type { Contender, Workload } from "../harness.js";
import { makeProbes } from "../inputs.js";

/** The map is returned so that it is weighed. */
export type Outcome = readonly [map: unknown, sumOfValuesFound: number];

/** Sets each row to its index in a new map, then gets each probe. */
export type SetThenGet = (
  rows: readonly object[],
  probes: readonly object[],
) => Outcome;

export function setThenGet(
  { shape, batches }: Workload,
  name: string,
  role: Contender["role"],
  run: SetThenGet,
): Contender<Outcome[]> {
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
