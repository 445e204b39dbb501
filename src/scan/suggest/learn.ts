/**
 * Finds the terms that order real values as the comparator does, or was plainly meant to. So a
 * suggestion agrees with its comparator on every sample, but where one of its notes says why not.
 */
import { mismatches } from "../judge/assumptions.js";
import type { Row } from "../judge/evaluate.js";
import type { Judged } from "../judge/index.js";
import { isIdentity, type Model } from "../judge/model.js";
import {
  IMPOSSIBLE,
  isMissing,
  operationOf,
  OPERATIONS,
} from "../terms/operations.js";
import { BOTH, NEITHER, type Term } from "../terms/term.js";
import type { ElementType } from "../types/declared.js";
import { draftsOf, isFolded } from "./candidates.js";
import { fieldsIn, leadsTo, tableOf } from "./fields.js";
import { samplesFor, type Element } from "./samples.js";
import { termsOf, type Written } from "./terms.js";

/** The samples are few, so they would not show that `Math.abs(a.n)`, say, is no plain field. */
function isExpressible(model: Model): boolean {
  const { result, variables } = model;
  const isRank = (part: Term): boolean =>
    part.mirror.subterms().some((each) => tableOf(each));
  const isPlain = (part: Term): boolean => {
    const { op, args, value, sides } = part;
    const operation = operationOf(op);
    if (op === "random" || (op === "date" && value === "format")) return false;
    if (!operation || operation.converts) return true;
    if (/^(!|missing|chained|negate|===|collate)$/.test(op)) return true;
    if (sides !== BOTH) return /^<=?$/.test(op) && isRank(part);
    if (op === "order") return /^(diff|compareAsc)$/.test(String(value));
    if (op === "*") return args.some((x) => x.isKnown);
    return /^(-|<=?)$/.test(op) || value === "sign";
  };
  return (
    result.surface.every(isPlain) &&
    mismatches(model).length === 0 &&
    variables.every(
      ({ term, tolerance }) => term.sides !== NEITHER && !tolerance,
    )
  );
}

type Pair = readonly [a: Element, b: Element, sign: number];

/** Each term must get right every pair that it tells apart, of those that the earlier terms tie. */
export function learn(
  { model, trial, isTyped }: Judged,
  type: ElementType | undefined,
): Written[] {
  if (isTyped || !isExpressible(model)) return [];
  const fields = fieldsIn(model);
  const candidates = draftsOf(model, fields).flatMap((x) => termsOf(x, type));
  const signOf = (a: Row, b: Row): number => {
    const result = model.comparator.compare(a, b);
    const hasNone = result === IMPOSSIBLE || model.comparator.isIllTyped;
    return hasNone ? NaN : Math.sign(Number(result));
  };
  let pairs = samplesFor(candidates, model, fields).flatMap((a, i, all) =>
    all.slice(0, i).flatMap((b): Pair[] => {
      const [ab, ba] = [signOf(a.row, b.row), signOf(b.row, a.row)];
      const sign = Math.sign(ab - ba);
      // A broken comparator's ties say nothing, and nor does a pair that it contradicts itself on.
      const isTelling =
        sign || (ab === 0 && ba === 0 && trial.verdict !== "broken");
      return isTelling ? [[a.element, b.element, sign]] : [];
    }),
  );
  const terms: Written[] = [];
  while (pairs.some(([, , sign]) => sign !== 0)) {
    let best: { term: Written; rest: Pair[]; cost: number } | undefined;
    for (const term of candidates) {
      if (best && best.term.draft.field.name !== term.draft.field.name) break;
      const results = pairs.map(([a, b]) => compare(term, a, b));
      const wrong = results.filter(([x], i) => x !== 0 && x !== pairs[i]?.[2]);
      const helps = results.some(([order, isNoted]) => order !== 0 && !isNoted);
      if (!helps || wrong.some(([, isNoted]) => !isNoted)) continue;
      // A difference with a note is allowed, and the fewer the better.
      const rest = pairs.filter((_, i) => results[i]?.[0] === 0);
      const cost = wrong.length * pairs.length + rest.length;
      if (!best || cost < best.cost) best = { term, rest, cost };
    }
    if (!best) return [];
    terms.push(best.term);
    pairs = best.rest;
  }
  // An order that leaves out a field that the comparator reads is not plainly the one meant.
  const used = terms.flatMap(({ draft }) => [
    draft.field,
    ...(draft.others ?? []),
  ]);
  const covered = fields.filter((x) =>
    used.some((y) => leadsTo(x.path, y.path)),
  );
  const isComplete = model.variables.every(
    (each) => isIdentity(each) || covered.some((x) => x.variable === each),
  );
  const hasRepeats = new Set(used.map(({ id }) => id)).size < used.length;
  return isComplete && !hasRepeats ? terms : [];
}

/** As a schema's term orders two elements. `isNoted` if one of its notes is about just these values. */
function compare(
  { term, draft, operands, fallback, movesMissing }: Written,
  a: Element,
  b: Element,
): [order: number, isNoted: boolean] {
  const [x, y] = [a, b].map((element) =>
    operands.reduceRight((rest, { field, blank }) => {
      const value = element.get(field.id);
      return isMissing(value) || value === blank ? rest : value;
    }, fallback),
  );
  if (x === y) return [0, false];
  if (x === undefined || y === undefined)
    return [
      (x === undefined) === (term.nulls === "first") ? -1 : 1,
      movesMissing,
    ];
  const { pin = [], tiesRest = false, collation } = draft;
  const keyOf = (value: unknown): unknown => {
    if (term.collation === "decimal") return Number(value);
    return isFolded(draft) ? String(value).toLowerCase() : value;
  };
  const { run } = OPERATIONS[collation ? "collate" : "order"];
  const plain = (...pair: unknown[]): number =>
    Number(run(pair.map(keyOf), collation));
  const place = (value: unknown): number =>
    [...pin, value].findIndex((each) => plain(each, value) === 0);
  const sign = Math.sign(place(x) - place(y) || plain(x, y));
  const isNoted = tiesRest && Math.min(place(x), place(y)) === pin.length;
  return [term.direction ? -sign : sign, isNoted];
}
