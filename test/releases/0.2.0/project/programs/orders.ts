import * as keys from "../src/keys/tasks.js";
import { ids, TASKS } from "../src/samples.js";

console.log([...new keys.FileNameSortedSet(["a10", "a2", "a10"])]);
console.log(keys.sortTally(Object.entries({ a: 1, c: 2, b: 2 })));
console.log(keys.toSortedPrice(["x", "10", "9.5", "-1e3"]));
console.log(
  keys.toSortedMoment([
    "2024-01-01T01:00+02:00",
    "2024-01-01",
    "2023-12-31 23:30",
  ]),
);
console.log("ByLabel", ids(keys.toSortedTaskByLabel(TASKS)));
console.log("ByLength", ids(keys.toSortedTaskByLength(TASKS)));
console.log("ByState", ids(keys.toSortedTaskByState(TASKS)));
console.log("ByYear", ids(keys.toSortedTaskByYear(TASKS)));
console.log("ByWeight", ids(keys.toSortedTaskByWeight(TASKS)));

const near = keys.createTaskByDistance({ x: 4 });
console.log("near", ids(near.sort([...TASKS])));
const { compare } = keys.createTaskByTitle({ locale: "sv" });
console.log("sv", ids([...TASKS].sort(compare)));
console.log("chosen", ids(keys.orderTaskBy("state, x desc").sort([...TASKS])));

const heap = new keys.TaskByStateHeap([...TASKS, ...TASKS]);
console.log("heap", heap.size, heap.peek()?.id, heap.pop()?.id, ids(heap));
