import { bySortKey, PORTABLE, runtime, type CollationRule } from "./rule.js";

export const semver: CollationRule = {
  ...PORTABLE,
  label: "Semver",
  words: "as a semantic version",
  layout: "semver",
  ignores: ["a leading v and build metadata"],

  code: {
    compare: runtime("compareSemver"),
    equals: runtime("equalsSemver"),
    mix: runtime("mixSemver"),
    write: runtime("writeSemver"),
    read: runtime("readText"),
  },
  ...bySortKey(runtime("semverSortKey")),
  sql: runtime("sqlSemver"),
  state: (n) => n.shape("semver"),
};
