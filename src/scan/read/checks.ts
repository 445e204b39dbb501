/** What the code before a sort has made sure of, or filtered out. */
import { ts } from "ts-morph";
import { bare, nameOf, nodesIn } from "../source/parse.js";
import { declarationOf } from "../source/scope.js";

/** `map` is taken to keep what a field of one name holds. */
const KEEPS_ELEMENTS =
  /^(filter|map|flatMap|slice|reverse|toReversed|sort|toSorted)$/;
const FARTHEST = 8;

/** A list, and those that it was made from, nearest first. */
function lineage(list: ts.Expression | undefined, steps = 0): ts.Expression[] {
  if (!list || steps > FARTHEST) return [];
  const node = bare(list);
  return [node, ...lineage(sourceOf(node), steps + 1)];
}

function sourceOf(node: ts.Expression): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) && declarationOf(node.text, node);
  if (declaration && ts.isVariableDeclaration(declaration))
    return declaration.initializer;
  if (ts.isArrayLiteralExpression(node) && node.elements.length === 1)
    return node.elements.find(ts.isSpreadElement)?.expression;
  if (ts.isBinaryExpression(node)) return node.left;
  if (!ts.isCallExpression(node)) return returnedBy(node);
  const callee = bare(node.expression);
  if (callee.getText() === "Array.from") return node.arguments[0];
  return ts.isPropertyAccessExpression(callee) &&
    KEEPS_ELEMENTS.test(callee.name.text)
    ? callee.expression
    : returnedBy(callee);
}

/** What a function of this file, or a method or getter of this class, returns, if it does so in one place. */
function returnedBy(node: ts.Expression): ts.Expression | undefined {
  const [, own, name = ""] = /^(this\.)?([\w$#]+)$/.exec(node.getText()) ?? [];
  const members = ts.findAncestor(node, ts.isClassLike)?.members;
  const found = own
    ? members?.find((each) => nameOf(each) === name)
    : declarationOf(name, node);
  const { initializer = found } = (found ?? {}) as { initializer?: ts.Node };
  const { body } = (initializer ?? {}) as { body?: ts.ConciseBody };
  if (!body || !ts.isBlock(body)) return body;
  const [only, other] = nodesIn(body)
    .filter(ts.isReturnStatement)
    .filter((each) => ts.findAncestor(each, ts.isFunctionLike) === initializer);
  return other ? undefined : only?.expression;
}

/** The callbacks of the `filter` calls that the list came through. */
export function filtersOf(list: ts.Expression | undefined): ts.Expression[] {
  return lineage(list).flatMap((node) =>
    ts.isCallExpression(node) && /\.\s*filter$/.test(node.expression.getText())
      ? node.arguments.slice(0, 1)
      : [],
  );
}

/**
 * The fields that earlier code tests or sets while it goes over the list, or fills it, as in
 * `if (rows.every((row) => row.seq))`. Such a field is not taken to be missing.
 */
export function checkedFields(list: ts.Expression | undefined): string[] {
  const names = lineage(list).map((node) => node.getText());
  const goesOver = (node: ts.Node): boolean =>
    ts.isExpression(node) &&
    names.includes(node.getText()) &&
    (ts.isForOfStatement(node.parent) ||
      PASS.test(node.getSourceFile().text.slice(node.end, node.parent.end)));
  let earlier: ts.Node[] = [];
  for (let node: ts.Node | undefined = list; node?.parent; node = node.parent) {
    const { pos } = node;
    ts.forEachChild(node.parent, (sibling) => {
      if (sibling.end > pos || DEFINITION.test(sibling.getText())) return;
      if (nodesIn(sibling).some(goesOver))
        earlier = earlier.concat(nodesIn(sibling));
    });
  }
  // A named predicate, such as `every(hasSeq)`.
  const predicates = earlier
    .flatMap((node) => (ts.isCallExpression(node) ? node.arguments : []))
    .flatMap((node) => declarationOf(node.getText(), node) ?? []);
  // As in `map((row) => ({ ...row, seq: row.seq ?? 0 }))`.
  const mapped = lineage(list)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => /\.\s*(flatM|m)ap$/.test(expression.getText()))
    .flatMap((call) => call.arguments.flatMap(nodesIn))
    .filter(ts.isPropertyAccessExpression);
  return [...earlier, ...predicates.flatMap(nodesIn), ...mapped]
    .filter(isChecked)
    .map((node) => (node.propertyName ?? node.name)?.getText() ?? "");
}

const PASS = /^\s*(\??\.(every|some|find(Index)?|forEach|push)$|=[^=>])/;

/** Code that does not run where it stands. */
const DEFINITION =
  /^(export )?((async )?function|class|const \w+ = (async )?\()/;

/** Whether this tests or sets a field, and does not merely use it. */
function isChecked(
  node: ts.Node,
): node is Partial<ts.BindingElement> & ts.Node {
  const { parent } = node;
  if (ts.isObjectLiteralElement(node) || ts.isBindingElement(node)) return true;
  if (!ts.isPropertyAccessExpression(node)) return false;
  if (ts.isBinaryExpression(parent))
    return /^([!=]==?|=|&&|\|\|=?|\?\?=?|instanceof)$/.test(
      parent.operatorToken.getText(),
    );
  return (
    /^(!|typeof |if\b|assert|invariant|expect|Boolean|is[A-Z])/.test(
      parent.getText(),
    ) ||
    ts.isArrowFunction(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node)
  );
}
