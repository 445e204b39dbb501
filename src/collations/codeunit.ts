import { strictlyEqual } from "../code/code.js";
import { PORTABLE, runtime, type CollationRule } from "./rule.js";

export const codeunit: CollationRule = {
  ...PORTABLE,
  label: "String",
  words: "",
  layout: "codeunit",
  ignores: [],
  isCodeUnitOrder: true,

  code: {
    compare: runtime("compareCodeunit"),
    equals: () => strictlyEqual,
    mix: runtime("mixText"),
    write: runtime("writeCodeunits"),
    read: runtime("readText"),
  },
  sortKey: () => (text) => text,
  spelling: runtime("codeunitSpelling"),
  sql: runtime("sqlCodeunit"),
  state: (n) => n.shape("codeunit"),
};
