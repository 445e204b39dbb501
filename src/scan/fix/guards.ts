/** Edits that guard a key that may be missing, and put it last. */
import { ts } from "ts-morph";
import { bare, nodesIn } from "../source/parse.js";
import { BOTH, FIRST } from "../terms/term.js";
import { branchAt, chain, replacingResult, type Clause } from "./branches.js";
import { indentOf, replacing, spliced, type Splice } from "./draft.js";
import type { Style } from "./style.js";
import { binary, FALLBACK, isResult, whole } from "./syntax.js";
import type { Twins } from "./twins.js";

export function* guardsOf(
  body: ts.Node,
  twins: Twins,
  style: Style,
): Generator<Splice[]> {
  // A test for truth is the author's own guard, which other edits complete.
  const isKey = (node: ts.Node): boolean =>
    (ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      (ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node.parent))) &&
    twins.sidesOf(node) === FIRST &&
    !body.getText().includes(`${node.getText()} &&`);
  // The guard goes just before the statement or the tie-break that reads the key.
  const isStep = (node: ts.Node): boolean =>
    ts.isStatement(node) ||
    node === body ||
    (binary(node.parent, FALLBACK)?.right === node &&
      twins.sidesOf(node) === BOTH);
  // `a.owner` is tried before `a.owner.name`.
  for (const key of nodesIn(body)
    .filter(isKey)
    .sort((x, y) => x.end - y.end)) {
    const step = ts.findAncestor(key, isStep) ?? body;
    const { missing = [] } = twins.typeOf(key) ?? {};
    const test = missing.length === 1 ? `=== ${missing[0]}` : "== null";
    const keys = [key.getText(), twins.swapped(key)].map(withoutAssertions);
    const [x, y] = keys.map((each) => `${each} ${test}`) as [string, string];
    const clauses: Clause[] = [
      [`${x} && ${y}`, "0"],
      [x, "1"],
      [y, "-1"],
    ];
    const indent = indentOf(step);
    const guards = clauses.flatMap(([condition, value]) =>
      style.ifLines(condition, [`return ${value}${style.semicolon}`], indent),
    );
    const line = step.getFullText().includes("\n") ? style.eol + indent : " ";
    const inner = ts.isParenthesizedExpression(step) ? step.expression : step;
    // A cast may be needed for another reason than the missing value.
    for (const mayUncast of [true, false]) {
      const code = spliced(inner, needless(inner, keys, mayUncast));
      if (!ts.isStatement(step))
        yield [replacingResult(step, chain(clauses) + code)];
      else if ("statements" in step.parent)
        yield [replacing(step, [...guards, code].join(line))];
    }
  }
}

function withoutAssertions(code: string): string {
  return code.replace(/(?<=[\w$)\]])!(?!=)/g, "");
}

/** Takes away each `?.`, `!`, cast and default that stood in for a guard. */
function needless(
  step: ts.Node,
  keys: readonly string[],
  mayUncast: boolean,
): Splice[] {
  const isKey = (node: ts.Node): boolean =>
    keys.includes(withoutAssertions(node.getText()));
  return nodesIn(step).flatMap((node): Splice | [] => {
    const { end } = node;
    if (ts.isPropertyAccessExpression(node) && isKey(node.expression))
      return node.questionDotToken ? replacing(node.questionDotToken, ".") : [];
    if (ts.isNonNullExpression(node) && nodesIn(node).some(isKey))
      return { start: end - 1, end, text: "" };
    const { left, operator, right } = binary(node, FALLBACK) ?? {};
    if (left && right?.getText() === "0" && isResult(node))
      return { start: left.end, end, text: "" };
    const isCast = mayUncast && ts.isAsExpression(node);
    const kept = isCast ? bare(node) : operator === "??" && left;
    return kept && keys.includes(kept.getText()) && !/\?\./.test(kept.getText())
      ? replacing(whole(node), kept.getText())
      : [];
  });
}

/** `a.n && b.n` takes the number 0 for a missing value. It tests for that instead, if `n` can be missing at all. */
export function zeroTests(body: ts.Node, twins: Twins, style: Style): Splice[] {
  const branches = nodesIn(body).flatMap(
    (node) => branchAt(node, twins, style) ?? [],
  );
  return branches.flatMap(({ node, test, value, rest }) => {
    const keys = truthTested(test).filter(
      (key) => twins.typeOf(key)?.kind === "number",
    );
    const [key] = keys;
    if (!key || (value !== "0" && rest !== "0")) return [];
    const isPlain = keys.length === truthTested(test).length;
    if (isPlain && !twins.typeOf(key)?.isOptional) {
      if (ts.isConditionalExpression(node))
        return replacingResult(
          node,
          (value === "0" ? node.whenFalse : node.whenTrue).getText(),
        );
      if (
        value === "0" &&
        "statements" in node.parent &&
        !(node as ts.IfStatement).elseStatement
      )
        return { start: node.pos, end: node.end, text: "" };
    }
    return keys.map((each) =>
      ts.isPrefixUnaryExpression(each.parent)
        ? replacing(each.parent, `${each.getText()} == null`)
        : replacing(each, `${each.getText()} != null`),
    );
  });
}

/** The operands of `&&`, `||` and `!` in a test. */
function truthTested(given: ts.Expression): ts.Expression[] {
  const test = bare(given);
  if (ts.isPrefixUnaryExpression(test)) return truthTested(test.operand);
  const pair = binary(test, /^(&&|\|\|)$/);
  return pair ? [pair.left, pair.right].flatMap(truthTested) : [test];
}
