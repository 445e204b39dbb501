/** Which terms can still tell two records apart once others have tied. */
import { isDeepStrictEqual } from "node:util";
import { collationRule, levelsOf } from "../collations/index.js";
import { isExact, type CollationRule } from "../collations/rule.js";
import { required } from "../ir/optional.js";
import type { Term, Value } from "../ir/types.js";
import { typeText } from "../kinds/type-text.js";
import { formOf, nodesOf, valueType } from "../values/index.js";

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
  if (!isSameValue(earlier.value, later.value)) return false;
  const levels = levelsOf(earlier.collation).map(collationRule);
  const exact = levels.some(isExact);
  if (exact && earlier.normalize === undefined) return true;
  return (
    earlier.normalize === later.normalize &&
    levelsOf(later.collation)
      .map(collationRule)
      .every((coarse) => levels.some((fine) => isAsFine(fine, coarse)))
  );
}

function isSameValue(a: Value, b: Value): boolean {
  const signature = (value: Value): unknown[] =>
    nodesOf(value).map((node) => [
      node.form,
      formOf(node).identity(node),
      typeText(required(valueType(node))),
    ]);
  return isDeepStrictEqual(signature(a), signature(b));
}

/** Whether strings that are equal under `fine` are equal under `coarse`. */
function isAsFine(fine: CollationRule, coarse: CollationRule): boolean {
  return fine.ignores.every((each) => coarse.ignores.includes(each));
}
