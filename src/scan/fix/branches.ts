/** `test ? value : rest`, `if (test) return value` and a boolean result, as one thing that can be rewritten. */
import { ts } from "ts-morph";
import { nodesIn } from "../source/parse.js";
import { BOTH, NEITHER } from "../terms/term.js";
import {
  indentOf,
  inserting,
  leadOf,
  replacing,
  type Splice,
} from "./draft.js";
import type { Style } from "./style.js";
import { binary, isResult, RELATION, whole } from "./syntax.js";
import type { Twins } from "./twins.js";

/** A first clause with no value keeps the branch's own. */
export type Clause = readonly [test: string, value?: string];

export interface Branch {
  readonly node: ts.Node;
  readonly test: ts.Expression;
  /** The results where the test passes and where it fails, if they are constants. */
  readonly value: string | undefined;
  readonly rest: string | undefined;
  /** Puts these clauses in place of its own, and perhaps another rest after them. */
  readonly become: (clauses: readonly Clause[], rest?: string) => Splice[];
}

export function chain(clauses: readonly Clause[]): string {
  return clauses.map(([test, value]) => `${test} ? ${value} : `).join("");
}

/** Puts one expression in place of another, with parentheses if it needs them. */
export function replacingResult(node: ts.Node, code: string): Splice {
  const outer = whole(node);
  const isFree =
    !ts.isExpression(outer.parent) ||
    ts.isConditionalExpression(outer.parent) ||
    binary(outer.parent, /^=$/) ||
    ((isResult(node) || binary(outer.parent, /^\|\|$/)) &&
      !code.includes(" ? "));
  return replacing(outer, isFree ? code : `(${code})`);
}

/** `a.n > b.n` as a result is `a.n > b.n ? 1 : 0`. So is `Number(a.n > b.n)`. */
export function booleanAt(node: ts.Node, twins: Twins): Branch | undefined {
  const { parent } = whole(node);
  const isValue =
    isResult(node) ||
    binary(parent, /^(\|\||=)$/) ||
    (ts.isConditionalExpression(parent) && parent.condition !== whole(node));
  if (!isValue || !ts.isExpression(node)) return undefined;
  const isCast = /^(\+|Number)\(/.test(node.getText()) && !binary(node, /./);
  const isComparison = (each: ts.Node): each is ts.Expression =>
    Boolean(binary(each, RELATION)) ||
    (ts.isCallExpression(each) && !each.getText().startsWith("Math."));
  const test = isCast ? nodesIn(node).slice(1).find(isComparison) : node;
  if (!test || !isComparison(test) || twins.sidesOf(test) !== BOTH)
    return undefined;
  const become: Branch["become"] = (clauses, rest = "0") => [
    replacingResult(node, chain(clauses) + rest),
  ];
  return { node, test, value: "1", rest: "0", become };
}

export function branchAt(
  node: ts.Node,
  twins: Twins,
  style: Style,
): Branch | undefined {
  const isIf = ts.isIfStatement(node);
  if (!isIf && !ts.isConditionalExpression(node)) return undefined;
  const test = isIf ? node.expression : node.condition;
  const [value, rest] = isIf
    ? [node.thenStatement, node.elseStatement ?? following(node)].map(resultOf)
    : [node.whenTrue, node.whenFalse];
  const constant = (result?: ts.Expression): string | undefined =>
    result && twins.sidesOf(result) === NEITHER ? result.getText() : undefined;
  const put = (result?: ts.Node, text?: string): Splice[] =>
    result && text ? [replacing(result, text)] : [];
  const become: Branch["become"] = ([first, ...more], last) => [
    ...put(test, first?.[0]),
    ...put(value, first?.[1]),
    isIf
      ? addIfs(node, more, style)
      : inserting(node.whenFalse.getStart(), chain(more)),
    ...put(rest, last),
  ];
  return { node, test, value: constant(value), rest: constant(rest), become };
}

/** What a statement returns or assigns, if that is all that it does. */
function resultOf(node: ts.Statement | undefined): ts.Expression | undefined {
  if (!node) return undefined;
  if (ts.isBlock(node) && node.statements.length === 1)
    return resultOf(node.statements[0]);
  if (ts.isReturnStatement(node)) return node.expression;
  return ts.isExpressionStatement(node)
    ? binary(node.expression, /^=$/)?.right
    : undefined;
}

export function following(node: ts.Node): ts.Statement | undefined {
  if (ts.isIfStatement(node.parent) && node.parent.elseStatement === node)
    return following(node.parent);
  const { statements } = node.parent as Partial<ts.Block>;
  return statements?.find(({ pos }) => pos >= node.end);
}

/** Adds clauses after an `if`, as statements of its own form. */
function addIfs(node: ts.IfStatement, clauses: Clause[], style: Style): Splice {
  const { thenStatement: then, elseStatement } = node;
  const value = resultOf(then);
  const target = value && binary(value.parent, /^=$/)?.left;
  const action = target ? `${target.getText()} =` : "return";
  const isAlone = !target && !elseStatement && "statements" in node.parent;
  const indent = indentOf(node);
  const isOwnLine = /^[\s}]*(else )?$/.test(leadOf(node));
  const line = isOwnLine ? style.eol + indent : " ";
  // A comment at the end of the line stays with its statement.
  const { text } = node.getSourceFile();
  const [comment = ""] = /^[ \t]*\/\/.*/.exec(text.slice(then.end)) ?? [];
  const isCuddled = ts.isBlock(then) && !comment && !/\n\s*else/.test(text);
  const joint = isAlone ? line : `${isCuddled ? " " : line}else `;
  const spell = ([condition, result]: Clause): string => {
    const body = [`${action} ${result}${style.semicolon}`];
    const lines = style.ifLines(condition, body, indent, ts.isBlock(then));
    return joint + lines.join(line);
  };
  return inserting(then.end + comment.length, clauses.map(spell).join(""));
}
