/** The bodies of an ordering's functions: one step for each term. */
import { allOf, call, firstDifference } from "../../code/code.js";
import { literal } from "../../code/escape.js";
import { render } from "../../code/render.js";
import type { Ordering } from "../../ir/types.js";
import { methodSignature, type Method } from "../declared.js";
import type { FileTypes } from "../kind.js";
import { checkStatements } from "./check.js";
import { decodeStatements } from "./decode.js";
import { TermCode } from "./term.js";

export function termCodes(
  types: FileTypes,
  { record, terms }: Ordering,
): TermCode[] {
  return terms.map((term) => new TermCode(types, record, term));
}

export function orderingStatements(
  types: FileTypes,
  ordering: Ordering,
  method: Method,
): string[] {
  const statements = steps(types, ordering, method);
  const { record } = ordering;
  const recursive =
    ordering === record.key &&
    types.reachesRecord(ordering.terms, (inner) => inner === record);
  if (!recursive || method === "read") return statements;
  const explain = types.file.runtime("explainCycle");
  const failure = call(explain, "error", literal(record.name));
  return [render("guard", { statements, failure }).trimEnd()];
}

function steps(types: FileTypes, ordering: Ordering, method: Method): string[] {
  const { file } = types;
  const terms = termCodes(types, ordering);
  if (method === "check") {
    return [...checkStatements(types, ordering, "field"), "return true;"];
  }
  if (terms.length === 0) return [`return ${withoutFields(types, method)};`];
  const pairs = (operation: "compare" | "equals"): string[] =>
    terms.map((term) => term[operation]("a", "b"));
  switch (method) {
    case "compare":
      return [`return ${firstDifference(pairs("compare"))};`];
    case "equals":
      return [`return ${allOf(pairs("equals"))};`];
    case "hash":
      return [
        `let hash = ${file.runtime("SEED")};`,
        ...terms.map((term) => `hash = ${term.mix("hash", "key")};`),
        `return ${file.runtime("finish")}(hash);`,
      ];
    case "write":
      return [
        ...terms.map((term) => `at = ${term.write("key")};`),
        "return at;",
      ];
    case "read":
      return decodeStatements(types, ordering, terms);
  }
}

/** A union's variant may have no fields. */
function withoutFields(
  types: FileTypes,
  method: Exclude<Method, "check">,
): string {
  const { parameters } = methodSignature(method, "object", types);
  const callee = types.file.runtime(`${method}Empty`);
  return call(callee, ...parameters.map(([name]) => name));
}
