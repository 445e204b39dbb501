/** From the syntax at a call of `sort` to the term that its comparator computes. */
import { ts } from "ts-morph";
import type { Modules } from "../source/modules.js";
import { OPTIONS } from "../source/options.js";
import type { Site } from "../source/sites.js";
import { isCollator, RANDOM } from "../terms/calls.js";
import {
  BOTH,
  element,
  FIRST,
  make,
  named,
  SECOND,
  unlessTooHard,
  UNMODELLED,
  withTerms,
  type Term,
} from "../terms/term.js";
import type { ElementType } from "../types/declared.js";
import { filtersOf } from "./checks.js";
import { evaluate } from "./expressions.js";
import { inline, invoke } from "./invoke.js";
import { Machine, type Caveats, type Closure } from "./machine.js";
import { run } from "./statements.js";

export interface Reading extends Caveats {
  readonly result: Term;
  /** Tests that every element passed on its way into the list. */
  readonly filters: readonly Term[];
  /** The comparator's code, if it is one function. */
  readonly definition: ts.FunctionLikeDeclaration | undefined;
  readonly list: Site["list"];
  readonly types: ElementType | undefined;
  /** The functions that were given something of both elements. */
  readonly comparisons: readonly ts.FunctionLikeDeclaration[];
  readonly bindings: Machine["bindings"];
  /** See `Machine.dropped`. */
  readonly dropped: readonly ts.ExpressionStatement[];
}

class Reader extends Machine {
  evaluate = (node: ts.Expression): Term => evaluate(this, node);
  run = (body: ts.ConciseBody): Term => run(this, body);
}

const FILTER_ALLOWANCE = 1000;

function comparatorAt(machine: Machine, { comparator, option }: Site): Term {
  if (!comparator) throw UNMODELLED;
  const value = machine.evaluate(comparator as ts.Expression);
  return option === "getSortComparator"
    ? invoke(machine, value, [named("sortDirection")])
    : value;
}

function definitionOf(term: Term): ts.FunctionLikeDeclaration | undefined {
  return term.op === "function" ? (term.value as Closure).node : undefined;
}

/** The function that an expression stands for, if it is in sight. */
export function functionAt(
  node: ts.Expression,
  modules: Modules,
): ts.FunctionLikeDeclaration | undefined {
  const machine = new Reader(modules);
  return withTerms(() =>
    unlessTooHard(() => definitionOf(machine.evaluate(node))),
  );
}

/** Whether an option holds a comparator, and not a setting, a key function or a test for equality. */
export function isOrdering(
  { option, comparator }: Site,
  reading: Reading | undefined,
): boolean {
  const definition = reading ? reading.definition : comparator;
  if (ts.isFunctionLike(definition) && definition.parameters.length < 2)
    return false;
  if (!reading) return ts.isFunctionLike(comparator);
  if (option !== "comparator") return true;
  const isEquality = (term: Term): boolean => {
    if (term.op === "if") return term.args.slice(1).some(isEquality);
    if (term.op === "literal") return typeof term.value === "boolean";
    const isWithin = term.uses(/^math$/, BOTH).some((x) => x.value === "abs");
    return /^(===|!)$/.test(term.op) || (/^<=?$/.test(term.op) && isWithin);
  };
  return !isEquality(reading.result);
}

export function readComparator(
  site: Site,
  modules: Modules,
  types?: ElementType,
  edited?: Machine["edited"],
): Reading {
  const machine = new Reader(modules, edited);
  const comparator = comparatorAt(machine, site);
  const written = definitionOf(comparator);
  const definition = (written && edited?.get(written)) ?? written;
  const result = isShuffle(definition)
    ? make("random")
    : compareWith(machine, comparator, site);
  const { caveats, bindings } = machine;
  return {
    ...caveats,
    result,
    filters: filtersOf(site.list).flatMap((each) => readFilter(each, modules)),
    definition,
    list: site.list,
    types,
    comparisons: [...machine.comparisons],
    bindings,
    dropped: [...machine.dropped],
  };
}

function readFilter(filter: ts.Expression, modules: Modules): Term | [] {
  const machine = new Reader(modules);
  const args = [element(FIRST), named("index"), named("list")];
  const read = (): Term => invoke(machine, machine.evaluate(filter), args);
  return machine.attempt(FILTER_ALLOWANCE, read) ?? [];
}

/** A source of random numbers has state, and so may have no model; but then its name tells. */
function isShuffle(node: ts.FunctionLikeDeclaration | undefined): boolean {
  const words: string[] = node?.body?.getText().match(/[\w$]+/g) ?? [];
  const isUsed = ({ name }: ts.ParameterDeclaration): boolean =>
    !ts.isIdentifier(name) || words.includes(name.text);
  return (
    words.some((word) => RANDOM.test(word)) &&
    !words.includes("arguments") &&
    !node?.parameters.some(isUsed)
  );
}

function compareWith(machine: Machine, comparator: Term, site: Site): Term {
  const elements = [element(FIRST), element(SECOND)];
  const definition = definitionOf(comparator);
  if (definition) {
    // A library gives more than the two elements: their rows, or the column and its direction.
    const rest = site.option ? definition.parameters.slice(2) : [];
    const companion = rest.length > 1 && OPTIONS.get(site.option ?? "");
    const more = rest.map((parameter, i) =>
      companion && elements[i]
        ? make("call", [named(companion), elements[i]], "row")
        : named(parameter.name.getText(), parameter),
    );
    return inline(machine, comparator, [...elements, ...more]);
  }
  if (comparator.op === "get" && isCollator(comparator.arg(0)))
    return invoke(machine, comparator, elements);
  if (comparator.op !== "if") throw UNMODELLED;
  // One of several is chosen. Those in sight can be judged without the rest.
  const arm = (index: number) => (): Term => {
    const choice = comparator.arg(index);
    if (choice.op === "if" || choice.op === "function")
      return compareWith(machine, choice, site);
    if (choice.op !== "literal" && choice.op !== "absent")
      machine.note("isPartial");
    return make("impossible");
  };
  return machine.branch(comparator.arg(0), arm(1), arm(2));
}
