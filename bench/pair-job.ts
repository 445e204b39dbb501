import type { Contender, Job } from "./harness.js";
import type { Binary, countPairs } from "./pair-loop.js";
import { Random } from "./random.js";

let copies = 0;

/** A loop that calls one function only, and so can inline it, as a program's own loop would. */
async function loadLoop(): Promise<typeof countPairs> {
  const path = `./pair-loop.js?${copies++}`;
  return ((await import(path)) as { countPairs: typeof countPairs }).countPairs;
}

/** Calls `method` on each key and the one before it, or one time in four an equal key. */
export async function pairJob(method: "compare" | "equals"): Promise<Job> {
  const loops = { keygen: await loadLoop(), peer: await loadLoop() };
  return {
    title: method === "compare" ? "Compare" : "Equals",
    sizes: [100_000],
    brief: true,
    ignoresOptimize: true,
    targets: () => [{ ratio: 0.95 }],
    contenders({ shape, batches, generated }) {
      const random = new Random(2);
      const left = batches.flat();
      const right = left.map((row, i) =>
        shape.copy(random.below(4) === 0 ? row : (left[i - 1] ?? row)),
      );
      const contender = (
        name: string,
        role: "keygen" | "peer",
        run: Binary,
      ): Contender => ({
        name,
        role,
        prepare: () => () => loops[role](run, left, right),
        digest: (count) => [
          count,
          Int8Array.from(left, (row, i) =>
            Math.sign(+run(row, right[i] ?? row)),
          ),
        ],
      });
      return [
        contender("keygen", "keygen", generated[`${method}Row`] as Binary),
        contender("hand-written", "peer", shape[method]),
      ];
    },
  };
}
