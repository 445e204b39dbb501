/** Runs the law checker on a population, and tells a fault on distinct keys from one on ties. */
import { checkLaws } from "../../laws/check.js";
import type { Violation } from "../../laws/laws.js";
import { IMPOSSIBLE, isMissing } from "../terms/operations.js";
import type { Term } from "../terms/term.js";
import { isSame } from "./assumptions.js";
import type { Key, Row } from "./evaluate.js";
import { isIdentity, type Model } from "./model.js";
import { listsOf, type Population } from "./samples.js";
import type { Role } from "./uses.js";

/** An element, with the comparator's result for it against each of its list. */
export interface Sample {
  readonly row: Row;
  readonly index: number;
  readonly results: (number | boolean)[];
}

export interface Trial {
  readonly verdict: "broken" | "ties" | "lawful" | "unknown";
  readonly violation: Violation<Sample> | undefined;
  readonly lists: readonly (readonly Sample[])[];
  /** See `Comparator.reached`. */
  readonly reached: ReadonlySet<number>;
  /** Whether an element was left out because the comparator has no answer once a `?.` stops. */
  readonly hasGaps: boolean;
}

export function compare(a: Sample, b: Sample): number | boolean {
  return a.results[b.index] ?? 0;
}

export function signOf(a: Sample, b: Sample): number {
  return Math.sign(Number(compare(a, b)));
}

export function runTrial(population: Population, effort = 1): Trial {
  const { model, charge } = population;
  model.comparator.reached.clear();
  let hasGaps = false;
  const lists = Array.from(listsOf(population, effort), (rows) => {
    charge(rows.length ** 2);
    return tabulate(rows, model, () => (hasGaps = true));
  });
  const reached = new Set(model.comparator.reached);
  const fault = findFault(lists, model);
  if (fault) return { ...fault, lists, reached, hasGaps };
  const least = model.result.op === "literal" ? 1 : 2;
  const isTried = lists.some((list) => list.length >= least);
  const verdict = isTried ? "lawful" : "unknown";
  return { verdict, violation: undefined, lists, reached, hasGaps };
}

export function findFault(
  lists: Trial["lists"],
  model: Model,
): Pick<Trial, "verdict" | "violation"> | undefined {
  const [fault] = checkLaws({ compare }, lists).violations;
  if (!fault) return undefined;
  const distinct = lists.map((list) => withoutTies(list, model));
  const reflexive: typeof compare = (a, b) => (a === b ? 0 : compare(a, b));
  const { violations } = checkLaws({ compare: reflexive }, distinct);
  const [simplest] = violations.sort(
    (a, b) => a.values.length - b.values.length,
  );
  // The checker sets samples aside, and so may not have seen the negative results that there are.
  const isNegative = (x: Sample): boolean => x.results.some((n) => +n < 0);
  let violation = simplest ?? fault;
  if (violation.law === "never negative" && lists.flat().some(isNegative))
    violation = { ...violation, law: "antisymmetry" };
  return { verdict: simplest ? "broken" : "ties", violation };
}

/** Leaves out each element on which the comparator throws, or for which it was plainly not written. */
function tabulate(
  rows: readonly Row[],
  model: Model,
  onGap: () => void,
): Sample[] {
  const { comparator, variables } = model;
  const isExpected = ({ values }: Row): boolean =>
    variables.every(({ index, roles }) => {
      const isOdd = isMissing(values[index]) || Number.isNaN(values[index]);
      return !isOdd || roles.has("guarded");
    });
  const lacks = (role: Role, ...some: Row[]): boolean =>
    variables.some(
      ({ index, roles }) =>
        roles.has(role) && some.some((x) => isMissing(x.values[index])),
    );
  const subtractsText = variables.some(
    ({ declared, roles }) =>
      roles.has("subtracted") && /^(string|mixed)$/.test(declared?.kind ?? ""),
  );
  const result = (a: Row, b: Row): number | boolean | undefined => {
    const value = comparator.compare(a, b);
    // A throw is recorded as a tie, so that the laws lead to it.
    if (value === IMPOSSIBLE) return lacks("throws", a, b) ? 0 : undefined;
    if (!comparator.isIllTyped) return value;
    const isFair = a !== b || lacks("optional", a) || subtractsText;
    if (isFair && isExpected(a) && isExpected(b)) return value;
    if (lacks("chained", a, b)) onGap();
    return undefined;
  };
  const list: Sample[] = [];
  for (const row of rows) {
    const own = result(row, row);
    if (own === undefined) continue;
    const results = list.map((other) => result(row, other.row));
    const reverse = list.map((other) => result(other.row, row));
    if ([...results, ...reverse].includes(undefined)) continue;
    list.forEach((other, i) => other.results.push(reverse[i] ?? 0));
    results.push(own);
    list.push({ row, index: list.length, results: results as number[] });
  }
  // With no key to go by, two elements are as distinct as any.
  const [only] = list;
  if (only && comparator.keys.length === 0) {
    const row = { ...only.row };
    only.results.push(result(only.row, row) ?? 0);
    const results = [result(row, only.row) ?? 0, result(row, row) ?? 0];
    list.push({ row, index: 1, results });
  }
  return list;
}

/** Keeps one of any two elements with equal keys that the comparator gets wrong. */
function withoutTies(list: readonly Sample[], model: Model): Sample[] {
  const kept: Sample[] = [];
  for (const b of list) {
    const clashes = kept.filter((a) => signOf(a, b) !== -signOf(b, a));
    const distinct = clashes.find((a) => !isTie(a.row, b.row, model));
    if (distinct) return [distinct, b];
    if (clashes.length === 0) kept.push(b);
  }
  return kept;
}

function isTie(a: Row, b: Row, model: Model): boolean {
  const { comparator, byTerm } = model;
  const { keys } = comparator;
  if (keys.length === 0) return false;
  const isEqual = (key: Key | undefined, i: number): boolean => {
    const [x, y] = [a.keys[i], b.keys[i]];
    const unknown = key && byTerm.get(key.term);
    if (unknown && isIdentity(unknown) && !unknown.roles.has("ordered"))
      return true;
    return isSame(x, y) || (isMissing(x) && isMissing(y)) || x === IMPOSSIBLE;
  };
  const isAlike = (x: unknown, i: number): boolean =>
    isSame(x, b.values[i]) || (!x && !b.values[i]);
  if (keys.every(isEqual) || a.values.every(isAlike)) return true;
  const read = comparator.keysRead(a, b);
  const all = [...read, ...comparator.keysRead(b, a)];
  if (!all.every((i) => isEqual(keys[i], i))) return false;
  // It stopped at a key that is equal, or at a value that only one element is likely to have.
  const last = read.at(-1) ?? 0;
  const key = keys[last];
  return !key?.isTest || (!a.keys[last] && singlesOut(key.term.arg(0)));
}

/** Names of fields that have few values. */
export const CATEGORY =
  /(status|state|type|kind|role|category|priority|level|group|tier|severity|mode|section|source|stage|phase|variant)$/i;

/** Whether a test such as `a.id === HOME` picks out one element, and not a class of them. */
function singlesOut(test: Term): boolean {
  if (test.op === "if") return test.args.slice(1).some(singlesOut);
  if (test.op !== "===") return false;
  const field = test.args.find((x) => !x.isConstant);
  const value = test.args.find((x) => x.isConstant);
  if (!field || !value) return false;
  const name = (field.op === "if" ? field.arg(2) : field).lastName;
  if (value.isKnown && typeof value.value !== "string")
    return /id$/i.test(name) && typeof value.value === "number";
  return !CATEGORY.test(name);
}
