/** What a comparator's elements can be: the values of its unknowns, and how they depend on each other. */
import type { Reading } from "../read/index.js";
import { not } from "../terms/build.js";
import { IMPOSSIBLE, isMissing } from "../terms/operations.js";
import { literal, make, type Term } from "../terms/term.js";
import { declare } from "./declared.js";
import { Comparator, type Key, type Row } from "./evaluate.js";
import { findUnknowns, type Unknown } from "./uses.js";
import { pinnedValue, valuesOf, type Values } from "./values.js";

export interface Variable extends Unknown {
  readonly values: Values;
  /** The unknowns that it is computed from. */
  readonly inputs: readonly Unknown[];
  /** Whether it also depends on something of the element that is no unknown. */
  readonly isFree: boolean;
}

export interface Model {
  readonly result: Term;
  /** How many terms an evaluation may visit. */
  readonly size: number;
  readonly variables: readonly Variable[];
  /** Those that are not constants. */
  readonly varying: readonly Variable[];
  readonly byTerm: ReadonlyMap<Term, Unknown>;
  readonly comparator: Comparator;
  /** The element with these values, unless there can be none. It may overwrite them. */
  rowOf(values: unknown[]): Row | undefined;
}

export function modelOf(result: Term, reading: Reading): Model {
  const unknowns = findUnknowns(result);
  declare(unknowns, reading);
  const byTerm = new Map(unknowns.map((each) => [each.term, each]));
  const owners = unknowns.flatMap(({ term }) => sourcesOf(term, byTerm).inputs);
  const variables = unknowns.map((unknown): Variable => {
    const matched = [...unknown.matches].flatMap((match) => {
      if (match.isKnown) return [match.value];
      const pin = match.surface.map((each) => byTerm.get(each)).find(Boolean);
      return pin?.roles.has("pinned") ? [pinnedValue(pin)] : [];
    });
    const values = valuesOf(unknown, matched, owners.includes(unknown));
    return Object.assign(unknown, { values }, sourcesOf(unknown.term, byTerm));
  });
  const comparator = new Comparator(result, byTerm);
  const rules = variables.flatMap((each) => rulesFor(each, byTerm));
  const rejects = reading.filters
    .flatMap(conjuncts)
    .flatMap((test) => rejecter(test, variables, comparator) ?? []);
  const rowOf = (values: unknown[]): Row | undefined => {
    if (!rules.every((rule) => rule(values))) return undefined;
    if (rejects.some((isRejected) => isRejected(values))) return undefined;
    return { values, keys: comparator.keys.map((key) => key.of(values)) };
  };
  const size = result.surface.length;
  const varying = variables.filter(({ term }) => !term.isConstant);
  return { result, size, variables, varying, byTerm, comparator, rowOf };
}

/** Whether a filter removes an element, unless it reads something that the comparator does not. */
function rejecter(
  test: Term,
  variables: readonly Variable[],
  comparator: Comparator,
): Key["of"] | undefined {
  const parts = test.surface;
  const read = variables.filter(({ term }) => parts.includes(term));
  if (read.length < parts.filter((x) => x.isUnknown).length) return undefined;
  const isRejected = comparator.functionOf(not(test));
  if (!parts.some(({ op }) => op === "<" || op === "<=")) return isRejected;
  // An ordinary value stands for one on the right side of a bound that only the filter has.
  const passes = (values: readonly unknown[]): boolean =>
    read.every(({ index, near, values: { ordinary } }) => {
      const value = values[index];
      return near.size === 0 && value !== false && ordinary.includes(value);
    });
  return (values) => !passes(values) && isRejected(values);
}

/** Tests that must all pass for this one to. */
function conjuncts(test: Term): Term[] {
  if (test.op === "isType") return [not(make("missing", test.args))];
  if (test.op === "!" && test.arg(0).op === "!")
    return conjuncts(test.arg(0).arg(0));
  if (test.op !== "if") return [test];
  const [first, yes, no] = [test.arg(0), test.arg(1), test.arg(2)];
  const isFalse = (arm: Term, same: Term): boolean =>
    arm === same || (arm.isKnown && !arm.value);
  if (isFalse(no, first)) return [first, yes].flatMap(conjuncts);
  return isFalse(yes, not(first))
    ? [not(first), no].flatMap(conjuncts)
    : [test];
}

function sourcesOf(
  term: Term,
  byTerm: ReadonlyMap<Term, Unknown>,
): Pick<Variable, "inputs" | "isFree"> {
  const isInput = (part: Term): boolean =>
    part !== term && !part.isConstant && byTerm.has(part);
  // A cell's value does not say which row a grid gives with it.
  const isRow = ({ op, value }: Term): boolean =>
    op === "call" && value === "row";
  const parts = term.subterms((part) => !isInput(part) && !isRow(part));
  return {
    inputs: parts.filter(isInput).flatMap((part) => byTerm.get(part) ?? []),
    isFree: parts.some((x) => (x.op === "element" || isRow(x)) && !isInput(x)),
  };
}

type Rule = (values: unknown[]) => boolean;

/** Nothing can be read from what is missing, and a list has items up to its length. */
function rulesFor(
  { term, index }: Variable,
  byTerm: ReadonlyMap<Term, Unknown>,
): Rule[] {
  const rules: Rule[] = [];
  for (let part = term; /^(get|call)$/.test(part.op); part = part.arg(0)) {
    if (part.isConstant) break;
    const owner = byTerm.get(part.arg(0))?.index;
    const item = itemOf(part);
    const length =
      item && byTerm.get(make("get", [item.list, literal("length")]));
    const beyond = part === term ? undefined : IMPOSSIBLE;
    if (length) {
      rules.push((values) => {
        if (Number(values[length.index]?.toString()) > item.position)
          return beyond === IMPOSSIBLE || !isMissing(values[index]);
        values[index] = beyond;
        return true;
      });
    }
    if (owner === undefined || part.arg(0).isConstant) continue;
    rules.push((values) => {
      if (isMissing(values[owner])) values[index] = IMPOSSIBLE;
      return true;
    });
  }
  return rules;
}

function itemOf(term: Term): { list: Term; position: number } | undefined {
  const isCall = term.op === "call";
  if (isCall && !/^(at|charAt|charCodeAt|codePointAt)$/.test(term.lastName))
    return undefined;
  const position = Number(term.arg(1).text);
  const list = isCall ? term.arg(0).arg(0) : term.arg(0);
  return position >= 0 ? { list: list.mirror, position } : undefined;
}

/** Whether an unknown is what tells one element from another: the element itself, or its id. */
export function isIdentity({ term, roles }: Unknown): boolean {
  if (!roles.has("paired")) return false;
  if (term.op === "element") return !roles.has("ordered");
  return term.path?.length === 1 && /^(_?id|uuid)$/i.test(term.lastName);
}
