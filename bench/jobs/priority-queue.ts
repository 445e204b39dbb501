import { PriorityQueue } from "js-sdsl";
import {
  type Contender,
  type Job,
  liveBytes,
  usualTarget,
} from "../harness.js";
import { keptAlive } from "../peers/set-then-get.js";
import { tasks, tickets } from "../shapes/queued.js";

interface Row {
  readonly id: unknown;
}

/** Pushes every row, then pops into `popped` until that is full. Returns the queue. */
type PushThenPop = (
  rows: readonly Row[],
  popped: (Row | undefined)[],
) => unknown;

export default {
  title: "Priority queue, push then pop",
  weighs: true,
  shapes: [tasks, tickets],
  inputs: ["random", "sorted", "reversed"],
  target: (cell) => usualTarget(cell, { speed: 1 }),
  contenders({ shape, batches, generated }) {
    const RowQueue = generated["RowByDuePriorityQueue"] as new () => Pick<
      PriorityQueue<Row>,
      "push" | "pop"
    >;
    // A plain heap would keep both of two rows with one id.
    const distinct = batches.map((batch) => [
      ...new Map((batch as Row[]).map((row) => [row.id, row])).values(),
    ]);
    const contender = (
      name: string,
      role: Contender["role"],
      run: PushThenPop,
    ): Contender<(Row | undefined)[][]> => ({
      name,
      role,
      prepare() {
        keptAlive.push(run(distinct[0]?.slice(0, 300) ?? [], []));
        const rows = distinct.map((batch) => batch.map(shape.copy) as Row[]);
        const popped = rows.map((batch): (Row | undefined)[] => [...batch]);
        return () => {
          rows.forEach((batch, i) => run(batch, popped[i] ?? []));
          return popped;
        };
      },
      digest: (popped) => popped.flat().map((row) => row?.id),
      // A run leaves its queues empty, so full ones are weighed apart.
      bytes() {
        const before = liveBytes();
        const queues = distinct.map((batch) => run(batch, []));
        const bytes = liveBytes() - before;
        return queues.length > 0 ? bytes : 0;
      },
    });
    return [
      contender("keygen", "keygen", (rows, popped) => {
        const queue = new RowQueue();
        for (const row of rows) queue.push(row);
        for (let i = 0; i < popped.length; i++) popped[i] = queue.pop();
        return queue;
      }),
      contender("js-sdsl", "peer", (rows, popped) => {
        const heap = new PriorityQueue<Row>([], shape.compare);
        for (const row of rows) heap.push(row);
        for (let i = 0; i < popped.length; i++) popped[i] = heap.pop();
        return heap;
      }),
      // The usual way to give a heap identity: skip the rows that were replaced.
      contender("js-sdsl and a Map by id", "listed", (rows, popped) => {
        const heap = new PriorityQueue<Row>([], shape.compare);
        const current = new Map<unknown, Row>();
        for (const row of rows) {
          current.set(row.id, row);
          heap.push(row);
        }
        for (let i = 0; i < popped.length;) {
          const row = heap.pop() as Row;
          if (current.get(row.id) !== row) continue;
          current.delete(row.id);
          popped[i++] = row;
        }
        return [heap, current];
      }),
    ];
  },
} satisfies Job;
