import { apply, call, converting, type Code } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import type { Normalization } from "../ir/types.js";
import { bySortKey, type CollationRule } from "./rule.js";

/** `rule`, on strings that are first brought to a Unicode normal form. */
export function normalized(
  rule: CollationRule,
  form: Normalization,
): CollationRule {
  const suffix = form === "NFC" ? "Nfc" : "Nfkc";
  const normalize = (file: SourceFile, text: string): string =>
    call(file.runtime(`to${suffix}`), text);
  const wrap =
    (inner: (file: SourceFile) => Code) =>
    (file: SourceFile): Code =>
    (text) =>
      apply(inner(file), normalize(file, text));

  const { sortKey } = rule.firstLevel ?? rule;

  return {
    ...rule,
    label: rule.label + suffix,
    words: [`as ${form}`, rule.words].filter(Boolean).join(", "),
    layout: `${form} ${rule.layout}`,
    ignores: [...rule.ignores, form],
    code(operation, file) {
      const inner = (): Code => rule.code(operation, file);
      if (operation === "read") return inner();
      return converting(operation, (text) => normalize(file, text), inner);
    },
    isCodeUnitOrder: false,
    keepsAscii: false,
    estimate: rule.estimate && wrap(rule.estimate),
    sortKey: rule.sortKey && wrap(rule.sortKey),
    // A database normalizes by its own version of Unicode.
    sql: undefined,
    sqlKind: undefined,
    writePrefix: sortKey && bySortKey(wrap(sortKey)).writePrefix,
  };
}
