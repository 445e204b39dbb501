/** The tests of compare, equals and hash. */
import { check, gen, nat, property } from "fast-check";
import { checkLaws, type Findings } from "../check.js";
import { pick } from "../choices.js";
import { copy } from "../copy.js";
import { LawError } from "../laws.js";
import { findMisordered, wander, type Order, type Test } from "../order.js";
import { inTurn, type Oracle } from "../shapes/oracle.js";
import { SAMPLING } from "../shapes/record.js";
import { distinct, isMissing, thin, type Row } from "../shapes/shape.js";
import type { Slot } from "../shapes/slot.js";
import { show } from "../show.js";
import { fail } from "./expect.js";

function expectLawful(order: Order, groups: Row[][]): Findings<Row> {
  const findings = checkLaws(order, groups);
  if (findings.violations.length > 0) throw new LawError(findings.violations);
  return findings;
}

/** The laws, on every pair and triple within each group of samples. */
export function obeysLaws(order: Order): Test {
  return () => {
    const [{ terms, base, compare }, groups] = [order.oracle(), order.groups()];
    const { ties, differences } = expectLawful(order, groups);
    if (ties === 0 && terms.length > 0)
      fail("No two samples tied, so the laws of ties went untested.", []);
    if (differences === 0 && groups.flat().some((row) => compare(row, base)))
      fail("All samples tied, so the laws of order went untested.", []);
  };
}

/** Each term's priority, direction, place for missing values and collation. */
export function followsTerms(order: Order): Test {
  return () => {
    for (const each of [order, ...(order.others?.() ?? [])]) {
      for (const rows of each.groups())
        checkIntent(each.oracle(), each.compare, rows);
    }
  };
}

export function checkIntent(
  oracle: Oracle,
  compare: Order["compare"],
  rows: readonly Row[],
): void {
  const pair = findMisordered(
    oracle,
    rows,
    (a, b, sign) => !Object.is(compare(a, b), sign),
  );
  if (!pair) return;
  const fact = `compare(a, b) = ${show(compare(...pair))}, and should be ${oracle.compare(...pair)}`;
  fail(`Wrong order: by the schema, ${oracle.explain(...pair)}.`, pair, fact);
}

export function expectEqual(order: Order, why: string, a: Row, b: Row): void {
  const tie = order.compare(a, b) === 0 && order.compare(b, a) === 0;
  if (tie && order.equals(a, b) && order.hash(a) === order.hash(b)) return;
  failOn(order, `${why}, so a and b must be equal.`, a, b);
}

/** Fails with all that the generated functions say of a pair. */
export function failOn(order: Order, headline: string, a: Row, b: Row): never {
  fail(
    headline,
    [a, b],
    `compare(a, b) = ${show(order.compare(a, b))}, compare(b, a) = ${show(order.compare(b, a))}`,
    `equals(a, b) = ${show(order.equals(a, b))}`,
    `hash(a) = ${show(order.hash(a))}, hash(b) = ${show(order.hash(b))}`,
  );
}

/** A field that no term reads can change or go, as can one that is missing anyway. */
export function ignoresPayload(order: Order): Test {
  return () => {
    const oracle = order.oracle();
    const changes = oracle.payload.flatMap((slot) =>
      oracle.few(slot, SAMPLING).map((from) => ({ slot, from })),
    );
    const read = new Set(
      oracle.terms.flatMap(({ reads }) => reads).map(({ path }) => path[0]),
    );
    const isNeeded = ([name, value]: [string, unknown]): boolean =>
      name in {} ||
      read.has(undefined) ||
      (read.has(name) && !isMissing(value));
    for (const { row } of thin(order.ranked(), 20)) {
      for (const { slot, from } of changes) {
        const changed = slot.graft(row, from);
        // Filling in a missing record on the way is more than a change of payload.
        if (oracle.domain.accepts(changed) && !oracle.compare(row, changed))
          expectEqual(order, `No term reads ${slot.name}`, row, changed);
      }
      if (order.shape.of?.()) continue;
      const needed = Object.fromEntries(Object.entries(row).filter(isNeeded));
      expectEqual(
        order,
        "Only payload and missing fields were left out",
        row,
        needed,
      );
    }
  };
}

/** A constant hash is lawful, and would make every hash container slow. */
export function spreadsHashes(order: Order): Test {
  return () => {
    const oracle = order.oracle();
    const hashed = oracle.terms.filter((slot) => slot.term.hashed !== false);
    const checkSpread = (what: string, slots: Slot[], rows: Row[]): void => {
      const hashes = new Set(rows.map((row) => order.hash(row))).size;
      const keys = distinct(rows, inTurn(slots)).length;
      if (hashes >= 0.85 * keys) return;
      fail(
        `Weak hash: ${keys} keys that differ in ${what} have only ${hashes} hashes between them, so hash containers would be slow.`,
        [],
      );
    };
    for (const slot of hashed)
      checkSpread(slot.name, [slot], oracle.sweep(slot, SAMPLING));
    checkSpread("several terms", hashed, oracle.grid(hashed, SAMPLING, 40));
    for (const { row } of order.ranked()) {
      const hash = order.hash(row);
      if (hash !== hash >>> 0)
        fail("A hash must be a uint32.", [row], `hash(a) = ${show(hash)}`);
    }
  };
}

/** The laws and the terms, on a few related rows. fast-check makes the random choices, and shrinks those that fail. */
export function holdsOnRandomValues(order: Order): Test {
  const holds = property(gen(), (draw) => {
    const choose = (count: number): number => draw(nat, 999) % count;
    const rows = wander(
      order.oracle(),
      [pick(order.ranked(), choose).row],
      5,
      choose,
    );
    rows.push(copy(pick(rows, choose)));
    expectLawful(order, [rows]);
    checkIntent(order.oracle(), order.compare, rows);
  });
  return () => {
    const run = check(holds, { seed: 1, numRuns: 200, unbiased: true });
    if (run.failed) throw run.errorInstance;
  };
}
