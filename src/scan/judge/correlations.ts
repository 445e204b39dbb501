/** Ways in which two things that a comparator reads may go together, though its code does not say so. */
import { IMPOSSIBLE, isMissing, OPERATIONS } from "../terms/operations.js";
import { BOTH, FIRST, SECOND, type Term } from "../terms/term.js";
import {
  agree,
  determines,
  isSame,
  mismatches,
  type Assumption,
} from "./assumptions.js";
import type { Row } from "./evaluate.js";
import { isIdentity, type Model, type Variable } from "./model.js";
import { findFault, type Trial } from "./trial.js";
import { shapeOf } from "./values.js";

const MOST_FLAGS = 6;

/** Those that might explain the fault in a trial. */
export function* correlations(
  model: Model,
  trial: Trial,
): Generator<Assumption> {
  /** Whether the fault shows among elements that agree on something, whichever value that has. */
  const isBeside: IsBeside = (of) => {
    const values = new Set(trial.lists.flat().map(({ row }) => of(row)));
    values.delete(IMPOSSIBLE);
    return [...values].every((value) => {
      const lists = trial.lists.map((list) =>
        list.filter(({ row }) => isSame(of(row), value)),
      );
      return findFault(lists, model)?.verdict === trial.verdict;
    });
  };
  yield* standIns(model, isBeside);
  yield* flags(model, isBeside);
  yield* families(model);
  yield* monotonic(model);
}

type IsBeside = (of: (row: Row) => unknown) => boolean;

/** What is only asked to be equal may stand for another key, or for the element. */
function* standIns(model: Model, isBeside: IsBeside): Generator<Assumption> {
  for (const each of model.varying) {
    const { roles, index } = each;
    if (!roles.has("paired") || roles.has("ordered") || isIdentity(each))
      continue;
    const isAside = isBeside(({ values }) => values[index]);
    const isListed = roles.has("listed");
    if (!isAside && !isListed) yield determines(each, model.varying);
    for (const [i, { term, isTest }] of model.comparator.keys.entries()) {
      if (isListed && term.subterms().includes(each.term)) continue;
      const isGuard =
        isTest && roles.has("truthy") && asksPresence(term, model);
      if ((isAside || isGuard) && !soundRelated(each.term, term)) continue;
      yield (x, y) => agree(each, x, y) === isSame(x.keys[i], y.keys[i]);
    }
  }
}

/** Two tests may be one, be opposites, or rule each other out. */
function* flags(model: Model, isBeside: IsBeside): Generator<Assumption> {
  const { keys } = model.comparator;
  const tests = keys.filter(({ isTest }) => isTest).slice(0, MOST_FLAGS);
  const aside = tests.filter(
    (key) =>
      asksPresence(key.term, model) ||
      isBeside((row) => row.keys[keys.indexOf(key)]),
  );
  const pairs = tests.flatMap((y, n) =>
    tests.slice(0, n).map((x) => [x, y] as const),
  );
  for (const [x, y] of pairs) {
    const isRelated =
      soundRelated(x.term, y.term) || areCrossed([x.term, y.term], model);
    if (!isRelated && (aside.includes(x) || aside.includes(y))) continue;
    const [i, j] = [keys.indexOf(x), keys.indexOf(y)];
    // The four pairs of outcomes, by number.
    for (const banned of [[0], [1], [2], [3], [1, 2], [0, 3]]) {
      const fits = ({ keys }: Row): boolean =>
        [keys[i], keys[j]].includes(IMPOSSIBLE) ||
        !banned.includes(Number(keys[i]) * 2 + Number(keys[j]));
      yield (a, b) => fits(a) && fits(b);
    }
  }
}

/** Nearly any fault on a missing value would go if some other test always caught that first. */
function asksPresence(test: Term, { variables }: Model): boolean {
  const parts = test.surface;
  return variables.some(
    ({ term, values: { ordinary, special } }) =>
      parts.includes(term) && special.some(isMissing) && ordinary[0] !== true,
  );
}

/** Whether one is asked of one argument and the other of the other, as in `a.isDir && b.isFile`. */
function areCrossed(tests: readonly Term[], { result }: Model): boolean {
  return result.uses(/^if$/, BOTH).some(({ args }) => {
    const asked = args.map((part) => part.isOneSided && part.mirror.affirmed);
    return (
      asked.every(Boolean) && tests.every((x) => asked.includes(x.affirmed))
    );
  });
}

/** The time of an event, such as `closedAt`, is there exactly when some state says so. */
const EVENT = /(?<!creat|updat|modifi)ed_?(at|on|date)$/i;

/** As `pinned` and `pinOrder` do, or `hasDue` and `dueDate`, or two tests of one field. */
export function soundRelated(x: Term, y: Term): boolean {
  const namesIn = (term: Term): string[] =>
    term.uses(/^get$/, FIRST, SECOND).map(({ lastName }) => lastName);
  const own = (term: Term, other: Term): string[] =>
    namesIn(term).filter((name) => !namesIn(other).includes(name));
  const stemsOf = (names: string[]): string[] =>
    names
      .flatMap((name) => name.split(/_|(?=[A-Z])/))
      .filter((word) => word.length > 2 && !/^(get|has)$/.test(word))
      .map((word) => word.slice(0, 3).toLowerCase());
  const leadsTo = (one: Term, other: Term): boolean =>
    one.surface.some(
      (x) => x.isUnknown && x.isOneSided && other.subterms().includes(x),
    ) || own(one, other).some((name) => EVENT.test(name));
  const stems = stemsOf(own(y, x));
  const isShared = stemsOf(own(x, y)).some((stem) => stems.includes(stem));
  return isShared || leadsTo(x, y) || leadsTo(y, x);
}

/** A parent may always start before its child, or end after it. */
function* families(model: Model): Generator<Assumption> {
  const numbers = model.varying.filter(
    (each) => each.roles.has("ordered") && shapeOf(each) !== "text",
  );
  for (const { op, left, right } of mismatches(model)) {
    for (const number of op === "===" ? numbers : []) {
      for (const sign of [-1, 1]) {
        const fits = (x: Row, y: Row): boolean =>
          x.values[left.index] !== y.values[right.index] ||
          orderBy(number, x, y) === sign;
        yield (x, y) => fits(x, y) && fits(y, x);
      }
    }
  }
}

/** A function of a number or a date, such as its year, may rise or fall with it. */
function* monotonic({ varying }: Model): Generator<Assumption> {
  const derived = varying.filter(mayBeMonotonic).slice(0, 3);
  if (derived.length === 0) return;
  for (let falling = 0; falling < 2 ** derived.length; falling++) {
    yield (x, y) =>
      derived.every((each, n) => {
        const slope =
          orderBy(each, x, y) * orderBy(each.inputs[0] ?? each, x, y);
        return slope !== (falling & (1 << n) ? 1 : -1);
      });
  }
}

/** A sign, or NaN where the two values have no order. */
function orderBy({ index }: Pick<Variable, "index">, x: Row, y: Row): number {
  const sign = OPERATIONS.order.run([x.values[index], y.values[index]], "");
  return sign === IMPOSSIBLE ? NaN : Number(sign);
}

function mayBeMonotonic({ term, inputs: [input, second] }: Variable): boolean {
  const isLookUp =
    term.op === "get" ||
    /^(get|has|includes|indexOf|findIndex)$/.test(term.lastName);
  if (!input || second || isLookUp || !input.roles.has("ordered")) return false;
  return /^(number|date)$/.test(shapeOf(input));
}
