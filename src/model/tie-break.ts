/** Which terms can still tell two records apart once others have tied. */
import { isDeepStrictEqual } from "node:util";
import type { Collation, Term } from "../ir/types.js";
import { levelsOf } from "./resolve-collation.js";
import { typeText } from "./resolve-type.js";

/** An ordering's own terms, then those of the key that could break a tie. */
export function withTieBreak(
  own: readonly Term[],
  key: readonly Term[],
): Term[] {
  const useful = key.filter((term) => !own.some((by) => settles(by, term)));
  return [...own, ...useful];
}

/** Whether records that tie on `earlier` are sure to tie on `later` as well. */
export function settles(earlier: Term, later: Term): boolean {
  if (!readsSameValue(earlier, later)) return false;
  const levels = levelsOf(earlier.collation);
  const exact = levels.some(({ kind }) => EXACT.includes(kind));
  if (exact && earlier.normalize === undefined) return true;
  if (earlier.normalize !== later.normalize) return false;
  return (
    exact ||
    levelsOf(later.collation).every((coarse) =>
      levels.some((fine) => isAsFine(fine, coarse)),
    )
  );
}

function readsSameValue(a: Term, b: Term): boolean {
  return (
    a.path.length === b.path.length &&
    a.path.every((field, index) => field === b.path[index]) &&
    isDeepStrictEqual(a.via, b.via) &&
    typeText(a.type) === typeText(b.type)
  );
}

/** Under these, only identical strings are equal. */
const EXACT: readonly Collation["kind"][] = [
  "codeunit",
  "codepoint",
  "natural",
  "shortlex",
  "alphabet",
];

const FOLDING: readonly Collation["kind"][] = ["nocase", "naturalNocase"];

/** Whether strings that are equal under `fine` are equal under `coarse`. */
function isAsFine(fine: Collation, coarse: Collation): boolean {
  if (fine.kind === "locale" && coarse.kind === "locale") {
    return (
      fine.locale === coarse.locale &&
      isDeepStrictEqual(fine.options, coarse.options)
    );
  }
  return FOLDING.includes(coarse.kind)
    ? fine.kind === "asciiNocase" || FOLDING.includes(fine.kind)
    : fine.kind === coarse.kind;
}
