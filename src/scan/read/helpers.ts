/** The project's own sort helpers: functions that pass a parameter on to `sort`. Each call is a site. */
import { ts } from "ts-morph";
import type { Modules } from "../source/modules.js";
import { bare, isBundle, nameOf, nodesIn } from "../source/parse.js";
import { declarationOf } from "../source/scope.js";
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
  const isAlone = isBundle(source.fileName, source.text);
  const known = new Set(isAlone ? [] : helpers);
  const seen = new Set<ts.Node>();
  for (let fresh = sites; ; sites.push(...fresh)) {
    for (const name of fresh.flatMap(helpersAround)) {
      known.add(name);
      // A name of one or two letters is a minifier's, and means something else in each file.
      if (!isAlone && name.length > 2) helpers.add(name);
    }
    fresh = findCalls(source, [...known, ...importsOf(source)]).flatMap(
      ([node, name]): Site | [] => {
        const isLikely =
          known.has(name.getText()) ||
          (/sort/i.test(name.getText()) &&
            node.arguments.filter((x) => !isData(x)).length > 1);
        // Following a callee may mean parsing its file.
        const isWorthIt = isLikely || node.arguments.some(looksLikeComparator);
        const comparator =
          isWorthIt &&
          !seen.has(node) &&
          unlessTooHard(() => passedOnBy(node, modules, DEEPEST));
        seen.add(node);
        const list = node.arguments.find((each) => each !== comparator);
        return comparator
          ? { via: "helper", node, name, list, comparator }
          : [];
      },
    );
    if (fresh.length === 0)
      return sites.sort((a, b) => a.name.pos - b.name.pos);
  }
}

function importsOf(source: ts.SourceFile): string[] {
  return source.statements
    .filter(ts.isImportDeclaration)
    .flatMap(nodesIn)
    .flatMap((node) => (ts.isIdentifier(node) ? node.text : []));
}

function ownerOf(input: Input): ts.SignatureDeclaration {
  return (
    ts.isParameter(input)
      ? input
      : (input.parent.parent as ts.ParameterDeclaration)
  ).parent;
}

function helpersAround({ comparator, via }: Site): string[] {
  const inputs =
    comparator && via !== "option" && unlessTooHard(() => inputsOf(comparator));
  return (inputs || [])
    .map(ownerOf)
    .map(
      (owner) =>
        nameOf(owner) ?? nameOf(owner.parent as ts.NamedDeclaration) ?? "",
    )
    .filter((name) => /^[\w$#]+$/.test(name));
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
    const input = ownIn(
      mayPass
        ? passedOnBy(inner, modules, depth - 1)
        : sortAt(inner)?.comparator,
    );
    if (!input) continue;
    const parameters: ts.Node[] = helper.parameters.filter(
      (each) => nameOf(each) !== "this",
    );
    let given =
      call.arguments[
        parameters.indexOf(ts.isParameter(input) ? input : input.parent.parent)
      ];
    if (given && ts.isBindingElement(input)) {
      const name = nameOf({ name: input.propertyName ?? input.name });
      const option = (
        bare(given) as Partial<ts.ObjectLiteralExpression>
      ).properties?.find((each) => nameOf(each) === name);
      given =
        option &&
        (ts.isPropertyAssignment(option)
          ? option.initializer
          : (option.name as ts.Identifier));
    }
    return given && !isData(bare(given)) ? given : undefined;
  }
  return undefined;
}

/**
 * The inputs of enclosing functions that a comparator is, or takes its result from. A key
 * function is called with one element, and a less-than is only tested, so neither counts.
 */
function inputsOf(comparator: ts.Node | undefined, depth = 2): Input[] {
  const node =
    comparator && ts.isExpression(comparator) ? bare(comparator) : comparator;
  const from = (part: ts.Node): Input[] => inputsOf(part, depth);
  if (!node || depth < 0) return [];
  if (
    ts.isParameter(node) ||
    (ts.isBindingElement(node) && ts.isParameter(node.parent.parent))
  )
    return [node];
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(from);
  if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap(from);
  if (ts.isIdentifier(node))
    return inputsOf(declarationOf(node.text, node), depth);
  if (ts.isVariableDeclaration(node))
    return inputsOf(node.initializer, depth - 1);
  const calls = (ts.isFunctionLike(node) ? nodesIn(node) : [])
    .filter(ts.isCallExpression)
    .filter((call) => call.arguments.length === 2);
  const isOnly = ({ expression }: ts.CallExpression): boolean =>
    calls.filter((call) => call.expression.getText() === expression.getText())
      .length === 1;
  return calls
    .filter((call) => isOnly(call) && !isTested(call))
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
