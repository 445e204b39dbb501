import { strictlyEqual } from "../code/code.js";
import { runtime, type CollationRule } from "./rule.js";

export const codeunit: CollationRule = {
  label: "String",
  words: "",
  layout: "codeunit",
  lossless: true,
  code: {
    compare: runtime("text/codeunit", "compareCodeunit"),
    equals: () => strictlyEqual,
    mix: runtime("text/codeunit", "mixText"),
    write: runtime("bytes/text", "writeCodeunits"),
    read: runtime("bytes/text", "readText"),
  },
  sortKey: () => (text) => text,
};
