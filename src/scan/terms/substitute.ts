/** Replaces parts of a term, and simplifies it again. */
import { apply, choose, equal, get, isType } from "./build.js";
import { call } from "./calls.js";
import { operationOf } from "./operations.js";
import { make, type Operator, type Term } from "./term.js";

/** Gives a part's replacement, or undefined to keep it. `visit` rewrites any other term. */
export type Replace = (
  part: Term,
  visit: (term: Term) => Term,
) => Term | undefined;

export function substitute(root: Term, replace: Replace): Term {
  const done = new Map<Term, Term>();
  const rebuild = (term: Term): Term => {
    const args = term.args.map(visit);
    if (args.every((each, i) => each === term.args[i])) return term;
    const { op, value } = term;
    const [x = term, y = term, z = term] = args;
    if (op === "if") return choose(x, y, z);
    if (op === "===") return equal(x, y);
    if (op === "get") return get(x, y);
    if (op === "isType") return isType(x, String(value));
    if (op === "call" && value === undefined) return call(x, args.slice(1));
    return operationOf(op)
      ? apply(op as Operator, args, value)
      : make(op, args, value);
  };
  const visit = (term: Term): Term => {
    const result = done.get(term) ?? replace(term, visit) ?? rebuild(term);
    done.set(term, result);
    return result;
  };
  return visit(root);
}
