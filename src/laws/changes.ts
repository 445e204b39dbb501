/** Finds a function that changes its arguments. It is given copies, so the samples stay whole. */
import type { Functions } from "./check.js";
import { copy } from "./copy.js";
import type { Violation } from "./laws.js";
import { show } from "./show.js";

/** Whether the change from `before` to `after` is a fault. */
export type Matters<T> = (before: T, after: T) => boolean;

/** Looks after every call, since a second one may undo the first, as with `reverse`. */
export function findChange<T>(
  { compare, less, equals, hash }: Functions<T>,
  samples: readonly T[],
  matters: Matters<T> = () => true,
): Violation<T> | undefined {
  // A sample that cannot be copied, such as a cyclic one, is left out.
  const watched = samples.flatMap(
    (sample) =>
      attempt(() => ({ sample, given: copy(sample), seen: copy(sample) })) ??
      [],
  );
  // Text, numbers and instances of classes are their own copies.
  if (watched.every(({ sample, given }) => Object.is(sample, given)))
    return undefined;
  const watch = (
    name: string,
    call: ((...values: T[]) => unknown) | undefined,
    ...args: typeof watched
  ): Violation<T> | undefined => {
    if (!call) return undefined;
    attempt(() => call(...args.map(({ given }) => given)));
    const damaged = args.find((x) => {
      if (alike(x.given, x.seen)) return false;
      x.seen = attempt(() => copy(x.given)) ?? x.given;
      return matters(x.sample, x.given);
    });
    if (!damaged) return undefined;
    const label = (x: unknown): string => (x === args[0] ? "a" : "b");
    const fact = `after ${name}(${args.map(label).join(", ")}), ${label(damaged)} = ${show(damaged.given)}`;
    const values = [...new Set(args)].map(({ sample }) => sample);
    return { law: "changes its arguments", values, facts: [fact] };
  };
  const pair = (...args: typeof watched): Violation<T> | undefined =>
    watch(less ? "less" : "compare", compare, ...args) ??
    watch("equals", equals, ...args);
  for (const [j, b] of watched.entries()) {
    let found = watch("hash", hash, b);
    for (const a of watched.slice(0, j)) found ??= pair(a, b) ?? pair(b, a);
    found ??= pair(b, b);
    if (found) return found;
  }
  return undefined;
}

/**
 * For samples that may hold caches: a change counts if it reorders an array,
 * or if the functions themselves tell the value from what it was.
 */
export function isHarmful<T>({ compare, equals }: Functions<T>): Matters<T> {
  const tests = [compare, (a: T, b: T) => equals && !equals(a, b)];
  return (before, after) =>
    isReordered(copy(before), after) ||
    tests.some((test) => {
      const differ = (a: T, b: T): boolean | undefined =>
        attempt(() => Boolean(test(copy(a), copy(b))));
      // Where two untouched copies differ too, the function goes by identity.
      const goesByValue = differ(before, before) === false;
      return goesByValue && (differ(before, after) || differ(after, before));
    });
}

function attempt<R>(call: () => R): R | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** The parts of a value that `copy` opens. */
function partsOf(value: unknown): unknown[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (Object.getPrototypeOf(value) === Object.prototype)
    return [...Object.values(value), Object.keys(value).join()];
  if (value instanceof Date) return [value.getTime()];
  const isListed =
    Array.isArray(value) ||
    [Set, Map, Uint8Array].some((type) => value instanceof type);
  return isListed ? [...(value as unknown[])] : undefined;
}

function alike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const [x, y] = [partsOf(a), partsOf(b)];
  return (
    !!x && x.length === y?.length && x.every((part, i) => alike(part, y[i]))
  );
}

/** Whether some array holds the same items as before, in another order. */
function isReordered(before: unknown, after: unknown): boolean {
  const [x, y] = [partsOf(before), partsOf(after)];
  if (!x || !y || alike(x, y)) return false;
  const [was, is] = [x.map((part) => show(part)), y.map((part) => show(part))];
  return (
    (Array.isArray(before) &&
      !alike(was, is) &&
      alike(was.sort(), is.sort())) ||
    x.some((part, i) => isReordered(part, y[i]))
  );
}
