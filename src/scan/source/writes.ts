/** Whether the value of a name can change. */
import { ts } from "ts-morph";
import { bare, nodesAt } from "./parse.js";
import { isVar, ownerOf } from "./scope.js";

/** The methods that change what they are called on. */
export const MUTATORS =
  /^(push|pop|shift|unshift|splice|reverse|sort|fill|set[A-Z]\w*|set|add|delete|clear|next)$/;

type Write = "assigned" | "mutated" | "property";

/** A name that is used more often than this, as in minified code, is taken to change. */
const MOST_USES = 300;

const found = new WeakMap<ts.Node, Map<string, Set<Write>>>();

/** By spelling alone, so a variable that shadows another counts for both. "property" is a write to `x.name`. */
export function writesTo(name: string, scope: ts.Node): ReadonlySet<Write> {
  const known = found.get(scope) ?? new Map<string, Set<Write>>();
  const writes = known.get(name) ?? search(name, scope);
  found.set(scope, known.set(name, writes));
  return writes;
}

function search(name: string, scope: ts.Node): Set<Write> {
  const { text } = scope.getSourceFile();
  const places: number[] = [];
  let at = name === "" ? -1 : text.indexOf(name, scope.pos);
  for (; at >= 0 && at < scope.end; at = text.indexOf(name, at + 1)) {
    const isWord = !/[\w$]/.test(
      text.charAt(at - 1) + text.charAt(at + name.length),
    );
    if (isWord && places.push(at) > MOST_USES)
      return new Set(["assigned", "mutated", "property"]);
  }
  const writes = new Set<Write>();
  const mark = (node: ts.Node, write: Write): void => {
    if (ts.isIdentifier(node) && node.text === name) writes.add(write);
    else if (ts.isPropertyAccessExpression(node)) {
      if (node.name.text === name) writes.add("property");
      mark(node.expression, "mutated");
    } else if (ts.isElementAccessExpression(node))
      mark(node.expression, "mutated");
    else ts.forEachChild(node, (child) => mark(child, write));
  };
  const owners = new Set<ts.Node>();
  for (const node of nodesAt(scope, places)) {
    const target = targetOf(node);
    if (target) mark(target, "assigned");
    else if (ts.isCallExpression(node)) {
      const callee = bare(node.expression);
      if (!ts.isPropertyAccessExpression(callee)) continue;
      const [first] = node.arguments;
      if (MUTATORS.test(callee.name.text)) mark(callee.expression, "mutated");
      else if (callee.name.text === "assign" && first) mark(first, "mutated");
    } else if (
      ts.isVariableDeclaration(node) &&
      isVar(node) &&
      node.name.getText() === name
    ) {
      // A second `var` of one name assigns the first.
      if (owners.has(ownerOf(node))) writes.add("assigned");
      owners.add(ownerOf(node));
    }
  }
  return writes;
}

export function isAssignment({ kind }: ts.BinaryOperatorToken): boolean {
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  return kind >= FirstAssignment && kind <= LastAssignment;
}

export function isStep(
  node: ts.Node,
): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken ||
      node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

function targetOf(node: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(node))
    return isAssignment(node.operatorToken) ? node.left : undefined;
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isExpression(node.initializer) ? node.initializer : undefined;
  return isStep(node) ? node.operand : undefined;
}
