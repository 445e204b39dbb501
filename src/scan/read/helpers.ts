/** The project's own sort helpers: functions that pass a parameter on to `sort`. Each call is a site. */
import { ts } from "ts-morph";
import type { Modules } from "../source/modules.js";
import { bare, nameOf, nodesIn, propertyOf } from "../source/parse.js";
import { declarationOf, ownerOf } from "../source/scope.js";
import {
  findCalls,
  findSites,
  isData,
  sortAt,
  type Site,
} from "../source/sites.js";
import { unlessTooHard } from "../terms/term.js";
import { functionAt } from "./index.js";

/** A parameter, or a property of one that is destructured. */
type Input = ts.ParameterDeclaration | ts.BindingElement;

const IMPORT = /^(import\b|(const|let|var)\b[^=;]*=\s*require\()/;

/** How many helpers one comparator may pass through. */
const DEEPEST = 3;
/** In characters: a longer function is no helper. */
const LONGEST = 5000;

/** `helpers` holds the names of those that are known, and is given any that this file declares. */
export function sitesIn(
  source: ts.SourceFile,
  modules: Modules,
  helpers: Set<string>,
): Site[] {
  const sites = findSites(source);
  const known = new Set(helpers);
  const imported = source.statements
    .filter((statement) => IMPORT.test(statement.getText()))
    .flatMap(nodesIn)
    .flatMap((node) => (ts.isIdentifier(node) ? node.text : []));
  const seen = new Set<ts.Node>();
  const siteAt = ([node, name]: [ts.CallExpression, ts.Node]): Site | [] => {
    const isImported = (x: ts.Node): boolean => imported.includes(x.getText());
    // Following a callee may mean parsing its file.
    const isWorthIt =
      known.has(name.getText()) ||
      node.arguments.some(looksLikeComparator) ||
      (/sort/i.test(name.getText()) && node.arguments.some(isImported));
    if (!isWorthIt || seen.has(node)) return [];
    seen.add(node);
    const comparator = unlessTooHard(() => passedOnBy(node, modules, DEEPEST));
    const list = node.arguments.find((each) => each !== comparator);
    return comparator ? { via: "helper", node, name, list, comparator } : [];
  };
  for (let fresh = sites; ; sites.push(...fresh)) {
    for (const name of fresh.flatMap(helpersAround)) {
      known.add(name);
      // A name of one or two letters is a minifier's, and means something else in each file.
      if (name.length > 2) helpers.add(name);
    }
    fresh = findCalls(source, [...known, ...imported]).flatMap(siteAt);
    if (fresh.length === 0)
      return sites.sort((a, b) => a.name.pos - b.name.pos);
  }
}

function helpersAround({ comparator, option }: Site): string[] {
  const inputs = option ? [] : unlessTooHard(() => inputsOf(comparator));
  return (inputs ?? [])
    .map((input) => ownerOf(input) as ts.NamedDeclaration)
    .map((owner) => nameOf(owner) ?? nameOf(owner.parent as typeof owner) ?? "")
    .filter((name) => /^[\w$#]+$/.test(name));
}

function looksLikeComparator(given: ts.Expression): boolean {
  let node: ts.Node | undefined = bare(given);
  if (ts.isIdentifier(node)) {
    if (/[cC]ompar|[cC]mp|^by[A-Z]/.test(node.text)) return true;
    node = declarationOf(node.text, node);
    if (node && ts.isVariableDeclaration(node)) node = node.initializer;
  }
  return ts.isFunctionLike(node) && node.parameters.length === 2;
}

/** The argument of a call that ends up as a comparator. */
function passedOnBy(
  call: ts.CallExpression,
  modules: Modules,
  depth: number,
): ts.Expression | undefined {
  const helper =
    call.arguments.length > 0 && functionAt(call.expression, modules);
  if (!helper || helper.getWidth() > LONGEST) return undefined;
  const ownIn = (node: ts.Node | undefined): Input | undefined =>
    node && inputsOf(node).find((each) => ownerOf(each) === helper);
  for (const inner of nodesIn(helper).filter(ts.isCallExpression)) {
    const mayPass = depth > 1 && !sortAt(inner) && inner.arguments.some(ownIn);
    const passed = mayPass
      ? passedOnBy(inner, modules, depth - 1)
      : sortAt(inner)?.comparator;
    const input = ownIn(passed);
    const given = input && argumentFor(input, call);
    if (input) return given && !isData(bare(given)) ? given : undefined;
  }
  return undefined;
}

function argumentFor(
  input: Input,
  call: ts.CallExpression,
): ts.Expression | undefined {
  if (ts.isParameter(input)) {
    const all = input.parent.parameters.filter((x) => nameOf(x) !== "this");
    return call.arguments[all.indexOf(input)];
  }
  const whole = argumentFor(input.parent.parent as Input, call);
  const name = nameOf({ name: input.propertyName ?? input.name });
  return whole && (propertyOf(whole, name) as ts.Expression);
}

/**
 * The inputs of enclosing functions that a comparator is, or takes its result from. A key
 * function is called with one element, and a less-than is only tested, so neither counts.
 */
function inputsOf(comparator: ts.Node | undefined, depth = 2): Input[] {
  if (!comparator || depth < 0) return [];
  const node: ts.Node = bare(comparator as ts.Expression);
  const from = (part: ts.Node | undefined): Input[] => inputsOf(part, depth);
  if (ts.isParameter(ts.isBindingElement(node) ? node.parent.parent : node))
    return [node as Input];
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(from);
  if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap(from);
  if (ts.isIdentifier(node)) return from(declarationOf(node.text, node));
  if (ts.isVariableDeclaration(node))
    return inputsOf(node.initializer, depth - 1);
  const calls = (ts.isFunctionLike(node) ? nodesIn(node) : [])
    .filter(ts.isCallExpression)
    .filter((call) => call.arguments.length === 2);
  const callees = calls.map(({ expression }) => expression.getText());
  const isOnly = (text = ""): boolean =>
    callees.indexOf(text) === callees.lastIndexOf(text);
  return calls
    .filter((call, i) => isOnly(callees[i]) && !isTested(call))
    .flatMap((call) => inputsOf(call.expression, depth - 1))
    .filter((input) => ownerOf(input) !== node);
}

function isTested({ parent, pos }: ts.Node): boolean {
  return (
    ts.isIfStatement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition.pos === pos) ||
    parent.getText().startsWith("!")
  );
}
