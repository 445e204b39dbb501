/** `keygen-ts/laws`: checks a hand-written comparator in any test suite. */
import { findChange, isHarmful } from "./changes.js";
import { checkLaws } from "./check.js";
import { LawError } from "./laws.js";
import { show } from "./show.js";

export { LawError, type Law, type Violation } from "./laws.js";

export interface CheckOptions<T> {
  /** The comparator is a boolean less-than, not a three-way one. */
  readonly less?: boolean;
  /** Must hold for exactly the pairs that tie. */
  readonly equals?: (a: T, b: T) => boolean;
  /** Must be the same for values that are equal. */
  readonly hash?: (value: T) => unknown;
}

/** What a check that passed has met, so that a test can ask for more. */
export interface Coverage {
  /** Pairs of samples that tied. */
  readonly ties: number;
  /** Pairs of samples that did not. */
  readonly differences: number;
}

/**
 * Checks the ordering laws on every pair and triple of `samples`. It throws
 * rather than returning a verdict, so a bare call is a whole test.
 *
 * @throws LawError naming each broken law, with the simplest counterexample.
 * @throws RangeError if no two samples differ, as that would prove nothing.
 */
export function checkComparator<T>(
  compare: (a: T, b: T) => number | boolean,
  samples: Iterable<T>,
  options: CheckOptions<T> = {},
): Coverage {
  requireFunction("compare", compare);
  for (const [name, value] of Object.entries<unknown>({ ...options })) {
    if (name === "less") continue;
    if (name !== "equals" && name !== "hash") {
      throw new TypeError(
        `checkComparator: unknown option "${name}"; use less, equals or hash.`,
      );
    }
    requireFunction(name, value);
  }
  const simplestFirst = Array.from(samples, (value) => ({
    value,
    size: show(value).length,
  }))
    .sort((x, y) => x.size - y.size)
    .map(({ value }) => value);
  const functions = { ...options, compare };
  const change = findChange<T>(functions, simplestFirst, isHarmful(functions));
  if (change) throw new LawError([change]);
  const { violations, ties, differences } = checkLaws<T>(functions, [
    simplestFirst,
  ]);
  if (violations.length > 0) throw new LawError(violations);
  if (differences === 0) {
    throw new RangeError(
      `checkComparator: the comparator tells no two of the ${String(simplestFirst.length)} samples apart, so the check proves nothing.`,
    );
  }
  return { ties, differences };
}

/** An import that came out undefined must not switch its check off. */
function requireFunction(name: string, value: unknown): void {
  if (typeof value === "function") return;
  throw new TypeError(
    `checkComparator: ${name} must be a function, not ${show(value)}.`,
  );
}
