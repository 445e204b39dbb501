/**
 * False-positive filters. The code may be right for a reason that it does not state: a field has
 * only the values that it names, or two fields go together. A fault is reported only if no such
 * reason removes it.
 * A reason counts only if every comparison in the code still has each of its outcomes.
 */

import { BOTH, FIRST, SECOND, type Term } from "../terms/term.js";
import { mismatches } from "./assumptions.js";
import { correlations } from "./correlations.js";
import type { Model, Variable } from "./model.js";
import type { Population } from "./samples.js";
import { runTrial, type Trial } from "./trial.js";
import { isCount } from "./uses.js";

/** A fault that is found must not be lost, nor a reason refused, for want of samples. */
const EFFORT = 2;
/** Most reasons plainly change nothing, which a few samples show. */
const GLANCE = 0.25;

export function ruleOutFalsePositives(whole: Population, first: Trial): Trial {
  const { model } = whole;
  const isPlain =
    first.verdict === "ties" || first.violation?.law === "never negative";
  if (!isPlain && takesTextApart(model))
    return { ...first, verdict: "unknown" };
  // A reason that leaves a test with one outcome explains too much.
  const outcomes = ({ lists }: Trial): number =>
    model.comparator.keys.flatMap(({ isTest }, i) => {
      const seen = isTest ? lists.flat().map(({ row }) => row.keys[i]) : [];
      return [true, false].filter((truth) => seen.includes(truth));
    }).length;
  let [population, trial] = [whole, first];
  const adopt = (next: Population, mustHelp: boolean): void => {
    const tried = runTrial(next, EFFORT);
    const isWhole = [...first.reached].every((each) => tried.reached.has(each));
    const helps =
      tried.verdict !== trial.verdict &&
      tried.verdict !== "broken" &&
      outcomes(tried) >= outcomes(trial);
    if (isWhole && tried.verdict !== "unknown" && (helps || !mustHelp))
      [population, trial] = [next, tried];
  };
  const limited = (some: Variable[], values: unknown[]): Population => {
    const limits = new Map(population.limits);
    for (const each of some) limits.set(each, values);
    return { ...population, limits };
  };
  for (const variable of model.varying) {
    const { ordinary, special } = variable.values;
    for (const count of limitsFor(variable)) {
      const values = [...ordinary.slice(0, count), ...special];
      if (trial.violation) adopt(limited([variable], values), false);
    }
  }
  // That numbers are booleans is a guess, and so must remove the fault altogether.
  const flags = model.varying.filter(mayBeFlag);
  const groups = flags.map((each) => [each]);
  if (flags.length > 1) groups.push(flags);
  for (const some of groups) {
    if (!trial.violation) break;
    const next = limited(some, [true, false]);
    if (!runTrial(next, GLANCE).violation) adopt(next, true);
  }
  if (!trial.violation) return trial;
  if (isDoubtful(model)) return { ...trial, verdict: "unknown" };
  for (const holds of correlations(model, trial)) {
    const rows = trial.violation?.values.map(({ row }) => row) ?? [];
    if (rows.every((x) => rows.every((y) => holds(x, y)))) continue;
    const assumptions = [...population.assumptions, holds];
    const next = { ...population, assumptions };
    const { verdict } = runTrial(next, GLANCE);
    if (verdict !== "broken" && verdict !== trial.verdict) adopt(next, true);
  }
  // Nothing in the code says that two fields go together, so that is no ground for "lawful".
  return trial.violation ? trial : { ...trial, verdict: "unknown" };
}

/** How few values, beyond those that the code names, a field might have. */
function limitsFor({ roles, matches, values, tolerance }: Variable): number[] {
  if (values.ordinary.length < 2 || tolerance || roles.has("listed")) return [];
  // What is truthy or null need never be false.
  if (values.ordinary.length === 2) return values.special.length > 0 ? [1] : [];
  if (matches.size > 1) return [1, 0];
  const isTwoValued = roles.has("truthy") && roles.has("paired");
  return matches.size > 0 || isTwoValued ? [1] : [];
}

/** What is tested for truth, and otherwise only used as a number, may be a boolean. */
function mayBeFlag(variable: Variable): boolean {
  const { term, roles, kinds, matches, near, declared } = variable;
  const isNumber = [...kinds].join() === "number" && !isCount(term);
  const hasOthers = declared || matches.size + near.size > 0;
  return isNumber && roles.has("truthy") && !hasOthers;
}

const PIECE =
  /^(slice|substr(ing)?|charAt|charCodeAt|codePointAt|exec|match|replace|search)$/;

/** The pieces of one text go together in more ways than a few samples of each can respect. */
function takesTextApart({ result }: Model): boolean {
  const calls = result.uses(/^call$/, FIRST, SECOND);
  const pieces = calls.filter(({ lastName }) => PIECE.test(lastName));
  return new Set(pieces.map(({ mirror }) => mirror)).size > 2;
}

const BOUND =
  /start|end|from|^to$|min|max|left|right|top|bottom|^lo|^hi|^pos$/i;

/** Whether the two sides differ in a way that may be meant. */
function isDoubtful(model: Model): boolean {
  const callsIn = (term: Term): string =>
    `${term.uses(/^(call|new)$/, FIRST).map((call) => call.arg(0).lastName)}`;
  const isBound = (term: Term): boolean =>
    (term.path ?? [term.lastName]).some((name) => BOUND.test(name));
  return mismatches(model).some(
    ({ op, left, right }) =>
      // Two ways to one value.
      callsIn(left.term) !== callsIn(right.term) ||
      // Intervals, which are in order as long as none overlap.
      (op !== "===" &&
        ((left.sides === BOTH && right.sides === BOTH) ||
          (isBound(left.term) && isBound(right.term)))),
  );
}
