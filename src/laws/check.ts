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

/**
 * Checks every pair and triple within each group. Put the simplest samples
 * first, and the counterexamples will be the simplest too.
 */
export function checkLaws<T>(
  functions: Functions<T>,
  groups: readonly (readonly T[])[],
): Findings<T> {
  const checker = new Checker(functions);
  for (const samples of groups) checker.check(samples);
  return checker.findings();
}

const THREW = Symbol("threw");

class Checker<T> {
  readonly #functions: Functions<T>;
  readonly #found = new Map<string, Violation<T>>();
  #ties = 0;
  #differences = 0;
  #sawNegative = false;

  constructor(functions: Functions<T>) {
    this.#functions = functions;
  }

  /** A sample that breaks a law of pairs is set aside, so that it hides no other fault. */
  check(samples: readonly T[]): void {
    const kept: T[] = [];
    const rows: Int8Array[] = [];
    for (const b of samples) {
      const row = new Int8Array(kept.length);
      const lawful = (a: T, i: number): boolean => {
        const sign = this.#sign(a, b);
        row[i] = sign ?? 0;
        return sign !== undefined;
      };
      if (this.#sign(b, b) === undefined || !kept.every(lawful)) continue;
      kept.push(b);
      rows.push(row);
    }
    const signs: Signs = (i, j) =>
      i < j ? (rows[j]?.[i] ?? 0) : 0 - (rows[i]?.[j] ?? 0);
    for (const { law, values, facts } of findIntransitive(kept, signs)) {
      this.#report(law, values, () => facts);
    }
    this.#checkEquality(kept, signs);
  }

  findings(): Findings<T> {
    const violations = [...this.#found.values()].map((found): Violation<T> => {
      const oneSided = found.law === "antisymmetry" && !this.#sawNegative;
      return oneSided ? { ...found, law: "never negative" } : found;
    });
    return { violations, ties: this.#ties, differences: this.#differences };
  }

  /** The sign of a against b, or undefined if the two break a law. */
  #sign(a: T, b: T): number | undefined {
    const { less } = this.#functions;
    const ab = this.#call("compare", a, b);
    const ba = ab === THREW ? THREW : this.#call("compare", b, a);
    if (ba === THREW) return undefined;
    const same = Object.is(a, b);
    const law = less ? judgeLess(ab, ba, same) : judgeThreeWay(ab, ba, same);
    if (typeof ab === "number") this.#sawNegative ||= ab < 0;
    if (typeof ba === "number") this.#sawNegative ||= ba < 0;
    if (!law) return Math.sign(less ? Number(ba) - Number(ab) : Number(ab));
    const name = less ? "less" : "compare";
    this.#report(law, same ? [a] : [a, b], () =>
      same
        ? [`${name}(a, a) = ${show(ab)}`]
        : [`${name}(a, b) = ${show(ab)}`, `${name}(b, a) = ${show(ba)}`],
    );
    return undefined;
  }

  #checkEquality(samples: readonly T[], signs: Signs): void {
    const { equals, hash } = this.#functions;
    const hashes: unknown[] = [];
    const checkPair = (a: T, b: T, i: number, j: number): void => {
      const tie = signs(i, j) === 0;
      const equal = equals ? this.#call("equals", a, b) : tie;
      if (equal === THREW) return;
      if (Boolean(equal) !== tie) {
        const law = tie ? "merges distinct records" : "equal values tie";
        this.#report(law, [a, b], () => [
          `a ${tie ? "ties" : "does not tie"} with b`,
          `equals(a, b) = ${show(equal)}`,
        ]);
      }
      if (!equal || !hash) return;
      const [x, y] = [hashes[i], i === j ? this.#hash(b) : hashes[j]];
      if (x === y || Object.is(x, y) || x === THREW || y === THREW) return;
      this.#report("equal values hash alike", [a, b], () => [
        equals ? `equals(a, b) = ${show(equal)}` : "a ties with b",
        `hash(a) = ${show(x)}`,
        `hash(b) = ${show(y)}`,
      ]);
    };
    samples.forEach((b, j) => {
      hashes.push(this.#hash(b));
      checkPair(b, b, j, j);
      samples.slice(0, j).forEach((a, i) => {
        if (signs(i, j) === 0) this.#ties++;
        else this.#differences++;
        checkPair(a, b, i, j);
        checkPair(b, a, j, i);
      });
    });
  }

  #call(name: "compare" | "equals", a: T, b: T): unknown {
    try {
      return this.#functions[name]?.(a, b);
    } catch (error) {
      const same = Object.is(a, b);
      this.#report("throws", same ? [a] : [a, b], () => [
        `${name}(a, ${same ? "a" : "b"}) threw ${show(error)}`,
      ]);
      return THREW;
    }
  }

  #hash(value: T): unknown {
    try {
      return this.#functions.hash?.(value);
    } catch (error) {
      this.#report("throws", [value], () => [`hash(a) threw ${show(error)}`]);
      return THREW;
    }
  }

  #report(
    law: Law,
    values: readonly T[],
    facts: () => readonly string[],
  ): void {
    // A NaN that was in the input and one that was made are two faults.
    const passedOn = law === "returns NaN" && show(values).includes("NaN");
    const fault = passedOn ? "passes NaN on" : law;
    if (this.#found.has(fault)) return;
    this.#found.set(fault, { law, values, facts: facts() });
  }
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
