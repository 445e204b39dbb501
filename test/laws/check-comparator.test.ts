import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkComparator, LawError } from "../../src/laws/index.js";

type Point = readonly [number, number];

const POINTS = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y): Point => [x, y]));

function failure(check: () => unknown): LawError {
  try {
    check();
  } catch (error) {
    if (error instanceof LawError) return error;
    throw error;
  }
  throw new Error("The check passed.");
}

const lawsOf = (check: () => unknown): string[] =>
  failure(check).violations.map(({ law }) => law);

const ascending = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

describe("a less-than", () => {
  it.each<[string, (a: Point, b: Point) => boolean, string]>([
    ["any field is less", (a, b) => a[0] < b[0] || a[1] < b[1], "asymmetry"],
    [
      "all fields are less",
      (a, b) => a[0] < b[0] && a[1] < b[1],
      "transitivity of ties",
    ],
    ["they differ", (a, b) => a[0] !== b[0] || a[1] !== b[1], "asymmetry"],
    [
      "they are equal",
      (a, b) => a[0] === b[0] && a[1] === b[1],
      "irreflexivity",
    ],
    ["always", () => true, "irreflexivity"],
    [
      "x is less and y equal",
      (a, b) => a[0] < b[0] && a[1] === b[1],
      "transitivity of ties",
    ],
    [
      "x beats it in a cycle",
      (a, b) => (a[0] + 1) % 3 === b[0],
      "transitivity of order",
    ],
  ])("is caught if it holds when %s", (_, less, law) => {
    expect(lawsOf(() => checkComparator(less, POINTS, { less: true }))).toEqual(
      [law],
    );
  });

  it("passes if it is lexicographic", () => {
    const less = (a: Point, b: Point) =>
      a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);
    expect(checkComparator(less, POINTS, { less: true })).toEqual({
      ties: 0,
      differences: 36,
    });
  });

  it("must return a boolean", () => {
    expect(
      lawsOf(() => checkComparator(ascending, [1, 2], { less: true })),
    ).toEqual(["wrong result type"]);
  });
});

describe("a three-way comparator", () => {
  it.each<[string, (a: number, b: number) => number | boolean, string]>([
    ["a > b", (a, b) => a > b, "never negative"],
    ["a >= b", (a, b) => a >= b, "never negative"],
    ["a > b ? 1 : 0", (a, b) => (a > b ? 1 : 0), "never negative"],
    ["a < b ? -1 : 1", (a, b) => (a < b ? -1 : 1), "reflexivity"],
    ["a < b ? -1 : 0", (a, b) => (a < b ? -1 : 0), "antisymmetry"],
    [
      "a tolerance",
      (a, b) => (Math.abs(a - b) < 1.5 ? 0 : a - b),
      "transitivity of ties",
    ],
    ["no result", () => undefined as never, "wrong result type"],
    ["a bigint", (a, b) => BigInt(a - b) as never, "wrong result type"],
  ])("is caught if it is %s", (_, compare, law) => {
    expect(lawsOf(() => checkComparator(compare, [0, 1, 2, 3]))).toEqual([law]);
  });

  it("is caught on NaN, and on two infinities, if it subtracts", () => {
    const { violations } = failure(() =>
      checkComparator((a, b) => a - b, [1, Infinity, NaN, 2]),
    );
    expect(violations).toMatchObject([
      { law: "returns NaN", values: [NaN] },
      { law: "returns NaN", values: [Infinity] },
    ]);
  });

  it("explains the simplest counterexample and its consequence", () => {
    const byCommonPrefix = (a: string, b: string) =>
      ascending(a.slice(0, b.length), b.slice(0, a.length));
    const samples = ["testing 1", "testing 2", "test1", "test2", "test"];
    expect(
      failure(() => checkComparator(byCommonPrefix, samples)).message,
    ).toBe(
      [
        "Broken law (transitivity of ties): if a ties with b, and b with c, then a must tie with c.",
        '    a = "test2"',
        '    b = "test"',
        '    c = "test1"',
        "    a ties with b, and b ties with c,",
        "    but a comes after c",
        "  Consequence: which values count as duplicates depends on the order they arrive in, and a sort can leave c before a.",
      ].join("\n"),
    );
  });

  it("is reported with its input if it throws", () => {
    const compare = (a: string | null, b: string | null) =>
      (a as string).length - (b as string).length;
    const error = failure(() => checkComparator(compare, ["a", null, "bb"]));
    expect(error.violations).toMatchObject([{ law: "throws", values: [null] }]);
    expect(error.message).toContain("compare(a, a) threw TypeError");
  });

  it("does not let one fault hide another", () => {
    const compare = (a: number, b: number) =>
      Math.abs(a - b) < 1.5 ? 0 : a - b;
    expect(lawsOf(() => checkComparator(compare, [NaN, 0, 1, 2]))).toEqual([
      "returns NaN",
      "transitivity of ties",
    ]);
  });

  it("may return any numbers, or true for 1, as sort allows", () => {
    expect(checkComparator((a, b) => (a - b) / 7, [3, 1, 2, 1]).ties).toBe(1);
    expect(
      checkComparator((a, b) => (a < b ? -1 : a > b), [1, 2]).differences,
    ).toBe(1);
  });
});

describe("equals and hash", () => {
  const lower = (text: string) => text.toLowerCase();
  const nocase = (a: string, b: string) => ascending(lower(a), lower(b));
  const equals = (a: string, b: string) => lower(a) === lower(b);
  const TEXTS = ["a", "A", "b"];

  it("pass when they agree with compare", () => {
    expect(checkComparator(nocase, TEXTS, { equals, hash: lower })).toEqual({
      ties: 1,
      differences: 2,
    });
  });

  it.each([
    ["equal values hash alike", nocase, { equals, hash: (x: string) => x }],
    ["equal values hash alike", nocase, { hash: (x: string) => x }],
    ["equal values hash alike", ascending, { hash: () => Math.random() }],
    ["merges distinct records", nocase, { equals: Object.is }],
    ["equal values tie", ascending, { equals }],
  ])("break the law: %s", (law, compare, options) => {
    expect(
      lawsOf(() => checkComparator<string>(compare, TEXTS, options)),
    ).toEqual([law]);
  });
});

describe("a check that would prove nothing", () => {
  it.each([[[]], [[1]], [[1, 1, 1]]])("throws on the samples %j", (samples) => {
    expect(() => checkComparator(ascending, samples)).toThrow(/proves nothing/);
  });

  it("throws on a misspelt option, and on a function that is undefined", () => {
    const check = (options: object) => () =>
      checkComparator(ascending, [1, 2], options);
    expect(check({ equal: Object.is })).toThrow(/unknown option "equal"/);
    expect(check({ hash: undefined })).toThrow(/hash must be a function/);
  });
});

it("finds a broken triple exactly when trying every triple does", () => {
  const SIZE = 6;
  const indexes = [...Array(SIZE).keys()];
  const scores = fc.array(fc.nat(3), { minLength: SIZE, maxLength: SIZE });
  const edits = fc.array(
    fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1), fc.constantFrom(-1, 0, 1)),
    { maxLength: 2 },
  );
  const verdicts = new Set<boolean>();
  const agrees = fc.property(scores, edits, (score, changes) => {
    const compare = (a: number, b: number): number => {
      if (a >= b) return a === b ? 0 : -compare(b, a);
      // A value before all others keeps the check from being vacuous.
      if (a < 0) return -1;
      const change = changes.find(([i, j]) => i === a && j === b);
      return change?.[2] ?? ascending(score[a], score[b]);
    };
    const transitive = indexes.every((a) =>
      indexes.every((b) =>
        indexes.every(
          (c) => compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0,
        ),
      ),
    );
    verdicts.add(transitive);
    const check = () => checkComparator(compare, [-1, ...indexes]);
    if (transitive) expect(check).not.toThrow();
    else expect(check).toThrow(/transitivity/);
  });
  fc.assert(agrees, { seed: 1, numRuns: 1000 });
  expect(verdicts.size).toBe(2);
});
