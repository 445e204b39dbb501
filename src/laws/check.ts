/** The law checker. */
import type { Law, Violation } from "./laws.js";
import { show } from "./show.js";
import { findIntransitive, type Signs } from "./transitivity.js";

export interface Functions<T> {
  readonly compare: (a: T, b: T) => unknown;
  /** Whether `compare` is a boolean less-than. */
  readonly less?: boolean | undefined;
  readonly equals?: ((a: T, b: T) => unknown) | undefined;
  readonly hash?: ((value: T) => unknown) | undefined;
}

export interface Findings<T> {
  /** The earliest counterexample to each broken law. */
  readonly violations: Violation<T>[];
  /** How many pairs of samples tied, and how many did not. */
  readonly ties: number;
  readonly differences: number;
}

const THREW = Symbol("threw");

/**
 * Checks every pair and triple within each group. Put the simplest samples
 * first, and the counterexamples will be the simplest too.
 */
export function checkLaws<T>(
  functions: Functions<T>,
  groups: readonly (readonly T[])[],
): Findings<T> {
  const { less, equals, hash } = functions;
  const found = new Map<string, Violation<T>>();
  let [ties, differences, sawNegative] = [0, 0, false];

  function report(law: Law, values: readonly T[], ...facts: string[]): void {
    // A NaN that was in the input and one that was made are two faults.
    const passedOn = law === "returns NaN" && show(values).includes("NaN");
    const fault = passedOn ? "passes NaN on" : law;
    if (!found.has(fault)) found.set(fault, { law, values, facts });
  }

  function call(name: "compare" | "equals" | "hash", a: T, b: T): unknown {
    try {
      return name === "hash" ? functions.hash?.(a) : functions[name]?.(a, b);
    } catch (error) {
      const same = Object.is(a, b);
      const args = name === "hash" ? "a" : same ? "a, a" : "a, b";
      report(
        "throws",
        same ? [a] : [a, b],
        `${name}(${args}) threw ${show(error)}`,
      );
      return THREW;
    }
  }

  /** The sign of a against b, or undefined if the two break a law. */
  function signOf(a: T, b: T): number | undefined {
    const ab = call("compare", a, b);
    const ba = ab === THREW ? THREW : call("compare", b, a);
    if (ba === THREW) return undefined;
    const [same, name] = [Object.is(a, b), less ? "less" : "compare"];
    const law = (less ? judgeLess : judgeThreeWay)(ab, ba, same);
    sawNegative ||= isNegative(ab) || isNegative(ba);
    if (!law) return Math.sign(less ? Number(ba) - Number(ab) : Number(ab));
    if (same) report(law, [a], `${name}(a, a) = ${show(ab)}`);
    else
      report(
        law,
        [a, b],
        `${name}(a, b) = ${show(ab)}`,
        `${name}(b, a) = ${show(ba)}`,
      );
    return undefined;
  }

  function checkEquality(a: T, b: T, tie: boolean): void {
    const equal = equals ? call("equals", a, b) : tie;
    if (equal === THREW) return;
    const said = (): string => `equals(a, b) = ${show(equal)}`;
    if (tie && !equal)
      report("merges distinct records", [a, b], "a ties with b", said());
    if (equal && !tie)
      report("equal values tie", [a, b], "a does not tie with b", said());
    if (!equal || !hash) return;
    const [x, y] = [call("hash", a, a), call("hash", b, b)];
    if (x === y || Object.is(x, y) || x === THREW || y === THREW) return;
    const facts = [`hash(a) = ${show(x)}`, `hash(b) = ${show(y)}`];
    report(
      "equal values hash alike",
      [a, b],
      equals ? said() : "a ties with b",
      ...facts,
    );
  }

  for (const samples of groups) {
    const kept: T[] = [];
    const rows: Int8Array[] = [];
    // A sample that breaks a law of pairs is set aside, so that it hides no other fault.
    for (const b of samples) {
      const row = new Int8Array(kept.length);
      const isLawful = (a: T, i: number): boolean => {
        const sign = signOf(a, b);
        row[i] = sign ?? 0;
        return sign !== undefined;
      };
      if (signOf(b, b) === undefined || !kept.every(isLawful)) continue;
      kept.push(b);
      rows.push(row);
    }
    const signs: Signs = (i, j) =>
      i < j ? (rows[j]?.[i] ?? 0) : 0 - (rows[i]?.[j] ?? 0);
    for (const { law, values, facts } of findIntransitive(kept, signs))
      report(law, values, ...facts);
    kept.forEach((b, j) => {
      checkEquality(b, b, true);
      rows[j]?.forEach((sign, i) => {
        if (sign === 0) ties++;
        else differences++;
        checkEquality(kept[i] as T, b, sign === 0);
        checkEquality(b, kept[i] as T, sign === 0);
      });
    });
  }
  const violations = [...found.values()].map((each): Violation<T> => {
    const isOneSided = each.law === "antisymmetry" && !sawNegative;
    return isOneSided ? { ...each, law: "never negative" } : each;
  });
  return { violations, ties, differences };
}

function isNegative(result: unknown): boolean {
  return typeof result === "number" && result < 0;
}

function judgeLess(ab: unknown, ba: unknown, same: boolean): Law | undefined {
  if (typeof ab !== "boolean" || typeof ba !== "boolean") {
    return "wrong result type";
  }
  if (same && (ab || ba)) return "irreflexivity";
  return ab && ba ? "asymmetry" : undefined;
}

/** Reads a boolean as 0 or 1, as `Array.prototype.sort` does. */
function judgeThreeWay(
  ab: unknown,
  ba: unknown,
  same: boolean,
): Law | undefined {
  if (!isNumeric(ab) || !isNumeric(ba)) return "wrong result type";
  if (Number.isNaN(ab) || Number.isNaN(ba)) return "returns NaN";
  if (same && ab === true) return "never negative";
  if (same && (ab || ba)) return "reflexivity";
  const flips = Math.sign(Number(ab)) === -Math.sign(Number(ba));
  return flips ? undefined : "antisymmetry";
}

function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "boolean";
}
