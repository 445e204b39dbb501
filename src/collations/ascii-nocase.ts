import { PORTABLE, runtime, spelled, type CollationRule } from "./rule.js";

export const asciiNocase: CollationRule = {
  ...PORTABLE,
  label: "AsciiNocase",
  words: "ignoring ASCII case",
  layout: "asciiNocase",
  ignores: ["ASCII case"],

  code: {
    compare: runtime("compareAsciiNocase"),
    equals: runtime("equalsAsciiNocase"),
    mix: runtime("mixAsciiNocase"),
    write: runtime("writeAsciiNocase"),
    read: runtime("readText"),
  },
  sortKey: runtime("asciiNocaseSortKey"),
  spelling: spelled("foldedSpelling", "lowerAscii", "asciiNocaseSortKey"),
  sql: runtime("sqlAsciiNocase"),
  state: (n) => n.shape("asciiNocase"),
};
