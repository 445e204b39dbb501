import { analyse } from "../../src/scan/analyse.js";
import { Modules } from "../../src/scan/source/modules.js";
import { PRELUDE } from "./comparators.js";

export function findingsIn(code: string, file = "/nowhere/sample.ts") {
  const { findings, problem } = analyse(file, code, new Modules());
  if (problem) throw new Error(problem.message);
  return findings;
}

export function findingFor(comparator: string) {
  return findingsIn(`${PRELUDE}\nrows.sort(${comparator});`)[0];
}
