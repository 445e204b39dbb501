/** Judges hand-written functions: against the laws, and then against a schema's order. */
import { findChange } from "../laws/changes.js";
import { checkLaws, type Findings, type Functions } from "../laws/check.js";
import type { Law, Violation } from "../laws/laws.js";
import { findMisordered } from "../laws/order.js";
import type { Oracle } from "../laws/shapes/oracle.js";
import { distinct, type Row } from "../laws/shapes/shape.js";
import { relation } from "../laws/transitivity.js";
import { sampleGroups, shrink, type Evidence } from "./samples.js";

export interface Judgement extends Findings<Row> {
  /** A pair that a lawful comparator does not order as the schema does. */
  readonly disagreement?: Evidence | undefined;
  readonly samples: number;
}

/** @param mayMerge Whether the comparator is free to tie what the oracle tells apart. */
export function judge(
  functions: Functions<Row>,
  oracle: Oracle,
  mayMerge: boolean,
): Judgement {
  const { compare, less } = functions;
  const groups = sampleGroups(oracle);
  const samples = groups.flat().length;
  const apart = findApart(oracle, groups.flat());
  const search = <E extends Evidence>(
    find: (rows: readonly Row[]) => E | undefined,
  ): E | undefined => {
    for (const rows of groups) {
      const evidence = find(rows);
      if (evidence) return shrink(oracle, evidence, find);
    }
    return undefined;
  };
  // First, and alone: no other finding means anything once the samples have changed.
  const change = search((rows) => findChange(functions, rows));
  if (change) return { violations: [change], samples, ties: 0, differences: 0 };

  const findings = smallestFaults(functions, oracle, groups, (rows) => rows);
  let { violations } = findings;
  // A fault on equal keys sets its samples aside, and would hide one that misorders distinct keys.
  if (
    violations.some(
      (x) => x.values.length === 1 && /reflexivity|negative/.test(x.law),
    )
  ) {
    const tie = less ? false : 0;
    const { violations: worse } = smallestFaults(
      { less, compare: (a, b) => (Object.is(a, b) ? tie : compare(a, b)) },
      oracle,
      groups,
      (rows) => distinct(rows, oracle.compare),
    );
    violations = [
      ...worse,
      ...violations.filter((x) => !worse.some((y) => x.law === y.law)),
    ];
  }
  const result = { ...findings, violations, samples };
  if (
    violations.length > 0 &&
    checkLaws({ compare, less }, groups).violations.length > 0
  )
    return result;

  const signOf = (a: Row, b: Row): number => {
    try {
      return Math.sign(
        less
          ? Number(compare(b, a)) - Number(compare(a, b))
          : Number(compare(a, b)),
      );
    } catch {
      return NaN;
    }
  };
  const disagreementAmong = (signs: number[]): Evidence | undefined =>
    search((rows) => {
      const values = findMisordered(oracle, rows, (a, b, sign) => {
        const theirs = signOf(a, b);
        return theirs !== sign && signs.includes(theirs);
      });
      const facts = values && [
        `the comparator says ${relation("a", signOf(...values), "b")}`,
        `the schema says ${oracle.explain(...values)}`,
      ];
      return facts && { values, facts };
    });
  const disagreement = disagreementAmong([-1, 0, 1]);
  const merged =
    (disagreement && !mayMerge ? disagreementAmong([0]) : undefined) ??
    (findings.differences === 0 ? apart : undefined);
  if (!merged) return { ...result, disagreement };
  const law = "merges distinct records";
  const others = violations.filter((violation) => violation.law !== law);
  return { ...result, violations: [...others, { ...merged, law }] };
}

/** The evidence against a comparator that ties everything, taken before it can touch a sample. */
function findApart(oracle: Oracle, rows: readonly Row[]): Evidence | undefined {
  const [a, b] = distinct(rows, oracle.compare, 2) as [Row, Row?];
  if (b === undefined) return undefined;
  const facts = [
    "the comparator tied every pair of samples",
    `before it ran, the schema said ${oracle.explain(a, b)}`,
  ];
  return { values: [a, b], facts };
}

/** Checks the laws on the `chosen` rows of each group, and shrinks each counterexample. */
function smallestFaults(
  functions: Functions<Row>,
  oracle: Oracle,
  groups: readonly Row[][],
  chosen: (rows: readonly Row[]) => readonly Row[],
): Findings<Row> {
  // Only the whole run can tell these two apart.
  const family = (law: Law): Law =>
    law === "never negative" ? "antisymmetry" : law;
  const findings = checkLaws(functions, groups.map(chosen));
  const violations = findings.violations.map((found): Violation<Row> => {
    const again = (rows: readonly Row[]): Violation<Row> | undefined =>
      checkLaws(functions, [chosen(rows)]).violations.find(
        ({ law }) => family(law) === family(found.law),
      );
    return { ...shrink(oracle, found, again), law: found.law };
  });
  return { ...findings, violations };
}
