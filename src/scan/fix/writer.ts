/** Writes pieces of a comparator in its own names, and in the style of its file. */
import { ts } from "ts-morph";
import type { Reading } from "../read/index.js";
import { bare, nodesIn } from "../source/parse.js";
import { mirror } from "../terms/rewrite.js";
import { FIRST, NEITHER, pathOf, SECOND } from "../terms/term.js";
import type { Declared } from "../types/declared.js";
import { replacing, spliced, type Draft } from "./draft.js";

const OPPOSITES: Partial<Record<string, string>> = {
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
};
const NUMERIC =
  /^(\+|(Number|parseInt|parseFloat|Date\.parse|Math\.\w+)\([^()]*\)$)|\.(length|getTime\(\)|indexOf\([^()]*\))$/;

export function operatorOf(node: ts.Node): string {
  return ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
}

/** An expression as an operand of `&&`, or with `isTight` of any operator. */
export function operand(
  node: ts.Expression,
  text = node.getText(),
  isTight = false,
): string {
  const isLoose =
    ts.isConditionalExpression(node) || /^(\|\||\?\?)$/.test(operatorOf(node));
  return isLoose || (isTight && ts.isBinaryExpression(node))
    ? `(${text})`
    : text;
}

export class Writer {
  readonly eol: string;
  readonly unit: string;
  readonly semicolon: string;
  readonly #usesBraces: boolean;
  /** For each variable that holds something of one element, the one that holds the same of the other. */
  readonly #twins = new Map<string, { name: string; side: number }>();
  readonly #paths = new Map<string, string[] | undefined>();
  readonly #types: Reading["types"];

  constructor(
    { original, node, added }: Draft,
    { bindings, definition, types }: Reading,
  ) {
    const { text } = original.getSourceFile();
    this.eol = text.includes("\r\n") ? "\r\n" : "\n";
    const steps = Array.from(
      text.matchAll(/^([ \t]*)\S.*[{(]\r?\n\1([ \t]+)\S/gm),
      (match) => match[2],
    );
    this.unit = steps[0] ?? "  ";
    this.semicolon = /;\s*($|\}|\/\/)/m.test(text) ? ";" : "";
    this.#usesBraces =
      /\bif \(.*\{\r?$/m.test(text) && !/\bif \(.*\) return\b/.test(text);
    const own = bindings.filter(([name]) =>
      ts.findAncestor(name, (each) => each === original || each === node),
    );
    for (const [first, value] of own) {
      const [second] =
        own.find(
          ([, other]) => other.sides === SECOND && mirror(other) === value,
        ) ?? [];
      if (value.sides === FIRST && second) this.#pair(first.text, second.text);
    }
    if (added) this.#pair(node.parameters[0]?.name.getText() ?? "", added);
    for (const [name, value] of own) this.#paths.set(name.text, pathOf(value));
    // A function with a name may also be given other elements than these, unless it says what it takes.
    const isShared =
      !ts.isExpression(original) ||
      ts.isVariableDeclaration(original.parent) ||
      definition !== node;
    const isAnnotated =
      original.parameters[0]?.type && !original.typeParameters;
    this.#types = !isShared || isAnnotated ? types : undefined;
  }

  #pair(first: string, second: string): void {
    this.#twins
      .set(first, { name: second, side: FIRST })
      .set(second, { name: first, side: SECOND });
  }

  #variablesIn(node: ts.Node): ts.Identifier[] {
    return nodesIn(node).filter(
      (each): each is ts.Identifier =>
        ts.isIdentifier(each) &&
        this.#twins.has(each.text) &&
        (each.parent as ts.NamedDeclaration).name !== each,
    );
  }

  /** Which elements an expression is about. */
  sidesOf(node: ts.Node): number {
    return this.#variablesIn(node).reduce(
      (all, { text }) => all | (this.#twins.get(text)?.side ?? 0),
      NEITHER,
    );
  }

  /** The same code with the two elements exchanged. */
  swapped(node: ts.Node): string {
    const names = this.#variablesIn(node).map((each) =>
      replacing(each, this.#twins.get(each.text)?.name ?? ""),
    );
    return spliced(node.getText(), names, node.getStart());
  }

  areTwins(x: ts.Node, y: ts.Node): boolean {
    const plain = (text: string): string => text.replace(/\s/g, "");
    return (
      this.sidesOf(x) !== NEITHER &&
      plain(this.swapped(x)) === plain(y.getText())
    );
  }

  /** The opposite of a test, as an operand of `&&`. */
  not(given: ts.Expression, isSwapped = false): string {
    const test = bare(given);
    const text = (node: ts.Node): string =>
      isSwapped ? this.swapped(node) : node.getText();
    const opposite = OPPOSITES[operatorOf(test)];
    if (opposite && ts.isBinaryExpression(test))
      return `${text(test.left)} ${opposite} ${text(test.right)}`;
    const isNegated =
      ts.isPrefixUnaryExpression(test) &&
      test.operator === ts.SyntaxKind.ExclamationToken;
    return isNegated
      ? text(test.operand)
      : `!${operand(test, text(test), true)}`;
  }

  typeOf(node: ts.Expression): Declared | undefined {
    const [name = "", ...steps] = node.getText().split(".");
    const path = this.#paths.get(name);
    return path && this.#types?.at([...path, ...steps]);
  }

  isNumber(node: ts.Expression): boolean {
    const type = this.typeOf(node);
    if (type) return type.kind === "number" && !type.isOptional;
    return NUMERIC.test(node.getText()) && !node.getText().includes("?.");
  }

  /** `if (test) action`, on a line with this indent. */
  ifStatement(
    test: string,
    action: string,
    indent: string,
    braces = this.#usesBraces,
  ): string {
    const line = this.eol + indent;
    const body = action + this.semicolon;
    return `if (${test}) ${braces ? `{${line}${this.unit}${body}${line}}` : body}`;
  }
}
