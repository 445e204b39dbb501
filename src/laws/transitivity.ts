import type { Law, Violation } from "./laws.js";

/** The sign of one sample against another, by index. Swapping the two flips it. */
export type Signs = (i: number, j: number) => number;

type Triple = readonly [number, number, number];

/** Suspect pairs to follow up. The first always gives a triple; more may give a simpler one. */
const MAX_SUSPECTS = 200;

/**
 * Checks every triple in quadratic time. A sample's rank is how many come
 * before it: all triples are transitive exactly when every pair is ordered as
 * its ranks are, so only a pair that is not needs the search for a third.
 */
export function findIntransitive<T>(
  samples: readonly T[],
  signs: Signs,
): Violation<T>[] {
  const ranks = samples.map((_, j) =>
    samples.reduce((rank, __, i) => rank + Number(signs(i, j) < 0), 0),
  );
  // The first two steps are the law's premises, and the third is not its conclusion.
  const breaksLaw = ([a, b, c]: Triple): boolean =>
    signs(a, b) === signs(b, c) &&
    signs(a, b) <= 0 &&
    signs(a, c) > signs(a, b);
  const mirror = ([a, b, c]: Triple): Triple => [c, b, a];
  const found = new Map<Law, Triple>();
  let suspects = 0;
  ranks.forEach((rank, j) => {
    for (let i = 0; i < j && suspects < MAX_SUSPECTS; i++) {
      if (Math.sign((ranks[i] ?? 0) - rank) === signs(i, j)) continue;
      suspects++;
      for (let k = 0; k < ranks.length; k++) {
        const turns: Triple[] = [
          [i, j, k],
          [j, k, i],
          [k, i, j],
        ];
        const triple =
          turns.find(breaksLaw) ?? turns.map(mirror).find(breaksLaw);
        if (!triple) continue;
        const law =
          signs(triple[0], triple[1]) === 0
            ? "transitivity of ties"
            : "transitivity of order";
        if (Math.max(j, k) < Math.max(...(found.get(law) ?? [Infinity])))
          found.set(law, triple);
      }
    }
  });
  return Array.from(found, ([law, [a, b, c]]) => ({
    law,
    values: [a, b, c].map((index) => samples[index] as T),
    facts: [
      `${relation("a", signs(a, b), "b")}, and ${relation("b", signs(b, c), "c")},`,
      `but ${relation("a", signs(a, c), "c")}`,
    ],
  }));
}

/** A sign in words: "a comes before b". */
export function relation(x: string, sign: number, y: string): string {
  if (sign === 0) return `${x} ties with ${y}`;
  return `${x} comes ${sign < 0 ? "before" : "after"} ${y}`;
}
