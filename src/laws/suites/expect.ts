import { show } from "../show.js";

/** The very same values: arrays are opened, but records must be the same objects. */
function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, i) => same(item, b[i]));
}

/** Throws unless the generated code gave what a plain model of it gives. */
export function expectSame(
  what: () => string,
  actual: unknown,
  expected: unknown,
): void {
  if (same(actual, expected)) return;
  let [got, wanted, where] = [actual, expected, ""];
  if (Array.isArray(actual) && Array.isArray(expected)) {
    const length = Math.max(actual.length, expected.length);
    const at = [...Array(length).keys()].find(
      (i) => !same(actual[i], expected[i]),
    );
    got = actual[at ?? 0];
    wanted = expected[at ?? 0];
    where = ` at index ${show(at)}`;
  }
  const other = show(got) === show(wanted) ? " (another object)" : "";
  throw new Error(
    `${what()} is wrong${where}.\n    expected ${show(wanted)}\n    received ${show(got)}${other}`,
  );
}

/** The error that a call throws, if it does. */
export function thrownBy(call: () => unknown): unknown {
  try {
    call();
    return undefined;
  } catch (error) {
    return error;
  }
}
