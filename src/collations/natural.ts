import { codeunit } from "./codeunit.js";
import { PORTABLE, runtime, spelled, type CollationRule } from "./rule.js";

export const natural: CollationRule = {
  ...PORTABLE,
  label: "Natural",
  words: "with numbers by value",
  layout: "natural",
  ignores: [],

  code: {
    ...codeunit.code,
    compare: runtime("compareNatural"),
    write: runtime("writeNatural"),
    read: runtime("readNatural"),
  },
  sortKey: runtime("naturalSortKey"),
  spelling: spelled("naturalSpelling"),
  sql: runtime("sqlNatural"),
  state: (n) => n.shape("natural"),
};
