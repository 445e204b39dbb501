/** What the code before a sort has made sure of, or filtered out. */
import { ts } from "ts-morph";
import { bare } from "../source/parse.js";
import { declarationOf } from "../source/scope.js";

/** `map` is taken to keep what a field of one name holds. */
const KEEPS_ELEMENTS = /^(filter|map|slice|reverse|toReversed|sort|toSorted)$/;
const FARTHEST = 8;

/** A list, and those that it was made from, nearest first. */
function lineage(list: ts.Expression | undefined, steps = 0): ts.Expression[] {
  if (!list || steps > FARTHEST) return [];
  const node = bare(list);
  return [node, ...lineage(sourceOf(node), steps + 1)];
}

function sourceOf(node: ts.Expression): ts.Expression | undefined {
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(node.text, node);
    return declaration && ts.isVariableDeclaration(declaration)
      ? declaration.initializer
      : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const [only, second] = node.elements;
    return only && !second && ts.isSpreadElement(only)
      ? only.expression
      : undefined;
  }
  if (ts.isBinaryExpression(node)) return node.left;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = bare(node.expression);
  if (callee.getText() === "Array.from") return node.arguments[0];
  return ts.isPropertyAccessExpression(callee) &&
    KEEPS_ELEMENTS.test(callee.name.text)
    ? callee.expression
    : undefined;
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
export function checkedFields(list: ts.Expression | undefined): Set<string> {
  const fields = new Set<string>();
  const names = lineage(list).map((node) => node.getText());
  const isList = (node: ts.Node): boolean => names.includes(node.getText());
  const note = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node) && isChecked(node))
      fields.add(node.name.text);
    else if (ts.isObjectLiteralElement(node))
      fields.add(node.name?.getText() ?? "");
    else if (ts.isBindingElement(node))
      fields.add((node.propertyName ?? node.name).getText());
    else if (ts.isCallExpression(node)) {
      // A named predicate, such as `every(hasSeq)`.
      for (const each of node.arguments.filter(ts.isIdentifier)) {
        const definition = declarationOf(each.text, each);
        if (definition && !noted.has(definition) && noted.add(definition))
          note(definition);
      }
    }
    ts.forEachChild(node, note);
  };
  const noted = new Set<ts.Node>();
  const search = (node: ts.Node, top: ts.Node): void => {
    if (ts.isFunctionDeclaration(node) || ts.isClassLike(node)) return;
    const callee = ts.isCallExpression(node) && bare(node.expression);
    if (
      callee &&
      ts.isPropertyAccessExpression(callee) &&
      isList(callee.expression)
    ) {
      if (/^(every|some|find(Index)?|forEach)$/.test(callee.name.text))
        note(node);
      else if (callee.name.text === "push") note(top);
    } else if (ts.isForOfStatement(node) && isList(node.expression)) note(node);
    else if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.getText() === "=" &&
      isList(node.left)
    )
      note(node.right);
    ts.forEachChild(node, (child) => search(child, top));
  };
  for (let node: ts.Node | undefined = list; node?.parent; node = node.parent) {
    const { pos } = node;
    ts.forEachChild(node.parent, (sibling) => {
      const isEarlier = sibling.end <= pos && !ts.isFunctionLike(sibling);
      if (
        isEarlier &&
        !/^(export )?const \w+ = (async )?\(/.test(sibling.getText())
      )
        search(sibling, sibling);
    });
  }
  return fields;
}

/** Whether a value is tested or assigned, and not merely used. */
function isChecked(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return /^([!=]==?|=|&&|\|\|=?|\?\?=|instanceof)$/.test(
      parent.operatorToken.getText(),
    );
  if (ts.isCallExpression(parent))
    return (
      parent.expression !== node &&
      /assert|invariant|expect|Boolean|\bis[A-Z]/.test(
        parent.expression.getText(),
      )
    );
  return (
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isArrowFunction(parent)
  );
}
