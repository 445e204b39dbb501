/** The slips typical of comparators, which Stryker does not make. */
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import ts from "typescript";
import {
  BUNDLE,
  bundling,
  descendants,
  ESBUILD,
  lineAt,
  type Mutant,
  type Target,
} from "./target.js";

const { BarBarToken, AmpersandAmpersandToken } = ts.SyntaxKind;

/** The steps of `a || b || c`, or of `a && b && c`. */
function stepsOf(node: ts.Node, operator: ts.SyntaxKind): string[] {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator
    ? [...stepsOf(node.left, operator), node.right.getText()]
    : [node.getText()];
}

/** Each step dropped; and, where order matters, each two neighbours swapped. */
function chainSlips(node: ts.Node): string[] {
  if (!ts.isBinaryExpression(node)) return [];
  const { kind } = node.operatorToken;
  if (kind !== BarBarToken && kind !== AmpersandAmpersandToken) return [];
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === kind)
    return [];
  const steps = stepsOf(node, kind);
  const ordered = steps.every((step) => /\bcompare/.test(step));
  return [
    ...steps.map((_, i) => steps.toSpliced(i, 1)),
    ...(ordered ? steps.slice(1) : []).map((step, i) =>
      steps.toSpliced(i, 2, step, steps[i] ?? ""),
    ),
  ].map((changed) => changed.join(` ${node.operatorToken.getText()} `));
}

/** A flipped direction, missing values at the wrong end, or `<` and `===` in place of the type's own. */
function callSlips(node: ts.Node): string[] {
  if (!ts.isCallExpression(node)) return [];
  const callee = node.expression.getText();
  const [x, y, ...rest] = node.arguments.map((argument) => argument.getText());
  if (x === undefined || y === undefined) return [];
  const swapped = `${callee}(${[y, x, ...rest].join(", ")})`;
  const name = callee.replace(/^rt\./, "");
  if (/^missing(First|Last)$/.test(name)) return [swapped];
  if (name.startsWith("equals")) return [`(${x} === ${y})`];
  if (!name.startsWith("compare")) return [];
  return [swapped, `(${x} < ${y} ? -1 : ${x} > ${y} ? 1 : 0)`];
}

/** A field left out of the hash. */
function statementSlips(node: ts.Node): string[] {
  const mixes =
    ts.isExpressionStatement(node) && /^hash =/.test(node.getText());
  return mixes ? [";"] : [];
}

export function slipMutants(target: Target): Mutant[] {
  const { file, source } = target;
  const fails = (text: string): boolean => {
    writeFileSync(file, text);
    execFileSync(ESBUILD, bundling(target));
    return spawnSync(process.execPath, [BUNDLE]).status !== 0;
  };
  const mutants = target.statements.flatMap(descendants).flatMap((node) =>
    [chainSlips, callSlips, statementSlips]
      .flatMap((slips) => slips(node))
      .map((replacement) => ({
        file,
        line: lineAt(target, node.getStart()),
        original: node.getText(),
        replacement,
        caught: fails(
          source.text.slice(0, node.getStart()) +
            replacement +
            source.text.slice(node.end),
        ),
      })),
  );
  if (fails(source.text))
    throw new Error(`The tests of ${file} fail unmutated.`);
  return mutants;
}
