import { codeunit } from "./codeunit.js";
import { runtime, type CollationRule } from "./rule.js";

export const natural: CollationRule = {
  label: "Natural",
  words: "with numbers by value",
  layout: "natural",
  lossless: true,
  code: {
    ...codeunit.code,
    compare: runtime("text/natural", "compareNatural"),
    write: runtime("bytes/natural", "writeNatural"),
    read: runtime("bytes/natural", "readNatural"),
  },
  sortKey: runtime("text/natural", "naturalSortKey"),
};
