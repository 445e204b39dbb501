import FlatQueue from "flatqueue";
import TinyQueue from "tinyqueue";
import type { Contender, Job } from "./harness.js";
import type { Frontier, shortestPaths, Step } from "./paths.js";
import { keptAlive } from "./peers/set-then-get.js";
import { steps } from "./shapes/queued.js";

let copies = 0;

async function loadSearch(): Promise<typeof shortestPaths> {
  const path = `./paths.js?${copies++}`;
  return ((await import(path)) as { shortestPaths: typeof shortestPaths })
    .shortestPaths;
}

/** flatqueue takes the priority beside the item. */
class Flat implements Frontier {
  readonly queue = new FlatQueue<Step>();

  push(step: Step): void {
    this.queue.push(step, step.cost);
  }

  pop(): Step | undefined {
    return this.queue.pop();
  }
}

export async function pathsJob(kind: "PriorityQueue" | "Heap"): Promise<Job> {
  const searches = [await loadSearch(), await loadSearch(), await loadSearch()];
  return {
    title: `Shortest paths with a ${kind === "Heap" ? "heap" : "priority queue"}`,
    shapes: [steps],
    sizes: [100, 1000, 100_000, 400_000],
    targets: () =>
      kind === "Heap" ? [] : [{ ratio: 0.7, against: "tinyqueue" }],
    contenders({ shape, batches, generated }) {
      const Queue = generated[`RowByCost${kind}`] as new () => Frontier;
      const makers: Record<string, () => Frontier> = {
        keygen: () => new Queue(),
        tinyqueue: () => new TinyQueue<Step>([], shape.compare),
        flatqueue: () => new Flat(),
      };
      return Object.entries(makers).map(([name, make], i): Contender => {
        const search = searches[i] as typeof shortestPaths;
        const grids = batches as readonly Step[][];
        const spare = make();
        search(grids[0] ?? [], spare);
        keptAlive.push(spare);
        return {
          name,
          role: i === 0 ? "keygen" : "peer",
          prepare: () => () => grids.map((cells) => search(cells, make())),
        };
      });
    },
  };
}
