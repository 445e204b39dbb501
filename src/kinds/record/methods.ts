/** The bodies of an ordering's functions: one step for each term. */
import { allOf, call, firstDifference } from "../../emit/code.js";
import { literal } from "../../emit/escape.js";
import { render } from "../../emit/render.js";
import type { Ordering } from "../../model/types.js";
import { methodSignature, type Method } from "../declared.js";
import type { Scope } from "../kind.js";
import { decodeStatements } from "./decode.js";
import { TermCode } from "./term.js";

export function termCodes(
  scope: Scope,
  { record, terms }: Ordering,
): TermCode[] {
  return terms.map((term) => new TermCode(scope, record, term));
}

export function orderingStatements(
  scope: Scope,
  ordering: Ordering,
  method: Method,
): string[] {
  const statements = steps(scope, ordering, method);
  const { record } = ordering;
  const recursive =
    ordering === record.key &&
    scope.reaches(
      ordering.terms,
      (type) => type.kind === "record" && type.decl === record,
    );
  if (!recursive || method === "read") return statements;
  const explain = scope.file.runtime("recursion", "explainCycle");
  const failure = call(explain, "error", literal(record.name));
  return [render("guard", { statements, failure }).trimEnd()];
}

function steps(scope: Scope, ordering: Ordering, method: Method): string[] {
  const { file } = scope;
  const terms = termCodes(scope, ordering);
  if (terms.length === 0) return [`return ${withoutFields(scope, method)};`];
  const pairs = (operation: "compare" | "equals"): string[] =>
    terms.map((term) => term[operation](term.read("a"), term.read("b")));
  switch (method) {
    case "compare":
      return [`return ${firstDifference(pairs("compare"))};`];
    case "equals":
      return [`return ${allOf(pairs("equals"))};`];
    case "hash":
      return [
        `let hash = ${file.runtime("hash", "SEED")};`,
        ...terms.map((term) => `hash = ${term.mix("hash", term.read("key"))};`),
        `return ${file.runtime("hash", "finish")}(hash);`,
      ];
    case "write":
      return [
        ...terms.map((term) => `at = ${term.write(term.read("key"))};`),
        "return at;",
      ];
    case "read":
      return decodeStatements(scope, ordering, terms);
  }
}

/** A union's variant may have no fields. */
function withoutFields(scope: Scope, method: Method): string {
  const { parameters } = methodSignature(method, "object", scope);
  const callee = scope.file.runtime("empty", `${method}Empty`);
  return call(callee, ...parameters.map(([name]) => name));
}
