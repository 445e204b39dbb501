/** The verdict on a comparator: the worst of those on its cases. */
import type { Reading } from "../read/index.js";
import { substitute } from "../terms/substitute.js";
import { attempt, make, UNMODELLED, type Term } from "../terms/term.js";
import { assumptionsOf } from "./assumptions.js";
import { hasBlindSpot } from "./blind-spots.js";
import { casesOf, isLeftOver, type Case } from "./cases.js";
import { ruleOutFalsePositives } from "./false-positives.js";
import { modelOf, type Model } from "./model.js";
import { separateOrders } from "./two-orders.js";
import { runTrial, type Trial } from "./trial.js";

export type Verdict = Trial["verdict"];

export interface Judged extends Case {
  readonly model: Model;
  readonly trial: Trial;
  /** Whether some of its paths have no model. */
  readonly isPartial: boolean;
}

export interface Judgement {
  readonly verdict: Verdict;
  /** The case that shows the fault. */
  readonly faulty: Judged | undefined;
  readonly cases: readonly Judged[];
  /** Whether every path of every case was judged. */
  readonly isWhole: boolean;
}

const MOST_CASES = 200;
const MOST_STEPS = 10_000_000;

export function judge(reading: Reading): Judgement {
  let steps = MOST_STEPS;
  const spend = (count: number): void => {
    if ((steps -= count) < 0) throw UNMODELLED;
  };
  const all: Case[] = [];
  const isListed = attempt(Infinity, () => {
    for (const each of casesOf(reading.result)) {
      if (all.push(each) > MOST_CASES) return false;
    }
    return true;
  });
  let isWhole = Boolean(isListed) && !reading.isPartial;
  const cases: Judged[] = [];
  for (const each of all) {
    if (each.result.op === "impossible") continue;
    if (cases.some(({ result }) => result === each.result)) continue;
    const judged = attempt(Infinity, () => judgeCase(each, reading, spend));
    if (!judged || judged.isPartial) isWhole = false;
    if (judged && (judged.trial.verdict === "lawful" || !isLeftOver(each, all)))
      cases.push(judged);
  }
  const having = (verdict: Verdict): Judged | undefined =>
    cases.find(({ trial }) => trial.verdict === verdict);
  const faulty = having("broken") ?? having("ties");
  if (faulty && !reading.isRough)
    return { verdict: faulty.trial.verdict, faulty, cases, isWhole };
  const isLawful = isWhole && !faulty && having("lawful") && !having("unknown");
  const verdict = isLawful ? "lawful" : "unknown";
  return { verdict, faulty: undefined, cases, isWhole };
}

/** The paths that need no unknown function of both arguments can still be judged. */
function modelledPart(result: Term): Term {
  return substitute(result, (part) =>
    part.isJoint && part.isUnknown ? make("impossible") : undefined,
  );
}

/** What would be judged of another comparator, in the same case. */
export function termFor(result: Term, one: Case): Term {
  return separateOrders(modelledPart(one.steps.reduce(substitute, result)));
}

function judgeCase(
  one: Case,
  reading: Reading,
  spend: (steps: number) => void,
): Judged {
  const modelled = modelledPart(one.result);
  const model = modelOf(separateOrders(modelled), reading);
  const assumptions = assumptionsOf(model);
  const charge = (evaluations: number): void => spend(evaluations * model.size);
  const population = { model, assumptions, limits: new Map(), charge };
  let trial = runTrial(population);
  if (trial.violation && !reading.isRough)
    trial = ruleOutFalsePositives(population, trial);
  if (trial.verdict === "lawful" && hasBlindSpot(model, trial))
    trial = { ...trial, verdict: "unknown" };
  // Elements of a type that the comparator has no key for are alike to it.
  if (one.isTyped && one.result.op === "literal" && trial.violation)
    trial = { ...trial, verdict: "ties" };
  return { ...one, model, trial, isPartial: modelled !== one.result };
}
