/** The project's own sort helpers: functions that pass a parameter on to `sort`. Each call is a site. */
import { ts } from "ts-morph";
import type { Modules } from "../source/modules.js";
import { bare, nameOf } from "../source/parse.js";
import { declarationOf } from "../source/scope.js";
import {
  findCalls,
  findSites,
  isData,
  sortAt,
  type Call,
  type Site,
} from "../source/sites.js";
import { unlessTooHard } from "../terms/term.js";
import { functionAt } from "./index.js";

/** How many helpers one comparator may pass through. */
const DEEPEST = 3;

/** `helpers` holds the names of those that are known, and is given any that this file declares. */
export function sitesIn(
  source: ts.SourceFile,
  modules: Modules,
  helpers: Set<string>,
): Site[] {
  const sites = findSites(source);
  const names = new Set([...helpers, ...importsOf(source)]);
  const seen = new Set<ts.Node>();
  for (let fresh = sites; ; sites.push(...fresh)) {
    for (const name of fresh.flatMap(helpersAround)) {
      helpers.add(name);
      names.add(name);
    }
    fresh = findCalls(source, names).flatMap((call) => {
      if (seen.has(call.node)) return [];
      seen.add(call.node);
      return siteOf(call, modules, DEEPEST, helpers) ?? [];
    });
    if (fresh.length === 0)
      return sites.sort((a, b) => a.name.pos - b.name.pos);
  }
}

function importsOf(source: ts.SourceFile): string[] {
  return source.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause }) => {
      const bindings = importClause?.namedBindings;
      const items =
        bindings && "elements" in bindings ? bindings.elements : [bindings];
      return [importClause, ...items].flatMap((each) => each?.name?.text ?? []);
    });
}

function helpersAround({ comparator, via }: Site): string[] {
  if (!comparator || via === "option") return [];
  const parameters = unlessTooHard(() => parametersIn(comparator)) ?? [];
  return parameters
    .flatMap(
      ({ parent }) =>
        nameOf(parent) ?? nameOf(parent.parent as ts.NamedDeclaration) ?? [],
    )
    .filter((name) => /^[\w$#]+$/.test(name));
}

function siteOf(
  call: Call,
  modules: Modules,
  depth: number,
  helpers?: ReadonlySet<string>,
): Site | undefined {
  const { node, name } = call;
  const isLikely =
    !helpers || helpers.has(name.getText()) || /sort/i.test(name.getText());
  // Following a callee may mean parsing its file.
  if (!node.arguments.some(isLikely ? (x) => !isData(x) : looksLikeComparator))
    return undefined;
  const helper = functionAt(node.expression, modules);
  const parameter = helper && passedOn(helper, modules, depth);
  const parameters = helper?.parameters.filter(
    (each) => nameOf(each) !== "this",
  );
  const comparator =
    parameter && node.arguments[parameters?.indexOf(parameter) ?? -1];
  if (!comparator || isData(bare(comparator))) return undefined;
  const list = node.arguments.find((each) => each !== comparator);
  return { ...call, list, comparator };
}

function looksLikeComparator(given: ts.Expression): boolean {
  let node: ts.Node | undefined = bare(given);
  if (ts.isIdentifier(node)) {
    if (/compar|cmp|^by[A-Z]/i.test(node.text)) return true;
    node = declarationOf(node.text, node);
    if (node && ts.isVariableDeclaration(node)) node = node.initializer;
  }
  return ts.isFunctionLike(node) && node.parameters.length === 2;
}

function passedOn(
  helper: ts.Node,
  modules: Modules,
  depth: number,
): ts.ParameterDeclaration | undefined {
  const visit = (node: ts.Node): ts.ParameterDeclaration | undefined => {
    if (!ts.isCallExpression(node)) return ts.forEachChild(node, visit);
    const isOwn = (part: ts.Node): boolean =>
      parametersIn(part).some(({ parent }) => parent === helper);
    let site = sortAt(node);
    if (!site && depth > 1 && node.arguments.some(isOwn)) {
      const call: Call = {
        via: "helper",
        node,
        name: node,
        list: undefined,
        comparator: undefined,
      };
      site = siteOf(call, modules, depth - 1);
    }
    const found = site?.comparator && parametersIn(site.comparator);
    return (
      found?.find(({ parent }) => parent === helper) ??
      ts.forEachChild(node, visit)
    );
  };
  return visit(helper);
}

/**
 * The parameters of enclosing functions that a comparator is, or takes its result from. A key
 * function is called with one element, and a less-than is only tested, so neither counts.
 */
function parametersIn(
  comparator: ts.Node,
  depth = 2,
): ts.ParameterDeclaration[] {
  const node = ts.isExpression(comparator) ? bare(comparator) : comparator;
  const from = (part: ts.Node | undefined): ts.ParameterDeclaration[] =>
    part ? parametersIn(part, depth) : [];
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(from);
  if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap(from);
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(node.text, node);
    if (declaration && ts.isParameter(declaration)) return [declaration];
    const value =
      declaration && ts.isVariableDeclaration(declaration)
        ? declaration.initializer
        : declaration;
    return value && depth > 0 ? parametersIn(value, depth - 1) : [];
  }
  if (!ts.isFunctionLike(node)) return [];
  const calls: ts.CallExpression[] = [];
  const visit = (part: ts.Node): void => {
    if (
      ts.isCallExpression(part) &&
      part.arguments.length === 2 &&
      ts.isIdentifier(part.expression)
    )
      calls.push(part);
    ts.forEachChild(part, visit);
  };
  visit(node);
  return calls.flatMap((call) => {
    const name = call.expression.getText();
    const declaration = declarationOf(name, call);
    const isOnly =
      calls.filter((each) => each.expression.getText() === name).length === 1;
    const isResult =
      isOnly && !isTested(call) && declaration && ts.isParameter(declaration);
    return isResult && declaration.parent !== node ? declaration : [];
  });
}

function isTested({ parent, pos }: ts.Node): boolean {
  return (
    ts.isIfStatement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition.pos === pos) ||
    (ts.isPrefixUnaryExpression(parent) &&
      parent.operator === ts.SyntaxKind.ExclamationToken)
  );
}
