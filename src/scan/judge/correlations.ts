/** Ways in which two things that a comparator reads may go together, though its code does not say so. */
import { IMPOSSIBLE, isMissing, OPERATIONS } from "../terms/operations.js";
import { BOTH, NEITHER, type Term } from "../terms/term.js";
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
import { isUnknown } from "./uses.js";
import { shapeOf } from "./values.js";

const MOST_FLAGS = 6;

/** Those that might explain the fault in a trial. */
export function* correlations(
  model: Model,
  trial: Trial,
): Generator<Assumption> {
  const variables = model.variables.filter(
    ({ term }) => term.sides !== NEITHER,
  );
  /** Whether the fault shows among elements that agree on something, whichever value that has. */
  const isBeside = (of: (row: Row) => unknown): boolean => {
    const values = new Set(trial.lists.flat().map(({ row }) => of(row)));
    return [...values].every((value) => {
      const lists = trial.lists.map((list) =>
        list.filter(({ row }) => isSame(of(row), value)),
      );
      return (
        value === IMPOSSIBLE ||
        findFault(lists, model)?.verdict === trial.verdict
      );
    });
  };
  yield* standIns(model, variables, isBeside);
  yield* flags(model, isBeside);
  yield* families(model, variables);
  yield* monotonic(variables);
}

type IsBeside = (of: (row: Row) => unknown) => boolean;

/** What is only asked to be equal may stand for another key, or for the element. */
function* standIns(
  model: Model,
  variables: readonly Variable[],
  isBeside: IsBeside,
): Generator<Assumption> {
  for (const each of variables) {
    const { roles, index } = each;
    if (!roles.has("paired") || roles.has("ordered") || isIdentity(each))
      continue;
    const isAside = isBeside(({ values }) => values[index]);
    // A type with few values says that they are all there is to it.
    const isListed = each.declared?.values || each.declared?.kind === "boolean";
    if (!isAside && !isListed) yield determines(each, variables);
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
  const tests = model.comparator.keys
    .flatMap(({ term, isTest }, i) => (isTest ? { term, i } : []))
    .slice(0, MOST_FLAGS)
    .map((test) => ({
      ...test,
      isAside:
        asksPresence(test.term, model) || isBeside(({ keys }) => keys[test.i]),
    }));
  for (const second of tests) {
    for (const first of tests.slice(0, tests.indexOf(second))) {
      const isAside = first.isAside || second.isAside;
      const pair = [first.term, second.term] as const;
      if (isAside && !soundRelated(...pair) && !areCrossed(pair, model))
        continue;
      // The four pairs of outcomes, by number.
      for (const banned of [[0], [1], [2], [3], [1, 2], [0, 3]]) {
        const fits = ({
          keys: { [first.i]: p, [second.i]: q },
        }: Row): boolean =>
          p === IMPOSSIBLE ||
          q === IMPOSSIBLE ||
          !banned.includes(Number(p) * 2 + Number(q));
        yield (x, y) => fits(x) && fits(y);
      }
    }
  }
}

/** Nearly any fault on a missing value would go if some other test always caught that first. */
function asksPresence(test: Term, { variables }: Model): boolean {
  const parts = test.subterms((part) => !isUnknown(part));
  return variables.some(
    ({ term, values: { ordinary, special } }) =>
      parts.includes(term) && special.some(isMissing) && ordinary[0] !== true,
  );
}

/** Whether one is asked of one argument and the other of the other, as in `a.isDir && b.isFile`. */
function areCrossed(tests: readonly Term[], { result }: Model): boolean {
  return result.subterms().some(({ op, args, sides }) => {
    const asked = args.map((part) => part.mirror.affirmed);
    const isJoint =
      op === "if" && sides === BOTH && args.every((x) => x.isOneSided);
    return isJoint && tests.every((test) => asked.includes(test.affirmed));
  });
}

/** The time of an event, such as `closedAt`, is there exactly when some state says so. */
const EVENT = /(?<!creat|updat|modifi)ed_?(at|on|date)$/i;

/** As `pinned` and `pinOrder` do, or `hasDue` and `dueDate`, or two tests of one field. */
export function soundRelated(x: Term, y: Term): boolean {
  const namesIn = (term: Term): string[] =>
    term
      .subterms()
      .flatMap(
        (part) => (part.op === "get" && part.isOneSided && part.lastName) || [],
      );
  const subjectsOf = (test: Term): Term[] =>
    test
      .subterms((part) => !isUnknown(part))
      .filter((part) => isUnknown(part) && part.isOneSided);
  const stemsOf = (names: string[]): string[] =>
    names
      .flatMap((name) => name.split(/_|(?=[A-Z])/))
      .filter((word) => word.length > 2 && !/^(get|has)$/.test(word))
      .map((word) => word.slice(0, 3).toLowerCase());
  const own = (term: Term, other: Term): string[] =>
    namesIn(term).filter((name) => !namesIn(other).includes(name));
  const [first, second] = [own(x, y), own(y, x)];
  return (
    subjectsOf(x).some((subject) => y.subterms().includes(subject)) ||
    subjectsOf(y).some((subject) => x.subterms().includes(subject)) ||
    [...first, ...second].some((name) => EVENT.test(name)) ||
    stemsOf(first).some((stem) => stemsOf(second).includes(stem))
  );
}

/** A parent may always start before its child, or end after it. */
function* families(
  model: Model,
  variables: readonly Variable[],
): Generator<Assumption> {
  for (const { op, left, right } of mismatches(model)) {
    const numbers = variables.filter(
      (each) => each.roles.has("ordered") && shapeOf(each) !== "text",
    );
    for (const { index } of op === "===" ? numbers : []) {
      for (const sign of [-1, 1]) {
        const fits = ({ values: x }: Row, { values: y }: Row): boolean =>
          x[left.index] !== y[right.index] ||
          OPERATIONS.order.run([x[index], y[index]], undefined) === sign;
        yield (x, y) => fits(x, y) && fits(y, x);
      }
    }
  }
}

/** A function of a number or a date, such as its year, may rise or fall with it. */
function* monotonic(variables: readonly Variable[]): Generator<Assumption> {
  const derived = variables.filter(mayBeMonotonic).slice(0, 3);
  for (
    let signs = 0;
    derived.length > 0 && signs < 2 ** derived.length;
    signs++
  ) {
    yield (x, y) =>
      derived.every(({ index, inputs }, n) => {
        const [result, input] = [index, inputs[0]?.index ?? 0].map((i) =>
          OPERATIONS.order.run([x.values[i], y.values[i]], undefined),
        );
        if (result === IMPOSSIBLE || input === IMPOSSIBLE) return true;
        return (
          Number(result) * Number(input) * (signs & (1 << n) ? -1 : 1) >= 0
        );
      });
  }
}

function mayBeMonotonic({ term, inputs: [input, second] }: Variable): boolean {
  const isLookUp =
    term.op === "get" ||
    /^(get|has|includes|indexOf|findIndex)$/.test(term.lastName);
  if (!input || second || isLookUp || !input.roles.has("ordered")) return false;
  return /^(number|date)$/.test(shapeOf(input));
}
