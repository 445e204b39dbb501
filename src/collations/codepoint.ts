import { codeunit } from "./codeunit.js";
import { runtime, type CollationRule } from "./rule.js";

export const codepoint: CollationRule = {
  label: "Codepoint",
  words: "by code point",
  layout: "codepoint",
  lossless: true,
  code: {
    ...codeunit.code,
    compare: runtime("text/codepoint", "compareCodepoint"),
    write: runtime("bytes/text", "writeCodepoints"),
  },
  sortKey: runtime("text/codepoint", "codepointSortKey"),
};
