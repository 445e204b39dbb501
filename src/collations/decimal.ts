import { bySortKey, PORTABLE, runtime, type CollationRule } from "./rule.js";

export const decimal: CollationRule = {
  ...PORTABLE,
  label: "Decimal",
  words: "as a decimal number",
  layout: "decimal",
  ignores: ["how a number is spelled"],

  code: {
    compare: runtime("compareDecimal"),
    equals: runtime("equalsDecimal"),
    mix: runtime("mixDecimal"),
    write: runtime("writeDecimal"),
    read: runtime("readText"),
  },
  ...bySortKey(runtime("decimalSortKey")),
  estimate: runtime("estimateDecimal"),
  sqlKind: runtime("sqlDecimal"),
  state: (n) => n.shape("decimal"),
};
