/** Finds the terms that order the samples as the comparator does, or was plainly meant to. */
import { mismatches } from "../judge/assumptions.js";
import type { Row } from "../judge/evaluate.js";
import type { Judged, Judgement } from "../judge/index.js";
import { isIdentity, type Model } from "../judge/model.js";
import { signOf } from "../judge/trial.js";
import { isUnknown } from "../judge/uses.js";
import { operationOf } from "../terms/operations.js";
import { mirror } from "../terms/rewrite.js";
import { BOTH, isKnown, NEITHER, subterms, type Term } from "../terms/term.js";
import {
  candidatesOf,
  nameOf,
  type Candidate,
  type Draft,
} from "./candidates.js";
import { fieldOf, idOf, tableOf, type Field } from "./fields.js";

/** The order for one setting of what the comparator captures. */
export interface Order {
  readonly judged: Judged;
  readonly terms: readonly Draft[];
}

const MOST_ORDERS = 12;

export function intentOf(judgement: Judgement): Order[] | undefined {
  const { verdict, isWhole } = judgement;
  const cases = judgement.cases.filter(({ result }) => !isKnown(result));
  if (verdict === "unknown" || !isWhole) return undefined;
  if (cases.length === 0 || cases.length > MOST_ORDERS) return undefined;
  const orders: Order[] = [];
  for (const each of cases) {
    const terms = !each.isTyped && isExpressible(each.model) && learn(each);
    if (!terms || terms.length === 0) return undefined;
    orders.push({ judged: each, terms });
  }
  return orders;
}

/** The samples are few, so they would not show that `Math.abs(a.n)`, say, is no plain field. */
function isExpressible(model: Model): boolean {
  const { result, variables } = model;
  const isRank = (part: Term): boolean =>
    subterms(mirror(part)).some((each) => tableOf(each));
  const isPlain = (part: Term): boolean => {
    const { op, args, value, sides } = part;
    const operation = operationOf(op);
    if (op === "random" || (op === "date" && value === "format")) return false;
    if (!operation || operation.converts) return true;
    if (/^(!|missing|chained|negate|===|collate)$/.test(op)) return true;
    if (sides !== BOTH) return /^<=?$/.test(op) && isRank(part);
    if (op === "order") return /^(diff|compareAsc)$/.test(String(value));
    if (op === "*") return args.some(isKnown);
    return /^(-|<=?)$/.test(op) || value === "sign";
  };
  return (
    subterms(result, (part) => !isUnknown(part)).every(isPlain) &&
    mismatches(model).length === 0 &&
    variables.every(
      ({ term, tolerance }) => term.sides !== NEITHER && !tolerance,
    )
  );
}

interface Pair {
  readonly a: Row;
  readonly b: Row;
  readonly sign: number;
}

/** Each term must get right every pair that it tells apart, of those that the earlier terms tie. */
function learn({ model, trial }: Judged): Draft[] | undefined {
  let pairs = trial.lists.flatMap((list) =>
    list.flatMap((a, i) =>
      list.slice(0, i).flatMap((b): Pair[] => {
        const [ab, ba] = [signOf(a, b), signOf(b, a)];
        const sign = Math.sign(ab - ba);
        // A broken comparator's ties say nothing, and nor does a pair that it contradicts itself on.
        const isTelling =
          sign !== 0 || (ab === 0 && trial.verdict !== "broken");
        return isTelling ? [{ a: a.row, b: b.row, sign }] : [];
      }),
    ),
  );
  const candidates = candidatesOf(model);
  const terms: Draft[] = [];
  while (pairs.some(({ sign }) => sign !== 0)) {
    let best: { candidate: Candidate; rest: Pair[] } | undefined;
    for (const candidate of candidates) {
      if (best && nameOf(best.candidate.draft) !== nameOf(candidate.draft))
        break;
      const isRight = ({ a, b, sign }: Pair): boolean =>
        [0, sign].includes(candidate.compare(a, b));
      if (!pairs.every(isRight)) continue;
      const rest = pairs.filter(({ a, b }) => candidate.compare(a, b) === 0);
      if (rest.length < (best?.rest ?? pairs).length)
        best = { candidate, rest };
    }
    if (!best) return undefined;
    terms.push(best.candidate.draft);
    pairs = best.rest;
  }
  return isComplete(terms, model) ? joinPins(terms) : undefined;
}

/** An order that leaves out a field that the comparator reads is not plainly the one meant. */
function isComplete(terms: readonly Draft[], model: Model): boolean {
  const used = terms.flatMap(({ fields }) => fields);
  return model.variables.every((each) => {
    const path = fieldOf(each, model)?.path;
    const leadsTo = (field: Field): boolean =>
      path?.every((step, i) => step === field.path[i]) ?? false;
    return isIdentity(each) || used.some(leadsTo);
  });
}

/** A pin orders the rest as well, so a second term on its field must become part of it. */
function joinPins(terms: readonly Draft[]): Draft[] | undefined {
  const joined: Draft[] = [];
  for (const term of terms) {
    const last = joined.at(-1);
    const isRest =
      last?.pin &&
      nameOf(last) === nameOf(term) &&
      !term.pin &&
      last.isDescending === term.isDescending;
    if (isRest) joined.splice(-1, 1, { ...term, pin: last.pin });
    else joined.push(term);
  }
  const read = joined.flatMap(({ fields }) => fields.map(idOf));
  return new Set(read).size === read.length ? joined : undefined;
}
