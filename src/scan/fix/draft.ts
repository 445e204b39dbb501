/** A function that is being edited, parsed by itself but in the scope where it stands. */
import { ts } from "ts-morph";
import { parse, syntaxErrors } from "../source/parse.js";

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replacing(node: ts.Node, text: string): Splice {
  return { start: node.getStart(), end: node.end, text };
}

export function inserting(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** `offset` is where the text starts. The splices must not overlap. */
export function spliced(
  text: string,
  splices: readonly Splice[],
  offset = 0,
): string {
  return splices
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce(
      (all, { start, end, text }) =>
        all.slice(0, start - offset) + text + all.slice(end - offset),
      text,
    );
}

export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = text.lastIndexOf("\n", node.getStart()) + 1;
  return /^[ \t]*/.exec(text.slice(start, node.getStart()))?.[0] ?? "";
}

export type Target = ts.FunctionLikeDeclaration & {
  readonly body: ts.ConciseBody;
};

export class Draft {
  readonly original: Target;
  /** An arrow function, which has the original's `this`. */
  readonly node: ts.ArrowFunction;
  /** The name of a second parameter that the original lacks. */
  readonly added: string | undefined;

  private constructor(
    original: Target,
    node: ts.ArrowFunction,
    added?: string,
  ) {
    this.original = original;
    this.node = node;
    this.added = added;
  }

  static of(original: Target, added?: string): Draft | undefined {
    const parameters = [
      ...original.parameters.map((each) => each.getText()),
      added ?? [],
    ].flat();
    const head = `${indentOf(original)}(${parameters.join().replace(/\r?\n/g, " ")}) => `;
    return Draft.#parse(original, head + original.body.getText(), added);
  }

  static #parse(
    original: Target,
    text: string,
    added?: string,
  ): Draft | undefined {
    const source = parse(
      original.getSourceFile().fileName.replace(/(vue|svelte)$/i, "ts"),
      text,
    );
    const [statement, extra] = source.statements;
    const node =
      statement && ts.isExpressionStatement(statement) && statement.expression;
    if (
      !node ||
      !ts.isArrowFunction(node) ||
      extra ||
      syntaxErrors(source).length > 0
    )
      return undefined;
    Object.assign(source, { parent: original });
    return new Draft(original, node, added);
  }

  with(splices: readonly Splice[]): Draft | undefined {
    return Draft.#parse(
      this.original,
      spliced(this.node.getSourceFile().text, splices),
      this.added,
    );
  }

  /** What turns the original into this, in the original's file. */
  splices(): Splice[] {
    const { original, node, added } = this;
    const body = node.body.getText();
    if (body === original.body.getText()) return [];
    const [first] = original.parameters;
    if (!first || !added) return [replacing(original.body, body)];
    const both = `${first.getText()}, ${added}${first.type ? `: ${first.type.getText()}` : ""}`;
    const isBare = original.getStart() === first.getStart();
    return [
      replacing(first, isBare ? `(${both})` : both),
      replacing(original.body, body),
    ];
  }
}
