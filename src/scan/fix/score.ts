/** Runs an edited comparator on the samples that the one before it was judged on. */
import { Comparator, type Row } from "../judge/evaluate.js";
import { termFor, type Judged, type Judgement } from "../judge/index.js";
import { signOf, type Sample } from "../judge/trial.js";
import { IMPOSSIBLE, isMissing } from "../terms/operations.js";
import type { Term } from "../terms/term.js";

/** Mending a pair can bring a faulty triple to light, and is progress all the same. */
const PAIR = 1000;

/** How many faults are left. Infinity if it gives up an order, or reads something new. */
export function faultsIn(result: Term, { cases }: Judgement): number {
  return cases.reduce((sum, each) => sum + faultsInCase(result, each), 0);
}

function faultsInCase(result: Term, judged: Judged): number {
  const { model, trial } = judged;
  const term = termFor(result, judged);
  const unknowns = term.surface.filter((x) => x.isUnknown);
  if (!unknowns.every((each) => model.byTerm.has(each.mirror))) return Infinity;
  const comparator = new Comparator(term, model.byTerm);
  const signAt = (a: Row, b: Row): number => {
    const value = comparator.compare(a, b);
    const hasNone = value === IMPOSSIBLE || (a === b && comparator.isIllTyped);
    return hasNone ? NaN : Math.sign(Number(value));
  };
  let faults = 0;
  for (const list of trial.lists) {
    const rows = list.map(({ row: { values } }) => ({
      values,
      keys: comparator.keys.map((key) => key.of(values)),
    }));
    const signs = rows.map((a) => rows.map((b) => signAt(a, b)));
    const sign = (i: number, j: number): number => signs[i]?.[j] ?? NaN;
    // NaN for a pair that breaks a law by itself.
    const sound = (i: number, j: number): number =>
      sign(i, j) === -sign(j, i) ? sign(i, j) : NaN;
    for (const [i, a] of list.entries()) {
      for (const [j, b] of list.entries()) {
        if (i < j && !keeps(a, b, Math.sign(sign(i, j) - sign(j, i)), judged))
          return Infinity;
        if (Number.isNaN(sound(i, j))) faults += PAIR;
        else if (sign(i, j) <= 0)
          faults += list.filter(
            (_, k) => sound(j, k) <= 0 && sound(i, k) > 0,
          ).length;
      }
    }
  }
  return faults;
}

/** Whether the new order of two elements is one that the old comparator allows. */
function keeps(
  a: Sample,
  b: Sample,
  order: number,
  { trial }: Judged,
): boolean {
  const [ab, ba] = [signOf(a, b), signOf(b, a)];
  if (ab !== 0 && ab === -ba) return order === ab;
  if (ab !== 0 && ab === ba) return true;
  const gaps = a.row.values
    .map(
      (value, i) =>
        Number(isMissing(value)) - Number(isMissing(b.row.values[i])),
    )
    .filter(Boolean);
  // `a.n > b.n` gives only half an answer, which still shows the order that was meant.
  if (ab !== ba) return gaps.length > 0 || order === Math.sign(ab - ba);
  if (!order) return true;
  // A tie may be broken, but a missing value then goes last.
  return (
    trial.verdict === "broken" && (gaps.length === 0 || gaps.includes(order))
  );
}
