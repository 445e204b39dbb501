/** The laws, in words: what each asks, and what goes wrong without it. */
import { explain } from "./show.js";

const UNSORTED =
  "the result of a sort depends on the order of its input, and a sorted container can lose entries.";
const UNFINDABLE =
  "a sorted container cannot find a key that it holds, and lets duplicates in.";

const LAWS = {
  throws: [
    "it must give an answer for every value of the type.",
    "a sort or an insertion stops half way.",
  ],
  "changes its arguments": [
    "it must leave the values that it is given as they were. Calling `sort` or `reverse` on a field changes it.",
    "a sort or a lookup silently rewrites your data, and a container can lose a key that changed inside it.",
  ],
  "wrong result type": [
    "a three-way comparator must return a number, and a less-than a boolean.",
    "callers misread the result, or throw.",
  ],
  "never negative": [
    'it never returns a negative number, so it cannot say "a comes first". Returning `a > b` does this.',
    "sort takes false or 0 for a tie, and leaves the array out of order.",
  ],
  "returns NaN": [
    "the result must be negative, zero or positive. Subtraction fails on NaN, and two infinities.",
    "sort takes NaN for a tie, so one such value can disorder the rest; a search for it fails.",
  ],
  reflexivity: [
    'a value must tie with itself (the irreflexivity of "comes before").',
    UNFINDABLE,
  ],
  irreflexivity: ["no value may be less than itself.", UNFINDABLE],
  antisymmetry: [
    'swapping the arguments must flip the sign (the asymmetry of "comes before").',
    UNSORTED,
  ],
  asymmetry: ["two values cannot each be less than the other.", UNSORTED],
  "transitivity of ties": [
    "if a ties with b, and b with c, then a must tie with c.",
    "which values count as duplicates depends on the order they arrive in, and a sort can leave c before a.",
  ],
  "transitivity of order": [
    "if a comes before b, and b before c, then a must come before c.",
    UNSORTED,
  ],
  "merges distinct records": [
    "two values may tie only if they are equal.",
    "a sorted set or map keeps one of the two and silently drops the other.",
  ],
  "equal values tie": [
    "two values that are equal must tie.",
    "a hash container holds them as one key, and a sorted container as two.",
  ],
  "equal values hash alike": [
    "two values that are equal must have the same hash.",
    "a hash container misses a key that it holds, and lets duplicates in.",
  ],
} as const;

export type Law = keyof typeof LAWS;

export interface Violation<T = unknown> {
  readonly law: Law;
  /** The counterexample: one to three values, called a, b and c in `facts`. */
  readonly values: readonly T[];
  /** What the functions returned. */
  readonly facts: readonly string[];
}

/** What a law asks, in words. */
export function ruleOf(law: Law): string {
  return LAWS[law][0];
}

export function describeViolation({ law, values, facts }: Violation): string {
  const [rule, consequence] = LAWS[law];
  const evidence = explain(`Broken law (${law}): ${rule}`, values, facts);
  return `${evidence}\n  Consequence: ${consequence}`;
}

/** Thrown when a comparator breaks a law. The message explains every violation. */
export class LawError extends Error {
  override readonly name = "LawError";
  readonly violations: readonly Violation[];

  constructor(violations: readonly Violation[]) {
    super(violations.map(describeViolation).join("\n\n"));
    this.violations = violations;
  }
}
