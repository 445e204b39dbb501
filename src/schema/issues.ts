/** Words and places for what does not fit a zod shape. */
import { z } from "zod";
import { quote, suggest, type Diagnostic } from "./diagnostics.js";
import { describeNode, isBlank, type Node } from "./tree.js";
import { alternatives, keyword, spellingOf, type Shape } from "./zod-shapes.js";

/** A check that failed, at the part of `root` that it is about. */
export function failedCheck(issue: z.core.$ZodIssue, root: Node): Diagnostic {
  const isName = issue.code === "invalid_key";
  const { place } = issue.path.map(String).reduce((node: Node, step) => {
    if (node.kind === "scalar") return node;
    if (node.kind === "list") return node.items[Number(step)] ?? node;
    const entry = node.entries.find(({ name }) => keyword(name.text, [step]));
    return (isName ? entry?.name : entry?.value) ?? node;
  }, root);
  const { message } = (isName && issue.issues[0]) || issue;
  return { place, message, ...(issue.code === "custom" && issue.params) };
}

/** For a node that cannot be read as the shape at all. */
export function mismatch(node: Node, shape: Shape): Diagnostic {
  const { place } = node;
  const [first] = alternatives(shape);
  if (first instanceof z.ZodEnum && node.kind === "scalar" && !isBlank(node)) {
    const hint = suggest(node.text, first.options.map(String));
    return { place, message: `unknown keyword ${quote(node.text)}`, hint };
  }
  const message = `expected ${describeShape(shape)}, found ${describeNode(node)}`;
  return { place, message, hint: mismatchHint(node, first ?? shape) };
}

export function describeShape(shape: Shape): string {
  const names = alternatives(shape).map((each) => spellingOf(each).name);
  return names.join(" or ");
}

function mismatchHint(node: Node, shape: Shape): string {
  if (shape instanceof z.ZodEnum)
    return `choose from: ${shape.options.join(", ")}`;
  if (isBlank(node)) return "fill it in, or remove it";
  if (shape instanceof z.ZodArray) {
    return node.kind === "scalar" && node.text.length < 60
      ? `write [${node.text}]`
      : 'put the items in [ ], or start each with "- "';
  }
  if (shape instanceof z.ZodObject)
    return `its properties are: ${Object.keys(shape.shape).join(", ")}`;
  if (shape instanceof z.ZodRecord)
    return 'write one "name: value" a line, with no dashes';
  return node.kind === "scalar"
    ? `write ${describeShape(shape)}`
    : "write a single value, in quotes if it holds brackets or a colon";
}
