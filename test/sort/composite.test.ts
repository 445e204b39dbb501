import { afterAll, expect, test } from "vitest";
import { rmSync } from "node:fs";
import { LEAF } from "../../src/runtime/sort/merge.js";
import { generateInto, load } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import {
  around,
  expectPlainOrder,
  Random,
  rowsOf,
  schemaOf,
  times,
} from "./check.js";

const WIDE = times(14, (i) => `f${i}`);

const TYPES: Record<string, [string, string]> = {
  Nested: ["Point", "a, b"],
  NestedDown: ["Point", "a desc, b"],
  MaybeNested: ["Point?", "b, a desc"],
  Dotted: ["Point?", "a.name desc, a.x nulls first"],
  Tuple: ["tuple<string?, tuple<int?, Point>>", "a collate nocase, b"],
  TupleDown: ["tuple<string?, tuple<int?, Point>>", "a desc nulls first"],
  List: ["int[]", "a, b"],
  ListBetween: ["int[]", "b, a"],
  Binary: ["bytes?", "a desc, b"],
  ShortBinary: ["bytes", "a collate shortlex"],
  Via: [
    "int?",
    "{ field: a, via: { function: ./half.ts#half, type: bigint? } }, b",
  ],
  ViaText: [
    "int",
    "{ field: a, via: { function: ./half.ts#hex, type: string }, normalize: NFC }",
  ],
  Long: ["Wide", "a, b"],
};

const output = await generateInto({
  "schema.yaml": `${schemaOf(TYPES)}
  Point:
    fields: { x: int?, name: string, y: date? }
    key: [x desc, name collate nocase, y nulls first]
    emit: []
  Wide:
    fields: { ${WIDE.map((name) => `${name}: boolean`).join(", ")} }
    emit: []
`,
  "half.ts": `
    export const half = (n: number) => (n === 3 ? null : BigInt(n >> 1));
    export const hex = (n: number) => n.toString(16);`,
});
afterAll(() => rmSync(output.dir, { recursive: true }));
const generated = load(output);

const random = new Random(4);
const maybe = <T>(value: T): T | null => (random.below(6) ? value : null);
const point = () => ({
  x: maybe(random.below(3)),
  name: random.pick(["a", "A", "b"]),
  y: maybe(new Date(random.below(3))),
});
const tuple = () => [
  maybe(random.pick("aAb")),
  [maybe(random.below(2)), point()],
];
const list = () => times(random.below(4), () => random.below(3));
const bytes = () =>
  Uint8Array.from(times(random.below(9), () => random.pick([0, 255])));

test.each<[string, () => unknown]>([
  ["Nested", point],
  ["NestedDown", point],
  ["MaybeNested", () => maybe(point())],
  ["Dotted", () => maybe(point())],
  ["Tuple", tuple],
  ["TupleDown", tuple],
  ["List", list],
  ["ListBetween", list],
  ["Binary", () => maybe(bytes())],
  ["ShortBinary", bytes],
  ["Via", () => maybe(random.below(20))],
  ["ViaText", () => random.below(5000)],
  [
    "Long",
    () => Object.fromEntries(WIDE.map((name) => [name, random.below(5) === 0])),
  ],
])("%s sorts as compare does", (type, make) => {
  for (const size of [20, ...around(2 * LEAF), 2000]) {
    expectPlainOrder(generated, type, rowsOf(times(size, make)));
  }
});

test("the columns compile under the strictest flags", () => {
  expect(compileErrors(output)).toEqual([]);
});
