/** Small questions about an expression, and small changes to its text. */
import { ts } from "ts-morph";
import { bare } from "../source/parse.js";

/** A binary expression taken apart, if its operator is one of these. */
export function binary(
  node: ts.Node,
  operators: RegExp,
): { left: ts.Expression; operator: string; right: ts.Expression } | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  return operators.test(operator) ? { left, operator, right } : undefined;
}

export const RELATION = /^[<>]=?$/;
export const FALLBACK = /^(\|\||\?\?)$/;

/** An expression's text as an operand of `&&`. `loose` adds operators that need parentheses. */
export function operand(
  node: ts.Expression,
  text = node.getText(),
  loose = FALLBACK,
): string {
  const isLoose = ts.isConditionalExpression(node) || binary(node, loose);
  return isLoose ? `(${text})` : text;
}

/** The opposite of a test, as an operand of `&&`. `write` gives the text of a part. */
export function not(
  given: ts.Expression,
  write = (node: ts.Node): string => node.getText(),
): string {
  const test = bare(given);
  const { left, operator, right } = binary(test, /^[!=]==?$/) ?? {};
  if (left && operator && right)
    return `${write(left)} ${operator[0] === "!" ? "=" : "!"}${operator.slice(1)} ${write(right)}`;
  return ts.isPrefixUnaryExpression(test) && test.getText().startsWith("!")
    ? write(test.operand)
    : `!${operand(test, write(test), /./)}`;
}

/** The opposite of a result, such as `-1`, `sign` or `up ? 1 : -1`. */
export function negated(value: string): string {
  if (/^-?[\w$.]+$/.test(value)) return `-${value}`.replace("--", "");
  const turned = value.replace(/(\?\s*)(-?1)(\s*:\s*)(-?1)\b/, "$1$4$3$2");
  return turned === value ? `-(${value})` : turned;
}

export function hasComment(code: string): boolean {
  return /\/[/*]/.test(code);
}

/** What to replace, to put an expression of any kind in a node's place. */
export function whole(node: ts.Node): ts.Node {
  const { parent } = node;
  const isWrapped =
    ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent);
  return isWrapped ? whole(parent) : node;
}

/** Whether a node is all that its function returns. */
export function isResult(node: ts.Node): boolean {
  const { parent } = whole(node);
  return ts.isArrowFunction(parent) || ts.isReturnStatement(parent);
}
