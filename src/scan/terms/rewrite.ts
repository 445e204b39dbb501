/** Terms made from other terms. */
import { apply, choose, equal, get, isType } from "./build.js";
import { operationOf } from "./operations.js";
import {
  arg,
  element,
  FIRST,
  make,
  SECOND,
  type Operator,
  type Term,
} from "./term.js";

const mirrors = new WeakMap<Term, Term>();

/** The same function of the first argument. */
export function mirror(term: Term): Term {
  if (!(term.sides & SECOND)) return term;
  if (term.op === "element") return element(FIRST);
  const image = mirrors.get(term) ?? remake(term, term.args.map(mirror));
  mirrors.set(term, image);
  return image;
}

function variantOf({ op, value }: Term): unknown {
  return op === "object" || op === "collate" ? JSON.stringify(value) : value;
}

function remake(term: Term, args: readonly Term[]): Term {
  return make(term.op, args, term.value, variantOf(term));
}

/** Gives a part's replacement, or undefined to keep it. `visit` rewrites any other term. */
export type Replace = (
  part: Term,
  visit: (term: Term) => Term,
) => Term | undefined;

/** See `substitute`, which supplies `call`. */
export function rewrite(
  root: Term,
  replace: Replace,
  call: (callee: Term, args: readonly Term[]) => Term,
): Term {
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
      ? apply(op as Operator, args, value, variantOf(term))
      : remake(term, args);
  };
  const visit = (term: Term): Term => {
    const result = done.get(term) ?? replace(term, visit) ?? rebuild(term);
    done.set(term, result);
    return result;
  };
  return visit(root);
}

/** A test without the negations around it. */
export function affirmed(test: Term): Term {
  return test.op === "!" ? affirmed(arg(test, 0)) : test;
}
