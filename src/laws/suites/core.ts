/** The tests of compare, equals and hash. */
import { array, check, nat, property } from "fast-check";
import { checkLaws } from "../check.js";
import { pick, replay } from "../choices.js";
import { copy } from "../copy.js";
import { LawError } from "../laws.js";
import { rank, wander, type Order, type Ranked, type Test } from "../order.js";
import type { Oracle } from "../shapes/oracle.js";
import { SAMPLING } from "../shapes/record.js";
import { isMissing, thin } from "../shapes/shape.js";
import type { Row, Slot } from "../shapes/slot.js";
import { explain, show } from "../show.js";
import { relation } from "../transitivity.js";

/** The laws, on every pair and triple within each group of samples. */
export function obeysLaws(order: Order): Test {
  return () => {
    const { violations, ties, differences } = checkLaws(order, order.groups());
    if (violations.length > 0) throw new LawError(violations);
    const oracle = order.oracle();
    const canDiffer = order
      .groups()
      .some((rows) => rows.some((row) => oracle.compare(row, oracle.base)));
    if (oracle.terms.length > 0 && ties === 0) {
      throw new Error(
        "No two samples tied, so the laws of ties went untested.",
      );
    }
    if (canDiffer && differences === 0) {
      throw new Error("All samples tied, so the laws of order went untested.");
    }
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
  const ranked = rank(oracle, rows);
  const checkPair = (x: Ranked, y: Ranked): void => {
    const [a, b, sign] = [x.row, y.row, Math.sign(x.rank - y.rank)];
    const actual = compare(a, b);
    if (Object.is(actual, sign)) return;
    const headline = `Wrong order: by the schema, ${relation("a", sign, "b")}, since ${reason(oracle, a, b)}.`;
    const fact = `compare(a, b) = ${show(actual)}, and should be ${show(sign)}`;
    throw new Error(explain(headline, [a, b], [fact]));
  };
  ranked.forEach((y, i) => {
    for (const x of ranked.slice(0, i + 1)) {
      checkPair(x, y);
      checkPair(y, x);
    }
  });
}

/** Why the schema orders two rows as it does. */
export function reason(oracle: Oracle, a: Row, b: Row): string {
  const slot = oracle.terms.find((term) => term.compare(a, b) !== 0);
  if (!slot) return "they are equal on every term";
  const { direction, nulls = "last" } = slot.term;
  const rule = [a, b].some((row) => isMissing(slot.read(row)))
    ? `missing values go ${nulls}`
    : direction === "asc"
      ? "ascending"
      : "descending";
  return `they first differ on ${slot.name} (${rule})`;
}

export function expectEqual(order: Order, why: string, a: Row, b: Row): void {
  const facts = [
    `compare(a, b) = ${show(order.compare(a, b))}`,
    `equals(a, b) = ${show(order.equals(a, b))}`,
    `hash(a) = ${show(order.hash(a))}, hash(b) = ${show(order.hash(b))}`,
  ];
  const tie = order.compare(a, b) === 0 && order.compare(b, a) === 0;
  if (tie && order.equals(a, b) && order.hash(a) === order.hash(b)) return;
  throw new Error(explain(`${why}, so a and b must be equal.`, [a, b], facts));
}

/** A field that no term reads can change or go, as can one that is missing anyway. */
export function ignoresPayload(order: Order): Test {
  return () => {
    const oracle = order.oracle();
    const payload = oracle.payload.map((slot) => ({
      slot,
      values: oracle.few(slot, SAMPLING),
    }));
    const read = new Set<string | undefined>(
      oracle.terms.flatMap(({ reads }) => reads).map(({ path }) => path[0]),
    );
    for (const { row } of thin(order.ranked(), 20)) {
      for (const { slot, values } of payload) {
        for (const value of values) {
          const changed = slot.put(row, value);
          // Filling in a missing record on the way is more than a change of payload.
          if (!oracle.accepts(changed) || oracle.compare(row, changed))
            continue;
          expectEqual(order, `No term reads ${slot.name}`, row, changed);
        }
      }
      if (order.shape.of?.()) continue;
      const needed = Object.entries(row).filter(
        ([name, value]) =>
          name in {} ||
          read.has(undefined) ||
          (read.has(name) && !isMissing(value)),
      );
      const why = "Only payload and missing fields were left out";
      expectEqual(order, why, row, Object.fromEntries(needed));
    }
  };
}

/** A constant hash is lawful, and would make every hash container slow. */
export function spreadsHashes(order: Order): Test {
  return () => {
    const oracle = order.oracle();
    const hashed = oracle.terms.filter((slot) => slot.term.hashed !== false);
    const checkSpread = (what: string, slots: Slot[], rows: Row[]): void => {
      const hashes = new Set(rows.map((row) => order.hash(row)));
      const keys = rows.filter((a, i) =>
        rows.slice(0, i).every((b) => slots.some((slot) => slot.compare(a, b))),
      );
      if (hashes.size >= 0.85 * keys.length) return;
      throw new Error(
        `Weak hash: ${show(keys.length)} keys that differ in ${what} have only ${show(hashes.size)} hashes between them, so hash containers would be slow.`,
      );
    };
    for (const slot of hashed) {
      checkSpread(slot.name, [slot], oracle.sweep(slot, SAMPLING));
    }
    checkSpread("several terms", hashed, oracle.grid(hashed, SAMPLING, 40));
    for (const { row } of order.ranked()) {
      const hash = order.hash(row);
      if (hash === hash >>> 0) continue;
      const fact = `hash(a) = ${show(hash)}`;
      throw new Error(explain("A hash must be a uint32.", [row], [fact]));
    }
  };
}

/** fast-check makes the random choices, and shrinks those that fail. */
export function holdsOnRandomValues(order: Order): Test {
  const choices = array(nat(999), { maxLength: 100, size: "max" });
  const holds = property(choices, (list) => {
    holdsFor(order, list);
  });
  return () => {
    const run = check(holds, { seed: 1, numRuns: 200 });
    if (run.failed) throw run.errorInstance;
  };
}

/** The laws and the terms, on a few related rows that follow from a list of random choices. */
function holdsFor(order: Order, choices: readonly number[]): void {
  const choose = replay(choices);
  const rows = [pick(order.ranked(), choose).row];
  while (rows.length < 5) {
    rows.push(wander(order.oracle(), pick(rows, choose), choose));
  }
  rows.push(copy(pick(rows, choose)));
  const { violations } = checkLaws(order, [rows]);
  if (violations.length > 0) throw new LawError(violations);
  checkIntent(order.oracle(), order.compare, rows);
}
