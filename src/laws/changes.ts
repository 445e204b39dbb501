/** Finds a function that changes its arguments. It is given copies, so the samples stay whole. */
import type { Functions } from "./check.js";
import { copy } from "./copy.js";
import type { Violation } from "./laws.js";
import { show } from "./show.js";

/** Whether the change from `before` to `after` is a fault. */
export type Matters<T> = (before: T, after: T) => boolean;

interface Watched<T> {
  readonly sample: T;
  /** The copy that the functions get. */
  readonly given: T;
  /** What `given` should still look like. */
  expected: T;
}

/** Looks after every call, since a second one may undo the first, as with `reverse`. */
export function findChange<T>(
  { compare, less, equals, hash }: Functions<T>,
  samples: readonly T[],
  matters: Matters<T> = () => true,
): Violation<T> | undefined {
  // A sample that cannot be copied, such as a cyclic one, is left out.
  const watched = samples.flatMap(
    (sample) =>
      attempt(() => [
        { sample, given: copy(sample), expected: copy(sample) },
      ]) ?? [],
  );
  // Text, numbers and instances of classes are their own copies.
  if (watched.every(({ sample, given }) => Object.is(sample, given))) {
    return undefined;
  }
  const isDamaged = (x: Watched<T>): boolean => {
    if (alike(x.given, x.expected)) return false;
    x.expected = attempt(() => copy(x.given)) ?? x.given;
    return matters(x.sample, x.given);
  };
  const watch = (
    name: string,
    call: ((a: T, b: T) => unknown) | undefined,
    a: Watched<T>,
    b?: Watched<T>,
  ): Violation<T> | undefined => {
    if (!call) return undefined;
    attempt(() => (b ? call(a.given, b.given) : hash?.(a.given)));
    const args = b && b !== a ? [a, b] : [a];
    const damaged = args.find(isDamaged);
    if (!damaged) return undefined;
    const label = (x: Watched<T>): string => (x === a ? "a" : "b");
    const written = `${name}(${b ? `a, ${label(b)}` : "a"})`;
    return {
      law: "changes its arguments",
      values: args.map(({ sample }) => sample),
      facts: [`after ${written}, ${label(damaged)} = ${show(damaged.given)}`],
    };
  };
  const pair = (a: Watched<T>, b: Watched<T>): Violation<T> | undefined =>
    watch(less ? "less" : "compare", compare, a, b) ??
    watch("equals", equals, a, b);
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
  const ties = (a: T, b: T): boolean | undefined =>
    attempt(() => !compare(copy(a), copy(b)));
  const equal = (a: T, b: T): boolean | undefined =>
    attempt(() => Boolean(equals?.(copy(a), copy(b))));
  // Where two untouched copies differ too, the function goes by identity.
  const tellsApart = (same: typeof ties, before: T, after: T): boolean =>
    (same(before, after) === false || same(after, before) === false) &&
    same(before, before) === true;
  return (before, after) =>
    isReordered(copy(before), after) ||
    [ties, equal].some((same) => tellsApart(same, before, after));
}

function attempt<R>(call: () => R): R | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

type Data = Record<PropertyKey, unknown>;

function isObject(value: unknown): value is Data {
  return typeof value === "object" && value !== null;
}

/** What `copy` opens, as a list or a record. Anything else is undefined. */
function contents(value: unknown): Data | undefined {
  if (!isObject(value)) return undefined;
  const plain = Object.getPrototypeOf(value) === Object.prototype;
  if (plain || Array.isArray(value)) return value;
  if (value instanceof Date) return { time: value.getTime() };
  const listed = [Set, Map, Uint8Array].some((type) => value instanceof type);
  return listed ? contents([...(value as unknown as unknown[])]) : undefined;
}

function alike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const [x, y] = [contents(a), contents(b)];
  if (!x || !y) return false;
  if (Array.isArray(x) && Array.isArray(y)) {
    return x.length === y.length && x.every((item, i) => alike(item, y[i]));
  }
  const names = Object.keys(x);
  return (
    names.length === Object.keys(y).length &&
    names.every((name) => Object.hasOwn(y, name) && alike(x[name], y[name]))
  );
}

/** Whether some array holds the same items as before, in another order. */
function isReordered(before: unknown, after: unknown): boolean {
  const [x, y] = [contents(before), contents(after)];
  if (!x || !y || alike(x, y)) return false;
  if (Array.isArray(before) && Array.isArray(after)) {
    const items = (list: unknown[]): string[] => list.map((item) => show(item));
    const [was, is] = [items(before), items(after)];
    if (!alike(was, is) && alike(was.sort(), is.sort())) return true;
  }
  return Object.keys(x).some((name) => isReordered(x[name], y[name]));
}
