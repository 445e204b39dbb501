/** Turns a result that a fix has made too long, or too deeply nested, into statements. */
import { ts } from "ts-morph";
import { bare, nodesIn } from "../source/parse.js";
import {
  indentOf,
  leadOf,
  replacing,
  type Draft,
  type Splice,
} from "./draft.js";
import type { Style } from "./style.js";
import { binary, hasComment } from "./syntax.js";
import type { Twins } from "./twins.js";

const MOST_TESTS = 2;

export function layoutOf(
  { original, node: root }: Draft,
  twins: Twins,
  style: Style,
): Splice[] {
  const { eol, unit, semicolon, width } = style;
  const taken = new Set(root.getText().match(/[\w$]+/g));
  /** The name of each new constant, by its code. */
  const names = new Map<string, string>();
  const flat = (node: ts.Node): string => {
    if (ts.isParenthesizedExpression(node)) return flat(node.expression);
    const code = node.getText().replace(/\s*\n\s*/g, " ");
    return [...names].reduce((all, pair) => all.replaceAll(...pair), code);
  };
  const constant = (name: string, node: ts.Node): string => {
    if (taken.has(name)) return constant(`${name}2`, node);
    const code = flat(node);
    names.set(code, name);
    taken.add(name);
    return `const ${name} = ${code}${semicolon}`;
  };
  const plain = (node: ts.Node): string[] => [
    `return ${flat(node)}${semicolon}`,
  ];

  const [tail = ""] =
    /.*/.exec(original.getSourceFile().text.slice(original.end)) ?? [];
  function isCrowded(node: ts.Node, lead: string): boolean {
    const tests = nodesIn(node).filter(ts.isConditionalExpression);
    const lines = (
      lead +
      node.getText() +
      (node === root.body ? tail : ";")
    ).split(eol);
    return (
      tests.length > MOST_TESTS ||
      tests.some((each) => each.getText().includes("\n")) ||
      lines.some(({ length }) => length > width)
    );
  }

  function returning(given: ts.Expression, indent: string): string[] {
    const node = bare(given);
    const { left, right } = binary(node, /^\|\|$/) ?? {};
    if (left && right)
      return [
        constant("order", left),
        ...style.ifLines(flat(left), plain(left), indent),
        ...returning(right, indent),
      ];
    const test = ts.isConditionalExpression(node) ? bare(node.condition) : node;
    // Keys that are too long to compare on one line are given names.
    const keys = binary(test, /^(-|[<>]=?)$/);
    const isLong = `${indent}return ${flat(test)};`.length > width;
    const constants = (keys && isLong ? [keys.left, keys.right] : []).map(
      (key) => constant(`${twins.variablesIn(key)[0]?.text ?? "the"}Key`, key),
    );
    if (!ts.isConditionalExpression(node))
      return [...constants, ...plain(given)];
    const { condition, whenTrue, whenFalse } = node;
    const body = isCrowded(whenTrue, `${indent}${unit}return `)
      ? returning(whenTrue, indent + unit)
      : plain(whenTrue);
    return [
      ...constants,
      ...style.ifLines(flat(condition), body, indent),
      ...returning(whenFalse, indent),
    ];
  }

  const results = ts.isBlock(root.body)
    ? nodesIn(root.body)
        .filter(ts.isReturnStatement)
        .filter((each) => leadOf(each) === indentOf(each))
        .flatMap(
          (each) => ("statements" in each.parent && each.expression) || [],
        )
    : [root.body];
  return results.flatMap((node) => {
    const code = node.getText();
    const isNew = !original.getText().includes(code);
    if (!isNew || hasComment(code) || !isCrowded(node, leadOf(node))) return [];
    names.clear();
    const outer = indentOf(node === root.body ? root : node);
    const indent = node === root.body ? outer + unit : outer;
    const lines = returning(node, indent).join(eol + indent);
    return node === root.body
      ? replacing(node, `{${eol}${indent}${lines}${eol}${outer}}`)
      : replacing(node.parent, lines);
  });
}
