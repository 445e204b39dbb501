import { runtime, type CollationRule } from "./rule.js";

export const semver: CollationRule = {
  label: "Semver",
  words: "as a semantic version",
  layout: "semver",
  lossless: false,
  code: {
    compare: runtime("text/semver", "compareSemver"),
    equals: runtime("text/semver", "equalsSemver"),
    mix: runtime("text/semver", "mixSemver"),
    write: runtime("bytes/semver", "writeSemver"),
    read: runtime("bytes/text", "readText"),
  },
  sortKey: runtime("text/semver", "semverSortKey"),
};
