/** A fault in words, as every format gives it. */
import type { Finding } from "../analyse.js";
import type { Fault } from "./evidence.js";

export const HEADLINES = {
  broken: "this comparator can misorder distinct keys",
  ties: "this comparator is wrong on equal keys",
} as const;

/** A headline, and the lines that go under it. */
export function describeFault(
  { verdict }: Finding,
  { law, rule, headline, counterexample, effect }: Fault,
): [string, ...string[]] {
  return [
    headline ?? HEADLINES[verdict === "ties" ? "ties" : "broken"],
    `Law (${law}): ${rule}`,
    ...counterexample.map((line) => `  ${line}`),
    `Effect: ${effect}`,
  ];
}
