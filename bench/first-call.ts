/** `first-call.js SHAPE SIZE BUILD keygen|peer`: prints the time and the result of a process's first sort. */
import { makeBatches } from "./inputs.js";
import { SHAPES } from "./shapes/index.js";

const [name = "", size, build, role] = process.argv.slice(2);
const shape = SHAPES.find((each) => each.name === name);
if (!shape) throw new Error(`There is no shape ${name}.`);
const { sortRow } = (await import(`../generated/${build}/${name}.js`)) as {
  sortRow: (rows: object[]) => object[];
};
const [rows = []] = makeBatches(shape, "random", Number(size), 1);
const places = new Map(rows.map((row, i) => [row, i]));
// What making the rows left for the compiler and the collector is no part of the sort.
globalThis.gc?.();
await new Promise((resolve) => setTimeout(resolve, 20));

const start = performance.now();
if (role === "keygen") sortRow(rows);
else rows.sort(shape.compare);
const time = (performance.now() - start) * 1e6;
console.log(
  JSON.stringify({ time, order: rows.map((row) => places.get(row)) }),
);
