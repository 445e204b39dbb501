import { call } from "../code/code.js";
import { codeunit } from "./codeunit.js";
import { PORTABLE, runtime, type CollationRule } from "./rule.js";

export const codepoint: CollationRule = {
  ...PORTABLE,
  label: "Codepoint",
  words: "by code point",
  layout: "codepoint",
  ignores: [],

  code: {
    ...codeunit.code,
    compare: runtime("compareCodepoint"),
    write: runtime("writeCodepoints"),
  },
  sortKey: runtime("codepointSortKey"),
  spelling: (file) =>
    call(
      file.runtime("sortKeySpelling"),
      file.runtime("codepointSortKey"),
      "{ plain: true }",
    ),
  sql: runtime("sqlCodepoint"),
  state: (n) => n.shape("codepoint"),
};
