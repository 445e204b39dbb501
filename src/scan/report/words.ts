/** A fault in words, as every format gives it. */

export interface Fault {
  readonly headline: string;
  readonly law: string;
  /** What the law asks. */
  readonly rule: string;
  /** Lines that give the elements, and then what the comparator says of them. */
  readonly counterexample: readonly string[];
  /** What a user would see go wrong. */
  readonly effect: string;
}

export const HEADLINES = {
  broken: "this comparator can misorder distinct keys",
  ties: "this comparator is wrong on equal keys",
} as const;

/** The lines that go under the headline. */
export function detailsOf(fault: Fault): string[] {
  return [
    `Law (${fault.law}): ${fault.rule}`,
    ...fault.counterexample.map((line) => `  ${line}`),
    `Effect: ${fault.effect}`,
  ];
}
