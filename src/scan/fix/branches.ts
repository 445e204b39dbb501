/** `test ? value : rest` and `if (test) return value`, as one thing that more cases can be added to. */
import { ts } from "ts-morph";
import {
  indentOf,
  inserting,
  replacing,
  spliced,
  type Splice,
} from "./draft.js";
import type { Writer } from "./writer.js";

export type Clause = readonly [test: string, value: string];

export interface Branch {
  readonly test: ts.Expression;
  /** Undefined where the branch does more than give a result. */
  readonly value: ts.Expression | undefined;
  /** The result where the test fails, if that comes straight after. */
  readonly rest: ts.Expression | undefined;
  before(...clauses: Clause[]): Splice;
  after(...clauses: Clause[]): Splice;
  /** Puts one expression in place of the branch and its rest. */
  collapse(text: string): Splice[] | undefined;
}

export function branchAt(node: ts.Node, writer: Writer): Branch | undefined {
  if (ts.isConditionalExpression(node)) return conditional(node);
  return ts.isIfStatement(node) ? statement(node, writer) : undefined;
}

/** An expression with the parentheses and casts around it, where it is a whole result and so needs none. */
export function whole(node: ts.Node): ts.Node {
  let outer = node;
  while (
    ts.isParenthesizedExpression(outer.parent) ||
    ts.isAsExpression(outer.parent)
  )
    outer = outer.parent;
  return ts.isArrowFunction(outer.parent) || ts.isReturnStatement(outer.parent)
    ? outer
    : node;
}

function conditional(node: ts.ConditionalExpression): Branch {
  const { condition, whenTrue, whenFalse } = node;
  const { text } = node.getSourceFile();
  const gap = (x: ts.Node, y: ts.Node, plain: string): string => {
    const own = text.slice(x.end, y.getStart());
    return own.includes("/") ? plain : own;
  };
  const then = gap(condition, whenTrue, " ? ");
  const otherwise = gap(whenTrue, whenFalse, " : ");
  const spell = (clauses: Clause[]): string =>
    clauses.map(([test, value]) => test + then + value + otherwise).join("");
  return {
    test: condition,
    value: whenTrue,
    rest: whenFalse,
    before: (...clauses) => inserting(node.getStart(), spell(clauses)),
    after: (...clauses) => inserting(whenFalse.getStart(), spell(clauses)),
    collapse: (code) =>
      hasComment(node) ? undefined : [replacing(whole(node), code)],
  };
}

function hasComment(...nodes: ts.Node[]): boolean {
  const { text } = nodes[0]?.getSourceFile() ?? { text: "" };
  return /\/[/*]/.test(text.slice(nodes[0]?.getStart(), nodes.at(-1)?.end));
}

/** What a statement returns or assigns, if that is all that it does. */
function resultOf(given: ts.Statement | undefined): ts.Expression | undefined {
  const node =
    given && ts.isBlock(given) && given.statements.length === 1
      ? given.statements[0]
      : given;
  if (node && ts.isReturnStatement(node)) return node.expression;
  const inner = node && ts.isExpressionStatement(node) && node.expression;
  return inner &&
    ts.isBinaryExpression(inner) &&
    inner.operatorToken.getText() === "="
    ? inner.right
    : undefined;
}

function statement(node: ts.IfStatement, writer: Writer): Branch {
  const { expression: test, thenStatement, elseStatement, parent } = node;
  const { text } = node.getSourceFile();
  const siblings =
    "statements" in parent ? (parent as ts.Block).statements : undefined;
  let chain: ts.Node = node;
  while (ts.isIfStatement(chain.parent) && chain.parent.elseStatement === chain)
    chain = chain.parent;
  const following = (chain.parent as Partial<ts.Block>).statements?.find(
    ({ pos }) => pos >= node.end,
  );
  const next = elseStatement ?? following;
  const [value, rest] = [resultOf(thenStatement), resultOf(next)];
  const isReturn = !value || ts.isReturnStatement(value.parent);
  const indent = indentOf(node);
  const isOwnLine = /\n\s*$/.test(text.slice(node.pos, node.getStart()));
  const line = isOwnLine ? writer.eol + indent : " ";
  let joint = siblings && isReturn ? line : " else ";
  if (elseStatement && !hasComment(thenStatement, elseStatement))
    joint = text.slice(thenStatement.end, elseStatement.getStart());
  else if (elseStatement) joint = " else ";
  const spell = ([condition, result]: Clause): string => {
    if (!value || hasComment(test, thenStatement)) {
      const action = value
        ? text.slice(
            ts.findAncestor(value, ts.isStatement)?.getStart(),
            value.getStart(),
          )
        : "return ";
      return writer.ifStatement(
        condition,
        action + result,
        indent,
        ts.isBlock(thenStatement),
      );
    }
    const copy = text.slice(node.getStart(), thenStatement.end);
    return spliced(
      copy,
      [replacing(test, condition), replacing(value, result)],
      node.getStart(),
    );
  };
  // A comment at the end of the line stays with its statement.
  const [trailing = ""] =
    (joint === line && /^[ \t]*\/\/.*/.exec(text.slice(thenStatement.end))) ||
    [];
  return {
    test,
    value,
    rest,
    before: (...clauses) =>
      inserting(
        node.getStart(),
        clauses.map((each) => spell(each) + joint).join(""),
      ),
    after: (...clauses) =>
      inserting(
        thenStatement.end + trailing.length,
        clauses.map((each) => joint + spell(each)).join(""),
      ),
    collapse(code) {
      if (!next || !rest || !siblings || !isReturn || hasComment(node, next))
        return undefined;
      return [
        {
          start: node.getStart(),
          end: next.end,
          text: `return ${code}${writer.semicolon}`,
        },
      ];
    },
  };
}
