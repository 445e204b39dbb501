import { PriorityQueue } from "js-sdsl";
import TinyQueue from "tinyqueue";
import type { Contender, Job } from "../harness.js";
import { keptAlive } from "../peers/set-then-get.js";
import { tasks, tickets } from "../shapes/queued.js";

interface Row {
  readonly id: unknown;
}

type Queue = new () => Pick<TinyQueue<Row>, "push" | "pop">;

/** Pushes every row, then pops them all back into the array. Returns the queue. */
type PushThenPop = (rows: Row[]) => unknown;

export default {
  title: "Heap, push then pop",
  shapes: [tasks, tickets],
  contenders({ shape, batches, generated }) {
    const RowHeap = generated["RowByDueHeap"] as Queue;
    const RowQueue = generated["RowByDuePriorityQueue"] as Queue;
    // A heap would keep both of two rows with one id, and a priority queue would not.
    const distinct = batches.map((batch) => [
      ...new Map((batch as Row[]).map((row) => [row.id, row])).values(),
    ]);
    const contender = (
      name: string,
      role: Contender["role"],
      run: PushThenPop,
    ): Contender<Row[][]> => ({
      name,
      role,
      prepare() {
        keptAlive.push(run(distinct[0]?.slice(0, 300) ?? []));
        const rows = distinct.map((batch) => batch.map(shape.copy) as Row[]);
        return () => {
          for (const batch of rows) run(batch);
          return rows;
        };
      },
      digest: (popped) => popped.flat().map((row) => row.id),
    });
    return [
      contender("keygen", "keygen", (rows) => {
        const heap = new RowHeap();
        for (const row of rows) heap.push(row);
        for (let i = 0; i < rows.length; i++) rows[i] = heap.pop() as Row;
        return heap;
      }),
      contender("tinyqueue", "peer", (rows) => {
        const heap = new TinyQueue<Row>([], shape.compare);
        for (const row of rows) heap.push(row);
        for (let i = 0; i < rows.length; i++) rows[i] = heap.pop() as Row;
        return heap;
      }),
      contender("js-sdsl", "peer", (rows) => {
        const heap = new PriorityQueue<Row>([], shape.compare);
        for (const row of rows) heap.push(row);
        for (let i = 0; i < rows.length; i++) rows[i] = heap.pop() as Row;
        return heap;
      }),
      contender("keygen's priorityQueue", "listed", (rows) => {
        const heap = new RowQueue();
        for (const row of rows) heap.push(row);
        for (let i = 0; i < rows.length; i++) rows[i] = heap.pop() as Row;
        return heap;
      }),
    ];
  },
} satisfies Job;
