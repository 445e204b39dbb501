/** From the syntax at a call of `sort` to the term that its comparator computes. */
import { ts } from "ts-morph";
import type { Modules } from "../source/modules.js";
import { bare } from "../source/parse.js";
import { declarationOf } from "../source/scope.js";
import type { Site } from "../source/sites.js";
import { isCollator, RANDOM } from "../terms/calls.js";
import {
  arg,
  element,
  FIRST,
  make,
  named,
  SECOND,
  UNMODELLED,
  type Term,
} from "../terms/term.js";
import { evaluate } from "./expressions.js";
import { inline, invoke } from "./invoke.js";
import { Machine, type Caveats, type Closure } from "./machine.js";
import { run } from "./statements.js";

export interface Reading extends Caveats {
  readonly result: Term;
  /** Tests that every element passed on its way into the list. */
  readonly filters: readonly Term[];
  /** The comparator's code, if it is one function. */
  readonly definition: ts.Node | undefined;
  /** See `Machine.dropped`. */
  readonly dropped: readonly ts.ExpressionStatement[];
}

const FILTER_ALLOWANCE = 1000;

export function readComparator(site: Site, modules: Modules): Reading {
  const machine = new Machine(modules, { evaluate, run });
  const comparator = machine.evaluate(site.comparator);
  const definition =
    comparator.op === "function"
      ? (comparator.value as Closure).node
      : undefined;
  const result = isShuffle(definition)
    ? make("random")
    : compareWith(machine, comparator);
  const { caveats } = machine;
  const dropped = [...machine.dropped];
  const filters = filtersOf(site.list, 0).flatMap(
    (filter) =>
      machine.attempt(FILTER_ALLOWANCE, () =>
        invoke(machine, machine.evaluate(filter), [
          element(FIRST),
          named("index"),
          named("list"),
        ]),
      ) ?? [],
  );
  return { ...caveats, result, filters, definition, dropped };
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

function compareWith(machine: Machine, comparator: Term): Term {
  const elements = [element(FIRST), element(SECOND)];
  if (comparator.op === "function")
    return inline(machine, comparator, elements);
  if (comparator.op === "get" && isCollator(arg(comparator, 0)))
    return invoke(machine, comparator, elements);
  if (comparator.op !== "if") throw UNMODELLED;
  // One of several is chosen. Those in sight can be judged without the rest.
  const arm = (index: number) => (): Term => {
    const choice = arg(comparator, index);
    if (choice.op === "if" || choice.op === "function")
      return compareWith(machine, choice);
    if (choice.op !== "literal" && choice.op !== "absent")
      machine.caveats = { ...machine.caveats, isPartial: true };
    return make("impossible");
  };
  return machine.branch(arg(comparator, 0), arm(1), arm(2));
}

/** `map` is taken to keep what a field of one name holds. */
const KEEPS_ELEMENTS = /^(filter|map|slice|reverse|toReversed|sort|toSorted)$/;
const FARTHEST = 8;

/** The callbacks of the `filter` calls that the list came through. */
function filtersOf(list: ts.Expression, steps: number): ts.Expression[] {
  const node = bare(list);
  const from = (source: ts.Expression | undefined): ts.Expression[] =>
    source && steps < FARTHEST ? filtersOf(source, steps + 1) : [];
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(node.text, node);
    const isVariable = declaration && ts.isVariableDeclaration(declaration);
    return isVariable ? from(declaration.initializer) : [];
  }
  if (ts.isArrayLiteralExpression(node)) {
    const [only, second] = node.elements;
    return only && !second && ts.isSpreadElement(only)
      ? from(only.expression)
      : [];
  }
  if (ts.isBinaryExpression(node)) return from(node.left);
  if (!ts.isCallExpression(node)) return [];
  const callee = bare(node.expression);
  if (!ts.isPropertyAccessExpression(callee)) return [];
  if (!KEEPS_ELEMENTS.test(callee.name.text)) return [];
  const own = callee.name.text === "filter" ? node.arguments.slice(0, 1) : [];
  return [...own, ...from(callee.expression)];
}
