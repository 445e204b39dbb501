/** Judges hand-written functions: against the laws, and then against a schema's order. */
import { findChange } from "../laws/changes.js";
import { checkLaws, type Functions } from "../laws/check.js";
import type { Law, Violation } from "../laws/laws.js";
import { rank } from "../laws/order.js";
import type { Oracle } from "../laws/shapes/oracle.js";
import type { Row } from "../laws/shapes/slot.js";
import { reason } from "../laws/suites/core.js";
import { relation } from "../laws/transitivity.js";
import { sampleGroups, shrink } from "./samples.js";

export type Disagreement = Omit<Violation<Row>, "law">;

export interface Judgement {
  readonly violations: readonly Violation<Row>[];
  /** A pair that a lawful comparator does not order as the schema does. */
  readonly disagreement?: Disagreement | undefined;
  readonly samples: number;
  readonly ties: number;
  readonly differences: number;
}

/** @param mayMerge Whether the comparator is free to tie what the oracle tells apart. */
export function judge(
  functions: Functions<Row>,
  oracle: Oracle,
  mayMerge: boolean,
): Judgement {
  const groups = sampleGroups(oracle);
  const samples = groups.flat().length;
  const apart = findApart(oracle, groups);
  // First, and alone: no other finding means anything once the samples have changed.
  for (const rows of groups) {
    const change = findChange(functions, rows);
    if (!change) continue;
    const smallest = shrink(oracle, change, (x) => findChange(functions, x));
    return { violations: [smallest], samples, ties: 0, differences: 0 };
  }
  const { violations: found, ...tally } = checkLaws(functions, groups);
  const violations = distinctKeysFirst(
    found.map((x) =>
      shrinkViolation(
        oracle,
        x,
        (rows) => checkLaws(functions, [rows]).violations,
      ),
    ),
    functions,
    oracle,
    groups,
  );
  const result = { ...tally, violations, samples };
  const { compare, less } = functions;
  const isOrder =
    found.length === 0 ||
    checkLaws({ compare, less }, groups).violations.length === 0;
  if (!isOrder) return result;

  const search = (merges: boolean): Disagreement | undefined => {
    const find = (rows: readonly Row[]): Disagreement | undefined =>
      findDisagreement(functions, oracle, rows, merges);
    for (const rows of groups) {
      const pair = find(rows);
      if (pair) return shrink(oracle, pair, find);
    }
    return undefined;
  };
  const disagreement = search(false);
  const tiedAll = tally.differences === 0 ? apart : undefined;
  const merged =
    (disagreement && !mayMerge ? search(true) : undefined) ?? tiedAll;
  if (!merged) return { ...result, disagreement };
  const law = "merges distinct records";
  const others = violations.filter((violation) => violation.law !== law);
  return { ...result, violations: [...others, { ...merged, law }] };
}

/** The evidence against a comparator that ties everything, taken before it can touch a sample. */
function findApart(
  oracle: Oracle,
  groups: readonly Row[][],
): Disagreement | undefined {
  for (const [a = oracle.base, ...others] of groups) {
    const b = others.find((row) => oracle.compare(a, row) !== 0);
    if (!b) continue;
    const facts = [
      "the comparator tied every pair of samples",
      `the schema told a from b before the comparator ran, since ${reason(oracle, a, b)}`,
    ];
    return { values: [a, b], facts };
  }
  return undefined;
}

/** A fault on equal keys sets its samples aside, and would hide one that misorders distinct keys. */
function distinctKeysFirst(
  violations: Violation<Row>[],
  { compare, less }: Functions<Row>,
  oracle: Oracle,
  groups: readonly Row[][],
): Violation<Row>[] {
  if (
    !violations.some(
      ({ law, values }) =>
        values.length === 1 && /reflexivity|negative/.test(law),
    )
  )
    return violations;
  const tie = less ? false : 0;
  const apart = {
    less,
    compare: (a: Row, b: Row) => (Object.is(a, b) ? tie : compare(a, b)),
  };
  const faults = (...some: (readonly Row[])[]): Violation<Row>[] =>
    checkLaws(
      apart,
      some.map((rows) => oneOfEachKey(oracle, rows)),
    ).violations;
  const worse = faults(...groups).map((x) =>
    shrinkViolation(oracle, x, faults),
  );
  return [
    ...worse,
    ...violations.filter(({ law }) => !worse.some((x) => x.law === law)),
  ];
}

function oneOfEachKey(oracle: Oracle, rows: readonly Row[]): Row[] {
  const seen = new Set<number>();
  return rank(oracle, rows)
    .filter((x) => !seen.has(x.rank) && seen.add(x.rank))
    .map(({ row }) => row);
}

function shrinkViolation(
  oracle: Oracle,
  violation: Violation<Row>,
  faults: (rows: readonly Row[]) => Violation<Row>[],
): Violation<Row> {
  // Only the whole run can tell these two apart.
  const family = (law: Law): Law =>
    law === "never negative" ? "antisymmetry" : law;
  const { law } = violation;
  const smallest = shrink(oracle, violation, (rows) =>
    faults(rows).find((found) => family(found.law) === family(law)),
  );
  return { ...smallest, law };
}

/** With `merges`, a pair that only the schema tells apart. Otherwise any pair on which the two differ. */
function findDisagreement(
  { compare, less }: Functions<Row>,
  oracle: Oracle,
  rows: readonly Row[],
  merges: boolean,
): Disagreement | undefined {
  const signOf = (a: Row, b: Row): number => {
    try {
      if (less) return Number(compare(b, a)) - Number(compare(a, b));
      return Math.sign(Number(compare(a, b)));
    } catch {
      return NaN;
    }
  };
  const ranked = rank(oracle, rows);
  for (const [j, y] of ranked.entries()) {
    for (const x of ranked.slice(0, j)) {
      const [a, b] = [x.row, y.row];
      const [theirs, ours] = [signOf(a, b), Math.sign(x.rank - y.rank)];
      if (theirs === ours || Number.isNaN(theirs)) continue;
      if (merges && theirs !== 0) continue;
      const facts = [
        `the comparator says ${relation("a", theirs, "b")}`,
        `the schema says ${relation("a", ours, "b")}, since ${reason(oracle, a, b)}`,
      ];
      return { values: [a, b], facts };
    }
  }
  return undefined;
}
