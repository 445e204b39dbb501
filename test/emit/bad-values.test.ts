import { beforeAll, expect, test } from "vitest";
import { build, type Exports } from "../support/build.js";
import { EVERY_TYPE } from "./every-type.js";

let code: Exports;
beforeAll(async () => {
  code = await build(EVERY_TYPE);
});

const scalars = {
  s: "",
  n: 0,
  big: 0n,
  b: false,
  raw: new Uint8Array(),
  level: "junior",
  month: "jan",
};

test.each(["level", "month"])(
  "an undeclared %s throws, even against itself",
  (field) => {
    const bad = { ...scalars, [field]: "toString" };
    const error = new TypeError(
      `Scalars.${field} is "toString", which is not a declared value.`,
    );
    expect(() => code.compareScalars(bad, bad)).toThrow(error);
    expect(() => code.equalsScalars(bad, bad)).toThrow(error);
    expect(() => code.hashScalars(bad)).toThrow(error);
    expect(() => code.encodeScalarsKey(bad)).toThrow(error);
  },
);

test("an undeclared variant throws", () => {
  const bad = { kind: "star" };
  const error = new TypeError(
    'Shape.kind is "star", which is not a declared value.',
  );
  expect(() => code.compareShape(bad, { kind: "none" })).toThrow(error);
  expect(() => code.equalsShape(bad, bad)).toThrow(error);
  expect(() => code.hashShape(bad)).toThrow(error);
});

function nested(next: unknown) {
  return {
    words: [],
    sets: new Set(),
    places: new Map(),
    shape: { kind: "none" },
    next,
  };
}

test("a cyclic value throws", () => {
  const loop = nested(null);
  loop.next = nested(loop);
  const group = { kind: "group", members: [] as unknown[] };
  group.members.push(group);
  for (const run of [
    () => code.compareNested(loop, loop),
    () => code.equalsNested(loop, loop),
    () => code.hashNested(loop),
    () => code.encodeNestedKey(loop),
    () => code.hashShape(group),
  ]) {
    expect(run).toThrow(/^This (Nested|Group) is cyclic/);
  }
});

test("depth and sharing are not taken for a cycle", () => {
  const chain = (length: number) => Array.from({ length }).reduce(nested, null);
  expect(code.compareNested(chain(1001), chain(1000))).toBe(-1);
  const leaf = { kind: "circle", radius: 1 };
  const shared = { kind: "group", members: [leaf, leaf] };
  expect(
    code.equalsShape(shared, { kind: "group", members: [leaf, { ...leaf }] }),
  ).toBe(true);
});
