import { natural } from "./natural.js";
import { nocase } from "./nocase.js";
import { PORTABLE, runtime, spelled, type CollationRule } from "./rule.js";

export const naturalNocase: CollationRule = {
  ...PORTABLE,
  label: "NaturalNocase",
  words: "ignoring case, with numbers by value",
  layout: "naturalNocase",
  ignores: nocase.ignores,

  code: {
    ...nocase.code,
    compare: runtime("compareNaturalNocase"),
    write: runtime("writeNaturalNocase"),
    read: natural.code.read,
  },
  sortKey: runtime("naturalNocaseSortKey"),
  spelling: spelled("naturalSpelling", "foldCase"),
  sql: runtime("sqlNaturalNocase"),
  state: (n) => n.shape("naturalNocase"),
};
