import { apply, call, type Code } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import type { Normalization } from "../ir/types.js";
import { bySortKey, type CollationRule } from "./rule.js";

/** `rule`, on strings that are first brought to a Unicode normal form. */
export function normalized(
  rule: CollationRule,
  form: Normalization,
): CollationRule {
  const suffix = form === "NFC" ? "Nfc" : "Nfkc";
  /** Normalizes the last `count` arguments, which are the strings. */
  const wrap =
    (inner: (file: SourceFile) => Code, count: number) =>
    (file: SourceFile): Code =>
    (...args) => {
      const normalize = file.runtime(`to${suffix}`);
      const texts = args.slice(-count).map((text) => call(normalize, text));
      return apply(inner(file), ...args.slice(0, -count), ...texts);
    };

  const { sortKey } = rule.firstLevel ?? rule;

  return {
    ...rule,
    label: rule.label + suffix,
    words: [`as ${form}`, rule.words].filter(Boolean).join(", "),
    layout: `${form} ${rule.layout}`,
    ignores: [...rule.ignores, form],
    code: {
      compare: wrap(rule.code.compare, 2),
      equals: wrap(rule.code.equals, 2),
      mix: wrap(rule.code.mix, 1),
      write: wrap(rule.code.write, 1),
      read: rule.code.read,
    },
    isCodeUnitOrder: false,
    estimate: rule.estimate && wrap(rule.estimate, 1),
    sortKey: rule.sortKey && wrap(rule.sortKey, 1),
    // A database normalizes by its own version of Unicode.
    sql: undefined,
    sqlKind: undefined,
    spelling: sortKey && bySortKey(wrap(sortKey, 1)).spelling,
  };
}
