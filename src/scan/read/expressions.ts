/** The term for an expression. */
import { ts } from "ts-morph";
import { bare, internal, valueOf } from "../source/parse.js";
import { apply, choose, equal, isType, not } from "../terms/build.js";
import { construct, dottedName } from "../terms/calls.js";
import { substitute } from "../terms/substitute.js";
import { isBitwise, isMissing } from "../terms/operations.js";
import {
  literal,
  make,
  named,
  spend,
  UNMODELLED,
  type Operator,
  type Term,
} from "../terms/term.js";
import { assign, keyOf } from "./bind.js";
import { invoke, invokeMethod } from "./invoke.js";
import { closure, type Machine } from "./machine.js";
import { isFunction, lookUp, property, required, thisAt } from "./names.js";

const KEYWORDS = new Map<ts.SyntaxKind, unknown>([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
  [ts.SyntaxKind.VoidExpression, undefined],
]);

export function evaluate(machine: Machine, wrapped: ts.Expression): Term {
  spend();
  const node = bare(wrapped);
  const value = (part: ts.Expression): Term => evaluate(machine, part);
  if (ts.isIdentifier(node)) return lookUp(machine, node);
  if (internal.isAccessExpression(node))
    return access(machine, node, (owner, key) => property(machine, owner, key));
  if (ts.isBinaryExpression(node)) return binary(machine, node);
  if (ts.isCallExpression(node)) return callOf(machine, node);
  if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node))
    return literal(Number(node.text.replace(/n$/, "")));
  if (ts.isStringLiteralLike(node)) return literal(node.text);
  if (KEYWORDS.has(node.kind)) return literal(KEYWORDS.get(node.kind));
  if (node.kind === ts.SyntaxKind.ThisKeyword) return thisAt(node);
  if (ts.isRegularExpressionLiteral(node)) return named(node.text);
  if (ts.isTypeOfExpression(node))
    return make("typeof", [value(node.expression)]);
  if (ts.isConditionalExpression(node)) {
    const [yes, no] = [() => value(node.whenTrue), () => value(node.whenFalse)];
    return machine.branch(value(node.condition), yes, no);
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return unary(machine, node);
  if (isFunction(node)) return closure(node, machine.frame);
  if (ts.isNewExpression(node)) {
    const args = list(machine, node.arguments);
    const made = construct(value(node.expression), args);
    // As with `this`, an instance has the methods of its class.
    const [type] = made.args;
    return type?.op === "namespace" && made.isConstant ? type : made;
  }
  if (ts.isTemplateExpression(node)) return template(machine, node);
  if (ts.isObjectLiteralExpression(node)) return record(machine, node);
  if (ts.isArrayLiteralExpression(node)) {
    const items = list(machine, node.elements);
    const isOpen = items.some(({ value }) => value === "...");
    return isOpen
      ? make("call", [named("Array.of"), ...items])
      : make("array", items);
  }
  throw UNMODELLED;
}

function access(
  machine: Machine,
  node: ts.AccessExpression,
  use: (owner: Term, key: Term) => Term,
): Term {
  const owner = evaluate(machine, node.expression);
  const key = ts.isPropertyAccessExpression(node)
    ? literal(node.name.text)
    : evaluate(machine, node.argumentExpression);
  const rest = use(owner, key);
  if (key.isConstant && rest.args[1] === key) rest.access ??= node;
  // Neither an element nor a captured value is taken for missing on the strength of `?.` alone.
  const isThere =
    owner.op === "element" || (owner.isConstant && owner.isOpaque);
  if (!node.questionDotToken || isThere) return rest;
  // `a.due?.getTime()` says that the key can be missing, where `a?.due?.getTime()` is a habit.
  const isKey =
    ts.isCallExpression(node.parent) &&
    node.parent.expression === node &&
    owner.path &&
    !/^[\w$]+\?\./.test(node.getText());
  const test = apply("chained", [owner], isKey ? "key" : undefined);
  return choose(test, make("absent"), rest);
}

/** A comparison whose result has a default is expected to stop at a `?.`. */
function withDefault(comparison: Term): Term {
  if (!comparison.isJoint) return comparison;
  return substitute(comparison, ({ op, args }, visit) =>
    op === "chained" ? apply(op, args.map(visit), "key") : undefined,
  );
}

function callOf(machine: Machine, node: ts.CallExpression): Term {
  const module = required(machine, node);
  if (module) return module;
  const callee = bare(node.expression);
  const args = (): Term[] => list(machine, node.arguments);
  if (!internal.isAccessExpression(callee))
    return invoke(machine, evaluate(machine, callee), args());
  const receiver = bare(callee.expression);
  const isTemporary =
    ts.isCallOrNewExpression(receiver) || ts.isArrayLiteralExpression(receiver);
  return access(machine, callee, (owner, key) =>
    invokeMethod(machine, owner, key, args(), isTemporary),
  );
}

function list(machine: Machine, nodes: readonly ts.Expression[] = []): Term[] {
  return nodes.flatMap((node) => {
    if (!ts.isSpreadElement(node)) return evaluate(machine, node);
    const items = evaluate(machine, node.expression);
    return items.op === "array" ? items.args : make("other", [items], "...");
  });
}

function record(machine: Machine, node: ts.ObjectLiteralExpression): Term {
  const keys: string[] = [];
  const values = node.properties.map((each) => {
    if (ts.isSpreadAssignment(each)) return evaluate(machine, each.expression);
    const key = each.name && keyOf(machine, each.name).text;
    if (key === undefined || ts.isAccessor(each)) throw UNMODELLED;
    keys.push(key);
    return evaluate(machine, valueOf(each) as ts.Expression);
  });
  return keys.length === values.length
    ? make("object", values, keys)
    : make("call", [named(`merge ${keys}`.trim()), ...values]);
}

function template(machine: Machine, node: ts.TemplateExpression): Term {
  const parts = node.templateSpans.flatMap((span) => [
    apply("text", [evaluate(machine, span.expression)]),
    literal(span.literal.text),
  ]);
  return [literal(node.head.text), ...parts]
    .filter(({ value }) => value !== "")
    .reduce((text, part) => apply("+", [text, part]));
}

function unary(
  machine: Machine,
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
): Term {
  const operator = ts.tokenToString(node.operator);
  const x = evaluate(machine, node.operand);
  if (operator === "++" || operator === "--") {
    const next = apply("-", [x, literal(operator === "++" ? -1 : 1)]);
    assign(machine, node.operand, next);
    return ts.isPrefixUnaryExpression(node) ? next : x;
  }
  if (operator === "!") return not(x);
  if (operator === "~") return apply("bits", [x, literal(-1)], "^");
  return apply(operator === "-" ? "negate" : "number", [x]);
}

function binary(machine: Machine, node: ts.BinaryExpression): Term {
  const token = ts.tokenToString(node.operatorToken.kind) ?? "";
  const right = (): Term => evaluate(machine, node.right);
  const join = (operator: string): Term =>
    combine(machine, operator, evaluate(machine, node.left), right);
  if (!internal.isAssignmentOperator(node.operatorToken.kind))
    return join(token);
  const value = token === "=" ? right() : join(token.slice(0, -1));
  assign(machine, node.left, value);
  return value;
}

function combine(
  machine: Machine,
  operator: string,
  left: Term,
  right: () => Term,
): Term {
  const x = operator === "??" || operator === "||" ? withDefault(left) : left;
  if (operator === "&&") return machine.branch(x, right, () => x);
  if (operator === "||") return machine.branch(x, () => x, right);
  if (operator === "??")
    return machine.branch(apply("missing", [x]), right, () => x);
  const pair = BINARY[operator];
  if (pair) return pair(x, right());
  if (isBitwise(operator)) return apply("bits", [x, right()], operator);
  return apply(operator as Operator, [x, right()]);
}

/** The operators that are written in terms of others. */
const BINARY: Partial<Record<string, (x: Term, y: Term) => Term>> = {
  ",": (_, y) => y,
  "===": equal,
  "!==": (x, y) => not(equal(x, y)),
  "==": looselyEqual,
  "!=": (x, y) => not(looselyEqual(x, y)),
  ">": (x, y) => apply("<", [y, x]),
  ">=": (x, y) => apply("<=", [y, x]),
  in: (x, y) => make("other", [x, y], "in"),
  instanceof: (x, y) =>
    dottedName(y) === "Date" && !x.isJoint
      ? isType(x, "date")
      : make("other", [x, y], "instanceof"),
};

/** Apart from null and undefined, the two sides are taken to be of one type. */
function looselyEqual(x: Term, y: Term): Term {
  if (y.isKnown && isMissing(y.value)) return apply("missing", [x]);
  if (x.isKnown && isMissing(x.value)) return apply("missing", [y]);
  const isNumber = (term: Term): boolean => typeof term.value === "number";
  return isNumber(x) || isNumber(y)
    ? equal(apply("number", [x]), apply("number", [y]))
    : equal(x, y);
}
