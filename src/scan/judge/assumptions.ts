/** What is taken to hold of any two elements of one list. A sample that disagrees is left out. */
import { IMPOSSIBLE, isMissing, operationOf } from "../terms/operations.js";
import { BOTH, type Term } from "../terms/term.js";
import type { Row } from "./evaluate.js";
import { isIdentity, type Model, type Variable } from "./model.js";
import type { Unknown } from "./uses.js";
import { PRESENT } from "./values.js";

/** Symmetric, and also asked of an element with itself. */
export type Assumption = (x: Row, y: Row) => boolean;

export function isSame(x: unknown, y: unknown): boolean {
  if (x instanceof Date && y instanceof Date) return Object.is(+x, +y);
  return x === y || Object.is(x, y);
}

export function agree({ index }: Unknown, x: Row, y: Row): boolean {
  return isSame(x.values[index], y.values[index]);
}

export function assumptionsOf(model: Model): Assumption[] {
  const { varying } = model;
  return [
    ...varying.flatMap(functional),
    ...varying.filter(isIdentity).map((id) => determines(id, varying)),
    ...varying.flatMap((each) => locates(each, varying)),
    ...oneFalsy(model),
    ...links(model),
  ];
}

export function determines(id: Unknown, all: readonly Unknown[]): Assumption {
  return (x, y) => !agree(id, x, y) || all.every((each) => agree(each, x, y));
}

/** Two elements are not at one place in a list. */
function locates(place: Unknown, all: readonly Unknown[]): Assumption[] {
  const { term, index } = place;
  if (term.lastName !== "indexOf" || term.args[1]?.op !== "element") return [];
  return [(x, y) => x.values[index] === -1 || determines(place, all)(x, y)];
}

/**
 * Equal inputs give equal results. And where the code asks whether two inputs differ,
 * as in `if (a.x !== b.x) return rank(a.x) - rank(b.x)`, different ones give different results.
 */
function functional(variable: Variable): Assumption[] {
  const { inputs, isFree, roles, term, index } = variable;
  if (isFree || inputs.length === 0) return [];
  const isOneToOne =
    (roles.has("ordered") || roles.has("paired")) &&
    inputs.every((input) => input.roles.has("paired")) &&
    !(inputs[0]?.term.op === "element" && term.path);
  const isDefinite = (row: Row): boolean =>
    inputs.every((input) => row.values[input.index] !== PRESENT);
  return [
    (x, y) => {
      if (inputs.every((input) => agree(input, x, y)))
        return !isDefinite(x) || agree(variable, x, y);
      const isRead = x.values[index] !== IMPOSSIBLE;
      return !(isOneToOne && isRead && agree(variable, x, y));
    },
  ];
}

/** A field that is compared with `===` spells "nothing" in one way, and not as both null and false. */
function oneFalsy({ result, comparator, variables }: Model): Assumption[] {
  const optional = variables.flatMap(({ term, values, declared }) =>
    values.special.some(isMissing) && declared?.kind !== "boolean" ? term : [],
  );
  const tests = result.uses(/^===$/, BOTH);
  const paired = tests.flatMap(({ args }) => args.map((x) => x.mirror));
  return comparator.keys.flatMap(({ term }, i): Assumption[] =>
    paired.includes(term) && term.subterms().some((x) => optional.includes(x))
      ? [(x, y) => !!(x.keys[i] || y.keys[i]) || isSame(x.keys[i], y.keys[i])]
      : [],
  );
}

/** The unknown that a term is, but for conversions and defaults. */
export function unknownIn(term: Term, model: Model): Unknown | undefined {
  if (term.op === "if")
    return unknownIn(term.arg(1), model) ?? unknownIn(term.arg(2), model);
  if (operationOf(term.op)?.converts) return unknownIn(term.arg(0), model);
  return term.isOneSided ? model.byTerm.get(term.mirror) : undefined;
}

/** Where one unknown of one argument meets a different unknown of the other. */
export function mismatches(
  model: Model,
): { op: string; left: Unknown; right: Unknown }[] {
  const comparisons = model.result.uses(/^(<=?|-|===|collate|order)$/, BOTH);
  return comparisons.flatMap(({ op, args }) => {
    const [left, right] = args.map((each) => unknownIn(each, model));
    return left && right && left !== right ? [{ op, left, right }] : [];
  });
}

/** In `a.id === b.parent`, no chain of parents comes back to where it began. */
function links(model: Model): Assumption[] {
  const link = mismatches(model).find(({ op }) => op === "===");
  if (!link) return [];
  const [id, parent] = [link.left.index, link.right.index];
  const rises = ({ values: x }: Row, { values: y }: Row): boolean =>
    x[id] === IMPOSSIBLE ||
    x[id] !== y[parent] ||
    String(x[id]) < String(y[id]);
  return [(x, y) => rises(x, y) && rises(y, x)];
}
