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
  const found = new Map<Law, Triple>();
  let suspects = 0;
  ranks.forEach((rank, j) => {
    for (let i = 0; i < j && suspects < MAX_SUSPECTS; i++) {
      if (Math.sign((ranks[i] ?? 0) - rank) === signs(i, j)) continue;
      suspects++;
      for (let k = 0; k < ranks.length; k++) {
        // A round trip through the three that goes up must also come down.
        const [x, y, z] = [signs(i, j), signs(j, k), signs(k, i)];
        const net = Math.abs(x + y + z);
        if (net === 0 || net !== x * x + y * y + z * z) continue;
        const law =
          net === 1 ? "transitivity of ties" : "transitivity of order";
        if (Math.max(j, k) >= Math.max(...(found.get(law) ?? [Infinity])))
          continue;
        found.set(law, [i, j, k]);
      }
    }
  });
  return Array.from(found, ([law, triple]) => {
    const [a, b, c] = arrange(triple, signs);
    return {
      law,
      values: [a, b, c].map((index) => samples[index] as T),
      facts: [
        `${relation("a", signs(a, b), "b")}, and ${relation("b", signs(b, c), "c")},`,
        `but ${relation("a", signs(a, c), "c")}`,
      ],
    };
  });
}

/** Turns a broken triple so that its first two steps are the law's premises. */
function arrange([i, j, k]: Triple, signs: Signs): Triple {
  const turns: Triple[] = [
    [i, j, k],
    [j, k, i],
    [k, i, j],
  ];
  const fits = ([a, b, c]: Triple): boolean =>
    signs(a, b) === signs(b, c) && signs(a, b) <= 0 && signs(a, c) >= 0;
  const mirrored = turns.map(([a, b, c]): Triple => [c, b, a]);
  return [...turns, ...mirrored].find(fits) ?? [i, j, k];
}

/** A sign in words: "a comes before b". */
export function relation(x: string, sign: number, y: string): string {
  if (sign === 0) return `${x} ties with ${y}`;
  return `${x} comes ${sign < 0 ? "before" : "after"} ${y}`;
}
