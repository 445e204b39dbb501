import { runtime, type CollationRule } from "./rule.js";

export const nocase: CollationRule = {
  label: "Nocase",
  words: "ignoring case",
  layout: "nocase",
  lossless: false,
  code: {
    compare: runtime("text/nocase", "compareNocase"),
    equals: runtime("text/nocase", "equalsNocase"),
    mix: runtime("text/nocase", "mixNocase"),
    write: runtime("bytes/nocase", "writeNocase"),
    read: runtime("bytes/text", "readText"),
  },
  sortKey: runtime("text/nocase", "nocaseSortKey"),
};
