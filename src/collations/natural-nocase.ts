import { natural } from "./natural.js";
import { nocase } from "./nocase.js";
import { runtime, type CollationRule } from "./rule.js";

export const naturalNocase: CollationRule = {
  label: "NaturalNocase",
  words: "ignoring case, with numbers by value",
  layout: "naturalNocase",
  lossless: false,
  code: {
    ...nocase.code,
    compare: runtime("text/natural-nocase", "compareNaturalNocase"),
    write: runtime("bytes/natural-nocase", "writeNaturalNocase"),
    read: natural.code.read,
  },
  sortKey: runtime("text/natural-nocase", "naturalNocaseSortKey"),
};
