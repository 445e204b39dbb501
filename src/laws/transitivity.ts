import type { Violation } from "./laws.js";

/** The sign of one sample against another, by index. Swapping the two flips it. */
export type Signs = (i: number, j: number) => number;

type Triple = readonly [number, number, number];

/** Suspect pairs to follow up. The first always gives a triple; more may give a simpler one. */
const MAX_SUSPECTS = 500;

/**
 * Checks every triple in quadratic time. A sample's rank is how many come
 * before it: all triples are transitive exactly when every pair is ordered as
 * its ranks are, so only a pair that is not needs the search for a third.
 */
export function findIntransitive<T>(
  samples: readonly T[],
  signs: Signs,
): Violation<T>[] {
  const indexes = [...samples.keys()];
  const ranks = indexes.map(
    (j) => indexes.filter((i) => signs(i, j) < 0).length,
  );
  const found = new Map<Violation["law"], Triple>();
  const consider = (triple: Triple): void => {
    const [a, b, c] = triple;
    const [ab, bc, ac] = [signs(a, b), signs(b, c), signs(a, c)];
    const ties = ab === 0 && bc === 0 && ac > 0;
    if (!ties && !(ab < 0 && bc < 0 && ac >= 0)) return;
    const law = ties ? "transitivity of ties" : "transitivity of order";
    const best = found.get(law);
    if (!best || Math.max(...triple) < Math.max(...best))
      found.set(law, triple);
  };
  let suspects = 0;
  for (const j of indexes) {
    for (let i = 0; i < j && suspects < MAX_SUSPECTS; i++) {
      if (Math.sign((ranks[i] ?? 0) - (ranks[j] ?? 0)) === signs(i, j))
        continue;
      suspects++;
      for (const k of indexes) arrangements(i, j, k).forEach(consider);
    }
  }
  return [...found].map(([law, [a, b, c]]) => ({
    law,
    values: [a, b, c].map((index) => samples[index] as T),
    facts: [
      `${relation("a", signs(a, b), "b")}, and ${relation("b", signs(b, c), "c")},`,
      `but ${relation("a", signs(a, c), "c")}`,
    ],
  }));
}

function arrangements(i: number, j: number, k: number): Triple[] {
  const rotations: Triple[] = [
    [i, j, k],
    [j, k, i],
    [k, i, j],
  ];
  return rotations.flatMap(([a, b, c]) => [[a, b, c] as const, [a, c, b]]);
}

/** A sign in words: "a comes before b". */
export function relation(x: string, sign: number, y: string): string {
  if (sign === 0) return `${x} ties with ${y}`;
  return `${x} comes ${sign < 0 ? "before" : "after"} ${y}`;
}
