/**
 * Finds the terms that order real values as the comparator does, or was plainly meant to. So a
 * suggestion agrees with its comparator on every sample, but where one of its notes says why not.
 */
import { mismatches } from "../judge/assumptions.js";
import type { Row } from "../judge/evaluate.js";
import type { Judged } from "../judge/index.js";
import { isIdentity, type Model } from "../judge/model.js";
import { isUnknown } from "../judge/uses.js";
import {
  IMPOSSIBLE,
  isMissing,
  operationOf,
  OPERATIONS,
} from "../terms/operations.js";
import { mirror } from "../terms/rewrite.js";
import { BOTH, isKnown, NEITHER, subterms, type Term } from "../terms/term.js";
import type { ElementType } from "../types/declared.js";
import { candidatesOf, foldOf, nameOf } from "./candidates.js";
import { fieldOf, idOf, tableOf, type Field } from "./fields.js";
import { samplesFor, type Element } from "./samples.js";
import { writeTerm, type Written } from "./terms.js";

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

type Pair = readonly [a: Element, b: Element, sign: number];

/** Each term must get right every pair that it tells apart, of those that the earlier terms tie. */
export function learn(
  { model, trial, isTyped }: Judged,
  type: ElementType | undefined,
): Written[] {
  if (isTyped || !isExpressible(model)) return [];
  const candidates = candidatesOf(model).flatMap(
    (draft) => writeTerm(draft, type) ?? [],
  );
  const signOf = (a: Row, b: Row): number => {
    const result = model.comparator.compare(a, b);
    const hasNone = result === IMPOSSIBLE || model.comparator.isIllTyped;
    return hasNone ? NaN : Math.sign(Number(result));
  };
  let pairs = samplesFor(candidates, model).flatMap((a, i, all) =>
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
      if (best && nameOf(best.term.draft) !== nameOf(term.draft)) break;
      const results = pairs.map(([a, b, sign]) => ({
        ...compare(term, a, b),
        sign,
      }));
      const wrong = results.filter(
        ({ order, sign }) => order !== 0 && order !== sign,
      );
      const helps = results.some(
        ({ order, isNoted }) => order !== 0 && !isNoted,
      );
      if (!helps || wrong.some(({ isNoted }) => !isNoted)) continue;
      // A difference with a note is allowed, and the fewer the better.
      const rest = pairs.filter((_, i) => results[i]?.order === 0);
      const cost = wrong.length * pairs.length + rest.length;
      if (!best || cost < best.cost) best = { term, rest, cost };
    }
    if (!best) return [];
    terms.push(best.term);
    pairs = best.rest;
  }
  return isComplete(terms, model) ? terms : [];
}

/** As a schema's term orders two elements. `isNoted` if one of its notes is about just these values. */
function compare(
  { term, draft, operands, fallback, movesMissing }: Written,
  a: Element,
  b: Element,
): { order: number; isNoted?: boolean | undefined } {
  const [x, y] = [a, b].map((element) =>
    operands.reduceRight((rest, { field, blank }) => {
      const value = element.get(idOf(field));
      return isMissing(value) || value === blank ? rest : value;
    }, fallback),
  );
  if (x === y) return { order: 0 };
  if (x === undefined || y === undefined) {
    const isFirst = (x === undefined) === (term.nulls === "first");
    return { order: isFirst ? -1 : 1, isNoted: movesMissing };
  }
  const plain = (...pair: unknown[]): number => {
    const keys = pair.map((value) =>
      term.collation === "decimal"
        ? Number(value)
        : foldOf(draft)
          ? String(value).toLowerCase()
          : value,
    );
    return Number(
      OPERATIONS[draft.collation ? "collate" : "order"].run(
        keys,
        draft.collation,
      ),
    );
  };
  const { pin = [], tiesRest, isDescending } = draft;
  const place = (value: unknown): number =>
    [...pin, value].findIndex((each) => plain(each, value) === 0);
  const sign = Math.sign(place(x) - place(y) || plain(x, y));
  const isNoted = tiesRest && Math.min(place(x), place(y)) === pin.length;
  return { order: isDescending ? -sign : sign, isNoted };
}

/** An order that leaves out a field that the comparator reads is not plainly the one meant. */
function isComplete(terms: readonly Written[], model: Model): boolean {
  const used = terms.flatMap(({ draft }) => draft.fields);
  if (new Set(used.map(idOf)).size < used.length) return false;
  return model.variables.every((each) => {
    const path = fieldOf(each, model)?.path;
    const leadsTo = (field: Field): boolean =>
      path?.every((step, i) => step === field.path[i]) ?? false;
    return isIdentity(each) || used.some(leadsTo);
  });
}
