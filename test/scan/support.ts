import { analyse } from "../../src/scan/analyse.js";
import { Modules } from "../../src/scan/source/modules.js";
import { PRELUDE } from "./comparators.js";

/** With no types. */
export function findingsIn(
  code: string,
  file = "/nowhere/sample.ts",
  modules = new Modules(),
) {
  const findings = analyse(file, code, { modules });
  if ("message" in findings) throw new Error(findings.message);
  return findings;
}

export function findingFor(comparator: string) {
  return findingsIn(`${PRELUDE}\nrows.sort(${comparator});`)[0];
}
