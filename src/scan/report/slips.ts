/** Faults that show in the code itself, with no need of samples. */
import { ts } from "ts-morph";
import type { Reading } from "../read/index.js";
import type { Site } from "../source/sites.js";
import type { ElementType } from "../types/declared.js";
import type { Fault } from "./words.js";

const SHUFFLE: Fault = {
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

const NO_COMPARATOR = {
  law: "no comparator",
  headline: "this sort compares its elements as text",
  rule: "with no comparator, sort turns each element into a string.",
  counterexample: [],
};

const AS_TEXT = new Map([
  ["number", "10 comes before 9."],
  ["bigint", "10n comes before 9n."],
  ["date", "dates are ordered by the names of their weekdays, Fridays first."],
  [
    "record",
    'every element is "[object Object]", so the order stays as it came in.',
  ],
]);

const BOTH_SORTED = /[sS]ort(ed)?\(\)[^=]*[!=]==?[^=]*[sS]ort(ed)?\(\)/;

/** What is wrong with `sort()` on these elements, if anything is. */
export function defaultOrderOf(
  { node, comparator }: Site,
  element: ElementType | undefined,
): Fault | undefined {
  const { kind = "", values } = element?.at([]) ?? {};
  const effect = AS_TEXT.get(kind);
  if (comparator || !element || !effect) return undefined;
  const inOrder = values?.toSorted((x, y) => Number(x) - Number(y));
  const { type } = element;
  // A class may inherit its text from a base that cannot be read.
  const hasText =
    type.getProperties().some(({ name }) => name === "toString") ||
    /^[^{]*\bextends\b/.test(type.symbol?.valueDeclaration?.getText() ?? "");
  // An assertion, or a test for equality, needs only that equal lists come out alike.
  const isHarmless =
    (ts.isCallExpression(node.parent) &&
      /^(expect|assert)\b/.test(node.parent.getText())) ||
    BOTH_SORTED.test(
      ts.findAncestor(node, ts.isBinaryExpression)?.getText() ?? "",
    ) ||
    (inOrder && `${inOrder}` === `${inOrder.toSorted()}`) ||
    (kind === "record" && hasText);
  return isHarmless ? undefined : { ...NO_COMPARATOR, effect };
}

export function slipIn({ result, dropped }: Reading): Fault | undefined {
  const parts = new Set(result.subterms().map(({ op }) => op));
  if (parts.has("random") && !parts.has("element")) return SHUFFLE;
  const isVoid = result.op === "literal" && result.value === undefined;
  return isVoid || dropped.length > 0 ? NO_RETURN : undefined;
}
