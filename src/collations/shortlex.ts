import { codeunit } from "./codeunit.js";
import { bySortKey, PORTABLE, runtime, type CollationRule } from "./rule.js";

export const shortlex: CollationRule = {
  ...PORTABLE,
  label: "Shortlex",
  words: "shorter first",
  layout: "shortlex",
  ignores: [],
  shorterFirst: true,
  code: {
    ...codeunit.code,
    compare: runtime("compareShortlex"),
    write: runtime("writeShortlex"),
    read: runtime("readShortlex"),
  },
  ...bySortKey(runtime("shortlexSortKey")),
  sql: runtime("sqlShortlex"),
  state: (n) => n.shape("shortlex"),
};
