/** Why a mutant may survive: it keeps every promise. Any other survivor fails the run. */
import type { Mutant } from "./target.js";

const HARMLESS: readonly (readonly [RegExp, string])[] = [
  [
    /^rt\.compare(Codeunit|Bigint)\(.* => \(.* < .* \? -1 :/,
    "`<` is the order of bigints, and of strings by code unit.",
  ],
  [
    /^rt\.compareInt\( ?rank.* => \(rank.* < .* \? -1 :/,
    "`<` is the order of an enum's ranks, which are never NaN.",
  ],
];

export function change({ original, replacement }: Mutant): string {
  return `${original} => ${replacement}`.replace(/\s+/g, " ");
}

export function whyHarmless(mutant: Mutant): string | undefined {
  return HARMLESS.find(([pattern]) => pattern.test(change(mutant)))?.[1];
}
