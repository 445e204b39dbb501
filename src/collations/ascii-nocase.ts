import { runtime, type CollationRule } from "./rule.js";

export const asciiNocase: CollationRule = {
  label: "AsciiNocase",
  words: "ignoring ASCII case",
  layout: "asciiNocase",
  lossless: false,
  code: {
    compare: runtime("text/ascii-nocase", "compareAsciiNocase"),
    equals: runtime("text/ascii-nocase", "equalsAsciiNocase"),
    mix: runtime("text/ascii-nocase", "mixAsciiNocase"),
    write: runtime("bytes/ascii-nocase", "writeAsciiNocase"),
    read: runtime("bytes/text", "readText"),
  },
  sortKey: runtime("text/ascii-nocase", "asciiNocaseSortKey"),
};
