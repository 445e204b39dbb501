import { asciiNocase } from "./ascii-nocase.js";
import { PORTABLE, runtime, spelled, type CollationRule } from "./rule.js";

export const nocase: CollationRule = {
  ...PORTABLE,
  label: "Nocase",
  words: "ignoring case",
  layout: "nocase",
  ignores: [...asciiNocase.ignores, "other case"],

  code: {
    compare: runtime("compareNocase"),
    equals: runtime("equalsNocase"),
    mix: runtime("mixNocase"),
    write: runtime("writeNocase"),
    read: runtime("readText"),
  },
  sortKey: runtime("nocaseSortKey"),
  spelling: spelled("foldedSpelling", "foldUnit", "nocaseSortKey"),
  sql: runtime("sqlNocase"),
  state: (n) => n.shape("nocase"),
};
