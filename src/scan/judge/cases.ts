/**
 * What a comparator captures is fixed during one sort, so each setting of it, such as a
 * column and a direction, is a comparator of its own.
 */
import { apply, not } from "../terms/build.js";
import { operationOf } from "../terms/operations.js";
import { print } from "../terms/print.js";
import { substitute, type Replace } from "../terms/substitute.js";
import { BOTH, literal, UNMODELLED, type Term } from "../terms/term.js";

export interface Case {
  readonly result: Term;
  /** The setting, in words. */
  readonly when: readonly string[];
  /** What turns the whole comparator into this case. */
  readonly steps: readonly Replace[];
  /** A value for each time that it was compared with something, and was not that. */
  readonly unmatched: readonly Term[];
  /** Whether it holds only for one type of a field. */
  readonly isTyped: boolean;
}

interface Option {
  readonly says: string;
  readonly replace: Replace;
  readonly unmatched?: Term;
  readonly isTyped?: true;
}

export function casesOf(whole: Term): Generator<Case> {
  const steps: Replace[] = [];
  let result = whole;
  for (const test of whole.subterms().filter(({ op }) => op === "isType")) {
    const step = asPresence(result, test);
    if (!step) continue;
    steps.push(step);
    result = substitute(result, step);
  }
  return split(result, { when: [], steps, unmatched: [], isTyped: false });
}

/** `typeof a.rank === "number"` asks whether a field is there, if no other use is made of the field. */
function asPresence(result: Term, test: Term): Replace | undefined {
  const field = test.arg(0).mirror;
  if (!field.path?.length) return undefined;
  const isTest = (part: Term): boolean => part.mirror === test.mirror;
  const rest = substitute(result, (x) =>
    isTest(x) ? literal(false) : undefined,
  );
  const isUsed = rest.subterms().some(({ mirror }) => mirror === field);
  if (isUsed || rest.value === 0) return undefined;
  return (x) => (isTest(x) ? not(apply("missing", x.args)) : undefined);
}

function* split(result: Term, from: Omit<Case, "result">): Generator<Case> {
  const options = signs(result) ?? tests(result);
  if (!options) yield { ...from, result };
  for (const { says, replace, unmatched, isTyped } of options ?? []) {
    yield* split(substitute(result, replace), {
      when: [...from.when, says],
      steps: [...from.steps, replace],
      unmatched: unmatched ? [...from.unmatched, unmatched] : from.unmatched,
      isTyped: isTyped ?? from.isTyped,
    });
  }
}

/** A case in which a setting is none of its listed values, and that has no code of its own, is not meant to arise. */
export function isLeftOver(one: Case, all: readonly Case[]): boolean {
  if (new Set(one.unmatched).size === one.unmatched.length) return false;
  const others = all.filter((each) => each !== one);
  const shared = new Set(others.flatMap(({ result }) => result.subterms()));
  const own = one.result.uses(/^(?!(if|negate|\*)$)/, BOTH);
  return own.every((part) => shared.has(part));
}

function shown(term: Term): string {
  return print(term, "a").replace(/^\((.*)\)$/, "$1");
}

/** A constant that is returned, or that multiplies the result, is a direction. */
function signs(result: Term): Option[] | undefined {
  const factors = new Set<Term>();
  const returned = new Set<Term>();
  const seen = new Set<Term>();
  const visit = (term: Term, isFactor: boolean): void => {
    if (term.isConstant && term.isOpaque)
      (isFactor ? factors : returned).add(term);
    if (seen.has(term)) return;
    seen.add(term);
    const { op, args } = term;
    const arms = op === "if" ? args.filter((each) => each !== args[0]) : [];
    const operands = /^(\*|negate|number)$/.test(op) ? args : arms;
    for (const each of operands) visit(each, isFactor || op === "*");
  };
  visit(result, false);
  // Nothing says which of two constants is the negative one, or that a lone one is not 0.
  if (returned.size > 1 || returned.has(result)) throw UNMODELLED;
  const [constant] = [...returned, ...factors];
  if (!constant) return undefined;
  return [1, -1].map((sign) => ({
    says: `${shown(constant)} is ${sign}`,
    replace: (part) => (part === constant ? literal(sign) : undefined),
  }));
}

function tests(result: Term): Option[] | undefined {
  const isOpen = (term: Term): boolean =>
    term.value !== "=>" && (!term.isConstant || !term.isOpaque);
  const parts = result.subterms(isOpen);
  const constant = parts.find(
    (part) => part.op === "if" && part.arg(0).isConstant,
  );
  if (constant) return outcomes(firstTest(constant));
  const typeTest = parts.find(({ op }) => op === "isType");
  return typeTest && types(typeTest);
}

function firstTest(term: Term): Term {
  const test = term.affirmed;
  return test.op === "if" ? firstTest(test.arg(0)) : test;
}

function outcomes(test: Term): Option[] {
  if (test.op === "isType") return types(test);
  if (test.op === "===") return matches(test);
  const isBoolean = operationOf(test.op)?.gives === "boolean";
  return [true, false].map((truth) => ({
    says: `${shown(test)} is ${truth}`,
    replace(part, visit) {
      if (part === test && isBoolean) return literal(truth);
      if (part.args[0] !== test) return undefined;
      if (part.op === "!") return literal(!truth);
      if (part.op !== "if") return undefined;
      const arm = part.arg(truth ? 1 : 2);
      return arm === test && !truth ? literal(false) : visit(arm);
    },
  }));
}

function matches(test: Term): Option[] {
  const [subject, value] = [test.arg(0), test.arg(1)];
  const isOther = (part: Term): boolean =>
    part.op === "===" && part.isConstant && part.args[0] === subject;
  const matched: Replace = (part) => {
    if (part === test) return literal(true);
    if (value.isKnown) return part === subject ? value : undefined;
    return isOther(part) ? literal(false) : undefined;
  };
  return [
    { says: `${shown(subject)} is ${shown(value)}`, replace: matched },
    {
      says: `${shown(subject)} is not ${shown(value)}`,
      replace: (part) => (part === test ? literal(false) : undefined),
      unmatched: subject,
    },
  ];
}

/** A field whose type is tested is taken to have one type in the whole list. */
function types(test: Term): Option[] {
  const subject = test.arg(0).mirror;
  return [true, false].map((truth) => ({
    says: `${shown(subject)} is ${truth ? "" : "not "}of type ${test.value}`,
    isTyped: true,
    ...(!truth && { unmatched: subject }),
    replace(part) {
      if (part.op !== "isType" || part.arg(0).mirror !== subject) return;
      if (part.value !== test.value) return truth ? literal(false) : undefined;
      return truth && !subject.isConstant
        ? apply("typed", part.args, part.value)
        : literal(truth);
    },
  }));
}
