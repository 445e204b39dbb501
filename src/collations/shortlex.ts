import { codeunit } from "./codeunit.js";
import { runtime, type CollationRule } from "./rule.js";

export const shortlex: CollationRule = {
  label: "Shortlex",
  words: "shorter first",
  layout: "shortlex",
  lossless: true,
  code: {
    ...codeunit.code,
    compare: runtime("text/shortlex", "compareShortlex"),
    write: runtime("bytes/text", "writeShortlex"),
    read: runtime("bytes/text", "readShortlex"),
  },
  sortKey: runtime("text/shortlex", "shortlexSortKey"),
};
