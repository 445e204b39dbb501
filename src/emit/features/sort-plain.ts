/** The comparator that a person would write, for an order of plain numbers and strings. */
import { call, firstDifference } from "../../code/code.js";
import type { TermCode } from "../../kinds/record/term.js";
import { storedPath } from "../../values/index.js";
import type { OrderingView } from "../view.js";
import { CheapTerm } from "./cheap-term.js";

interface Step {
  /** True of a `row` that `compare` would not order as the term does. */
  readonly isOdd: string;
  readonly compare: string;
}

export function plainSort({
  terms,
  keyType,
}: OrderingView): (Step & { key: string }) | false {
  const steps = terms.flatMap((code) => plainStep(code) ?? []);
  return (
    steps.length > 0 &&
    steps.length === terms.length && {
      key: keyType,
      isOdd: [...new Set(steps.map(({ isOdd }) => isOdd))].join(" || "),
      compare: firstDifference(steps.map(({ compare }) => compare)),
    }
  );
}

function plainStep(code: TermCode): Step | undefined {
  const { term, type, site, optional } = code;
  const path = storedPath(term.value);
  // Nothing but a record's own field is safe to read before it is checked.
  if (path?.length !== 1 || optional || term.pin) return undefined;
  const value = code.read("row");
  const [a, b] = new CheapTerm(code).directed(code.read("a"), code.read("b"));
  if (type.kind === "number" || type.kind === "int") {
    return {
      isOdd: `!${call(`${site.file.global("Number")}.isFinite`, value)}`,
      compare: `${a} - ${b}`,
    };
  }
  if (type.kind !== "string" || !site.text.isCodeUnitOrder) return undefined;
  return {
    isOdd: `typeof ${value} !== "string"`,
    compare: `(${a} === ${b} ? 0 : ${a} < ${b} ? -1 : 1)`,
  };
}
