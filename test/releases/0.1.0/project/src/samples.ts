import { inspect } from "node:util";
import type { Employee } from "./keys/hr/staff.js";
import type * as types from "./keys/types.js";

export function show(value: unknown): string {
  return inspect(value, {
    depth: null,
    compact: true,
    sorted: true,
    breakLength: Infinity,
  });
}

export function print(label: string, ...values: unknown[]): void {
  console.log(`${label}: ${values.map(show).join(", ")}`);
}

/** The wording of an error may change, and its name may not. */
export function thrownBy(action: () => unknown): string {
  try {
    action();
    return "nothing";
  } catch (error) {
    return (error as Error).name;
  }
}

export const ada: Employee = {
  dept: "Ops",
  id: 1,
  email: "z@example.com",
  level: "senior",
  hiredAt: new Date(1e12),
  salary: 50,
};
export const bo: Employee = {
  dept: "ops",
  id: 2,
  email: "y@example.com",
  level: "junior",
  salary: 70,
};
export const cy: Employee = {
  dept: "dev",
  id: 3,
  email: "x@example.com",
  level: "senior",
  hiredAt: new Date(0),
  salary: 60,
  notes: [],
};

export const TEXTS = [
  ...["b", "B", "a", "A", "", null, "AK", "K", "9", "_", "a\0"],
  ...[
    "a10",
    "a2",
    "A2",
    "a02",
    "a-3",
    "Straße",
    "STRASSE",
    "z",
    "Å",
    "é",
    "e\u0301",
    "²",
    "😀",
    "＄",
    "\ud800",
  ],
  ...["1.10.0", "v1.2.0+build", "1.2.0", "1.2.0-rc.10", "1.2.0-rc.2"],
].map((it) => ({ it }));

function of<T extends { it?: unknown }>(...values: T["it"][]): T[] {
  return values.map((it) => ({ it }) as T);
}

export const VALUES = {
  OfString: of<types.OfString>("b", "", "a\0", "é"),
  OfNumber: of<types.OfNumber>(NaN, 1.5, -0, 0, -Infinity, Infinity, -1e-300),
  OfInt: of<types.OfInt>(300, -1, 0, 2 ** 53, -70000, 0.5),
  OfBigint: of<types.OfBigint>(2n ** 70n, -1n, 0n, -(2n ** 64n)),
  OfBoolean: of<types.OfBoolean>(true, false),
  OfDate: of<types.OfDate>(new Date(NaN), new Date(1e12), new Date(-1)),
  OfBytes: of<types.OfBytes>(
    Uint8Array.of(255),
    Uint8Array.of(0, 1),
    Uint8Array.of(),
  ),
  OfLevel: of<types.OfLevel>("staff", "junior"),
  OfStatus: of<types.OfStatus>(500, 200, 404),
  OfRecord: of<types.OfRecord>({ x: 1, y: 2 }, { x: 1, y: -2 }),
  OfUnion: of<types.OfUnion>({ kind: "circle", radius: 2 }, { kind: "none" }),
  OfList: of<types.OfList>([1, null], [1, 2], [1], []),
  OfTuple: of<types.OfTuple>(["a", null], ["a", true]),
  OfSet: of<types.OfSet>(new Set(["b", "a"]), new Set(["a", "b"]), new Set()),
  OfMap: of<types.OfMap>(
    new Map([
      ["b", 1],
      ["a", 2],
    ]),
    new Map([["a", 1]]),
  ),
  OfOptional: of<types.OfOptional>(null, 1, undefined),
  OfItself: of<types.OfItself>({ it: { it: null } }, null, { it: null }),
};

/** The orderings of `Text` that have byte keys. */
export const PORTABLE = [
  "Codeunit",
  "Codepoint",
  "Nocase",
  "AsciiNocase",
  "Natural",
  "NaturalNocase",
  "Semver",
  "Shortlex",
  "Cards",
  "CaseLast",
  "Desc",
  "NullsFirst",
  "Nfc",
  "Nfkc",
] as const;
