/** What must hold between generated code and the reference, on any rows. */
import { inspect } from "node:util";
import { expect } from "vitest";
import { sortedDistinct } from "../reference/basics.js";
import type { Row } from "../reference/schema.js";
import type { Subject } from "./generated.js";

export function fail(
  subject: Subject,
  fault: string,
  ...values: unknown[]
): never {
  const show = (value: unknown) =>
    inspect(value, { depth: 9, breakLength: 160 });
  const { name, record, terms } = subject;
  expect.fail(
    [
      `${name}: ${fault}`,
      ...values.map(show),
      "terms:",
      show(terms),
      "fields:",
      show(record.fields),
    ].join("\n"),
  );
}

/** Compare, equals and hash on every pair. Gives the number of pairs that tied. */
export function checkPairs(subject: Subject, rows: readonly Row[]): number {
  let ties = 0;
  for (const [i, a] of rows.entries()) {
    const hash = subject.hash(a);
    if (hash !== hash >>> 0) fail(subject, `the hash ${hash} is no uint32`, a);
    for (const b of rows.slice(0, i)) {
      const order = subject.expected(a, b);
      if (!Object.is(subject.compare(a, b), order))
        fail(subject, `compare should give ${order}`, a, b);
      if (!Object.is(subject.compare(b, a), 0 - order))
        fail(subject, `compare should give ${0 - order}`, b, a);
      if (subject.equals(a, b) !== (order === 0))
        fail(subject, `equals should give ${order === 0}`, a, b);
      if (order !== 0) continue;
      if (subject.hash(b) !== hash)
        fail(subject, "equal values hash differently", a, b);
      ties++;
    }
  }
  return ties;
}

function checkSequence(
  subject: Subject,
  what: string,
  actual: readonly Row[],
  expected: readonly Row[],
): void {
  for (let i = 0; i < Math.max(actual.length, expected.length); i++) {
    if (actual[i] !== expected[i])
      fail(
        subject,
        `${what} has the wrong row at ${i}`,
        actual[i],
        expected[i],
      );
  }
}

/** The sort and both maps, which must keep the very objects that the reference keeps. */
export function checkCollections(subject: Subject, rows: readonly Row[]): void {
  const sorted = [...rows].sort(subject.expected);
  checkSequence(subject, "sort", subject.sort([...rows]), sorted);

  const distinct = sortedDistinct(sorted, subject.expected);
  const kept = new Set(distinct);
  for (const [what, map, keys] of [
    [
      "the hash map",
      new subject.HashMap(),
      rows.filter((row) => kept.has(row)),
    ],
    ["the sorted map", new subject.SortedMap(), distinct],
  ] as const) {
    for (const row of rows) map.set(row, -1);
    checkSequence(subject, what, [...map.keys()], keys);
    distinct.forEach((row, rank) => map.set(row, rank));
    let rank = -1;
    for (const row of sorted) {
      if (kept.has(row)) rank++;
      if (map.get(row) !== rank)
        fail(subject, `${what} finds the wrong entry`, row);
    }
    const deleted = rows.filter((row) => map.delete(row));
    checkSequence(
      subject,
      `deleting from ${what}`,
      deleted,
      rows.filter((row) => kept.has(row)),
    );
  }
}
