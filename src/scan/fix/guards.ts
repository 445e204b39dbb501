/** Edits that guard a key that can be missing, and put it last. */
import { ts } from "ts-morph";
import type { Judgement } from "../judge/index.js";
import { bare, nodesIn } from "../source/parse.js";
import { isMissing } from "../terms/operations.js";
import { BOTH, FIRST, lastName } from "../terms/term.js";
import {
  indentOf,
  inserting,
  replacing,
  spliced,
  type Splice,
} from "./draft.js";
import type { Context, Edit } from "./edits.js";
import { operatorOf } from "./writer.js";

export function* guardsOf(
  { root, writer }: Context,
  { cases }: Judgement,
): Generator<Edit> {
  // A test for truth is the author's own guard, which other edits complete.
  const optional = cases
    .flatMap(({ model }) => model.variables)
    .filter(
      ({ values, roles }) =>
        values.special.some(isMissing) && !roles.has("truthy"),
    );
  // With no types, nothing says which of the two it is.
  const isTyped = optional.every(({ missing }) => missing);
  const tests = isTyped
    ? ["=== undefined", "=== null", "== null"]
    : ["== null"];
  const names = optional.map(({ term }) => lastName(term));
  const seen = new Set<string>();
  for (const node of names.length > 0 ? nodesIn(root.body) : []) {
    const isKey = ts.isPropertyAccessExpression(node)
      ? names.includes(node.name.text)
      : ts.isIdentifier(node) &&
        !root.parameters.some(({ name }) => name.getText() === node.text);
    if (!isKey || writer.sidesOf(node) !== FIRST) continue;
    const keys = [node.getText(), writer.swapped(node)].map(withoutAssertions);
    const step = ts.findAncestor(
      node,
      (each) =>
        ts.isStatement(each) ||
        each === root.body ||
        (/^(\|\||\?\?)$/.test(operatorOf(each.parent)) &&
          (each.parent as ts.BinaryExpression).right === each &&
          writer.sidesOf(each) === BOTH),
    );
    if (!step || seen.has(`${keys} ${step.pos}`)) continue;
    seen.add(`${keys} ${step.pos}`);
    for (const test of tests) yield guard(step, keys, test);
  }

  function guard(step: ts.Node, keys: readonly string[], test: string): Edit {
    const [x = "", y = ""] = keys.map((key) => `${key} ${test}`);
    const code = spliced(step.getText(), needless(step, keys), step.getStart());
    if (!ts.isStatement(step) && step !== root.body)
      return [
        replacing(
          step,
          `(${x} || ${y} ? Number(${x}) - Number(${y}) : ${code})`,
        ),
      ];
    const outer = indentOf(step);
    const indent = ts.isStatement(step) ? outer : indentOf(root) + writer.unit;
    const isInline = ts.isStatement(step) && !step.getFullText().includes("\n");
    const line = isInline ? " " : writer.eol + indent;
    const clauses = [
      [`${x} && ${y}`, 0],
      [x, 1],
      [y, -1],
    ] as const;
    const guards = clauses
      .map(
        ([condition, result]) =>
          writer.ifStatement(condition, `return ${result}`, indent) + line,
      )
      .join("");
    if (ts.isStatement(step))
      return "statements" in step.parent
        ? [inserting(step.getStart(), guards), replacing(step, code)]
        : undefined;
    const result =
      ts.isParenthesizedExpression(step) && !code.includes("//")
        ? code.slice(1, -1).trim()
        : code;
    return [
      replacing(
        step,
        `{${line}${guards}return ${result}${writer.semicolon}${writer.eol}${indentOf(root)}}`,
      ),
    ];
  }
}

function withoutAssertions(code: string): string {
  return code.replace(/(?<=[\w$)\]])!(?!=)/g, "");
}

/** Takes away each `?.`, `!` and closing `?? 0` that stood in for a guard. */
function needless(step: ts.Node, keys: readonly string[]): Splice[] {
  const isKey = (node: ts.Node): boolean =>
    keys.includes(withoutAssertions(node.getText()));
  return nodesIn(step).flatMap((node): Splice | [] => {
    if (
      ts.isPropertyAccessExpression(node) &&
      node.questionDotToken &&
      isKey(node.expression)
    )
      return replacing(node.questionDotToken, ".");
    if (ts.isNonNullExpression(node) && nodesIn(node).some(isKey))
      return { start: node.end - 1, end: node.end, text: "" };
    if (operatorOf(node) !== "??") return [];
    const { left, right } = node as ts.BinaryExpression;
    const isOuter =
      ts.isReturnStatement(node.parent) ||
      (ts.isExpression(step) && bare(step) === node);
    return isOuter && right.getText() === "0"
      ? { start: left.end, end: node.end, text: "" }
      : [];
  });
}
