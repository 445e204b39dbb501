/** Other forms of a term. */
import { arg, element, FIRST, make, SECOND, type Term } from "./term.js";

const mirrors = new WeakMap<Term, Term>();

/** The same function of the first argument. */
export function mirror(term: Term): Term {
  const { op, args, value, sides } = term;
  if (!(sides & SECOND)) return term;
  if (op === "element") return element(FIRST);
  const image = mirrors.get(term) ?? make(op, args.map(mirror), value);
  mirrors.set(term, image);
  return image;
}

/** A test without the negations around it. */
export function affirmed(test: Term): Term {
  return test.op === "!" ? affirmed(arg(test, 0)) : test;
}
