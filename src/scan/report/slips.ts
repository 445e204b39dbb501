/** Faults that show in the code itself, with no need of samples. */
import type { Reading } from "../read/index.js";
import { subterms } from "../terms/term.js";
import type { Fault } from "./evidence.js";

export const SHUFFLE: Fault = {
  law: "biased shuffle",
  headline: "this sort is a biased shuffle",
  rule: "a comparator must give the same answer each time that it is asked about one pair.",
  counterexample: [],
  effect:
    "some orders come up far more often than others. A Fisher–Yates shuffle is fair.",
};

const NO_RETURN: Fault = {
  law: "returns nothing",
  headline: "this comparator returns nothing",
  rule: "a comparator must return its result. A function with braces needs `return`.",
  counterexample: [],
  effect:
    "sort takes undefined for a tie, and leaves those elements in the order that they came in.",
};

export function slipIn({ result, dropped }: Reading): Fault | undefined {
  const parts = new Set(subterms(result).map(({ op }) => op));
  if (parts.has("random") && !parts.has("element")) return SHUFFLE;
  const isVoid = result.op === "literal" && result.value === undefined;
  return isVoid || dropped.length > 0 ? NO_RETURN : undefined;
}
