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

/** The text of a node or of a file, with these splices. They must not overlap. */
export function spliced(
  whole: ts.Node | string,
  splices: readonly Splice[],
): string {
  const [before, offset] =
    typeof whole === "string"
      ? [whole, 0]
      : [whole.getText(), whole.getStart()];
  return splices
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce(
      (all, { start, end, text }) =>
        all.slice(0, start - offset) + text + all.slice(end - offset),
      before,
    );
}

/** What comes before a node on its line. */
export function leadOf(node: ts.Node): string {
  const [{ text }, start] = [node.getSourceFile(), node.getStart()];
  return text.slice(text.lastIndexOf("\n", start) + 1, start);
}

export function indentOf(node: ts.Node): string {
  return leadOf(node).replace(/\S.*/, "");
}

export type Target = ts.FunctionLikeDeclaration & {
  readonly body: ts.ConciseBody;
};

export interface Draft {
  readonly original: Target;
  /** An arrow function, which has the original's `this`. Its body starts in the original's column. */
  readonly node: ts.ArrowFunction;
  /** The name of a second parameter that the original lacks. */
  readonly added: string | undefined;
}

/** Undefined if the body does not parse. */
export function withBody(
  { original, added }: Omit<Draft, "node">,
  body: string,
): Draft | undefined {
  const parameters = original.parameters.map((each) => each.getText());
  const list = parameters.concat(added ?? []).join();
  const head = `${indentOf(original)}(${list.replace(/\s+/g, " ")})=>`;
  const source = parse(
    original.getSourceFile().fileName.replace(/(vue|svelte)$/i, "ts"),
    head.padEnd(leadOf(original.body).length) + body,
  );
  const node = (source.statements[0] as ts.ExpressionStatement).expression;
  const isWhole = node.end === source.end && syntaxErrors(source).length === 0;
  Object.assign(source, { parent: original });
  return isWhole && ts.isArrowFunction(node)
    ? { original, node, added }
    : undefined;
}

/** What turns the original into the draft, in the original's file. */
export function splicesOf({ original, node, added }: Draft): Splice[] {
  const [{ body, parameters }, text] = [original, node.body.getText()];
  if (text === body.getText()) return [];
  // A new block opens on the line of its arrow, and closes on that of the call's parenthesis.
  const isHung =
    ts.isBlock(node.body) && /^\s*\n\s*[^\s{/]/.test(body.getFullText());
  const after = body.getSourceFile().text.slice(body.end);
  const [gap = ""] =
    (leadOf(original).includes("(") && /^,?\s*(?=\))/.exec(after)) || [];
  const own = isHung
    ? { start: body.pos, end: body.end + gap.length, text: ` ${text}` }
    : replacing(body, text);
  const [first] = parameters;
  if (!first || !added) return [own];
  const both = `${first.getText()}, ${added}${first.type ? `: ${first.type.getText()}` : ""}`;
  const isBare = original.getStart() === first.getStart();
  return [replacing(first, isBare ? `(${both})` : both), own];
}
