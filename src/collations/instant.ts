import { bySortKey, PORTABLE, runtime, type CollationRule } from "./rule.js";

export const instant: CollationRule = {
  ...PORTABLE,
  label: "Instant",
  words: "as a moment in time",
  layout: "instant",
  ignores: ["how a moment is spelled"],

  code: {
    compare: runtime("compareInstant"),
    equals: runtime("equalsInstant"),
    mix: runtime("mixInstant"),
    write: runtime("writeInstant"),
    read: runtime("readText"),
  },
  ...bySortKey(runtime("instantSortKey")),
  estimate: runtime("estimateInstant"),
  sqlKind: runtime("sqlInstant"),
  state: (n) => n.shape("instant"),
};
