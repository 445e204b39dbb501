/** A fix changes what a function returns, so it edits only one that nothing uses for more than its sign. */
import { ts } from "ts-morph";
import { nameOf, nodesIn } from "../source/parse.js";
import type { Target } from "./draft.js";
import { binary, isResult, whole } from "./syntax.js";

export const ORDER_NAME = /^(by|asc|desc)|compar|cmp|sort|order/i;

/** The name by which other code knows a function, if there is one. */
export function handleOf(node: Target): { name?: string; isExported: boolean } {
  const holder = nameOf(node) ? node : (node.parent as ts.NamedDeclaration);
  const name = nameOf(holder);
  if (!name) return { isExported: false };
  const flags = ts.getCombinedModifierFlags(holder);
  return { name, isExported: (flags & ts.ModifierFlags.Export) !== 0 };
}

export function callsOf(source: ts.Node, name: string): ts.CallExpression[] {
  return nodesIn(source)
    .filter(ts.isCallExpression)
    .filter(
      ({ expression }) => expression.getText().split(".").at(-1) === name,
    );
}

/** Why the function with this name must stay as it is, if a call in this file needs its very result. */
export function otherUse(
  source: ts.SourceFile,
  name: string,
): string | undefined {
  const call = callsOf(source, name).find((each) => !takesSign(each, name));
  if (!call) return undefined;
  const { line } = source.getLineAndCharacterOfPosition(call.getStart());
  const file = source.fileName.replace(/.*[\\/]/, "");
  return `${file}:${line + 1} uses the result of ${name} for more than sorting`;
}

/** Whether a value is compared with 0, or goes into the result of a comparator. */
function takesSign(value: ts.Node, name: string): boolean {
  const node = whole(value);
  const { parent } = node;
  if (binary(parent, /^([<>]=?|[!=]==?)$/)?.right.getText() === "0")
    return true;
  const isPassedOn =
    binary(parent, /^(\|\||\*)$/) ||
    (ts.isPrefixUnaryExpression(parent) && parent.getText().startsWith("-")) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node);
  if (isPassedOn) return takesSign(parent, name);
  const owner = ts.findAncestor(node, ts.isFunctionLike) as Target | undefined;
  if (!owner || owner.parameters.length < 2) return false;
  const isKept = ts.isVariableDeclaration(parent) || binary(parent, /^=$/);
  const { name: own } = handleOf(owner);
  const isInOrder = !own || ORDER_NAME.test(own) || ORDER_NAME.test(name);
  return isInOrder && Boolean(isResult(node) || isKept);
}
