/** `npm run bench:capacity`: fills each container with ten million entries, and checks them. */
import assert from "node:assert/strict";
import {
  handles,
  familyOf,
  EVERY_CONTAINER,
} from "../test/containers/support/family.js";
import { build } from "../test/support/build.js";
import { liveBytes } from "./harness.js";

const SIZE = Number(process.argv[2] ?? 10_000_000);

const generated = await build(
  `types: { Cell: { fields: { x: int, y: int }, emit: ${EVERY_CONTAINER} } }`,
);

/** Distinct for each index, and in no order. */
function cell(index: number): { x: number; y: number } {
  const bits = Math.imul(index, 0x9e3779b1);
  return { x: bits >> 16, y: bits & 0xffff };
}

const cells = Array.from({ length: SIZE }, (_, index) => cell(index));

function exercise({
  name,
  create,
  add,
  remove,
}: ReturnType<typeof handles>[number]): void {
  const before = liveBytes();
  const start = performance.now();
  const container = create();
  for (const each of cells) add(container, each);
  const seconds = (performance.now() - start) / 1000;
  const bytes = (liveBytes() - before) / SIZE;

  assert.equal(container.size, SIZE);
  assert.equal(container.has(cell(SIZE)), false);
  for (let index = 0; index < SIZE; index += 100) {
    assert.equal(container.has(cell(index)), true);
    remove(container, cell(index));
  }
  let left = 0;
  for (const entries = container[Symbol.iterator](); !entries.next().done;)
    left++;
  assert.equal(left, SIZE - Math.ceil(SIZE / 100));
  console.log(
    `${name.padEnd(15)} filled in ${seconds.toFixed(1)} s, ${bytes.toFixed(0)} bytes an entry`,
  );
}

console.log(
  `${SIZE.toLocaleString("en")} entries; bytes leave out the key objects`,
);
handles(familyOf(generated, "Cell")).forEach(exercise);
