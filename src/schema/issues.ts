/** Words and places for what does not fit a zod shape. */
import { z } from "zod";
import { quote, suggest } from "./diagnostics.js";
import type { Place } from "./place.js";
import type { Problems } from "./problems.js";
import { describeNode, isBlank, type Node, type Scalar } from "./tree.js";
import { alternatives, kindOf, type Shape } from "./zod-shapes.js";

type Issue = z.core.$ZodIssue;

/** Reports zod's verdict on `node`. A refinement speaks in its own message. */
export function reportIssues(
  issues: readonly Issue[],
  node: Node,
  shape: Shape,
  problems: Problems,
): void {
  // "Expected a path" says more than zod's "too small".
  const titled = node.kind === "scalar" && alternatives(shape).some(titleOf);
  const checks = issues
    .flatMap(failedChecks)
    .filter(({ code }) => !titled || code === "custom");
  for (const issue of checks) {
    const [about = issue] = issue.code === "invalid_key" ? issue.issues : [];
    problems.report(placeOf(issue, node), about.message);
  }
  if (checks.length > 0) return;
  if (node.kind === "scalar") reportWrongScalar(node, shape, problems);
  else reportMismatch(node, shape, problems);
}

/** Leaves out the issues which only say that the value is of another type. */
function failedChecks(issue: Issue): Issue[] {
  if (issue.code === "invalid_union")
    return issue.errors.flat().flatMap(failedChecks);
  const wrongType =
    issue.code === "invalid_type" || issue.code === "invalid_value";
  return wrongType && issue.path.length === 0 ? [] : [issue];
}

/** Follows the issue's path as far as it was written. */
function placeOf({ path, code }: Issue, root: Node): Place {
  let node = root;
  for (const step of path) {
    if (node.kind === "scalar") break;
    if (node.kind === "list") {
      const item = node.items[Number(step)];
      if (item === undefined) break;
      node = item;
      continue;
    }
    const wanted = String(step);
    const entry =
      node.entries.find(({ name }) => name.text === wanted) ??
      node.entries.find(
        ({ name }) => name.text.toLowerCase() === wanted.toLowerCase(),
      );
    if (entry === undefined) break;
    node = code === "invalid_key" ? entry.name : entry.value;
  }
  return node.place;
}

/** For a list, a mapping or nothing, where another of them belongs. */
export function reportMismatch(
  node: Node,
  shape: Shape,
  problems: Problems,
): void {
  const options = alternatives(shape);
  problems.report(
    node.place,
    `expected ${describeShapes(options)}, found ${describeNode(node)}`,
    mismatchHint(node, options),
  );
}

export function reportMissing(
  node: Node,
  property: string,
  shape: Shape,
  problems: Problems,
): void {
  problems.report(
    node.place,
    `missing property ${quote(property)}`,
    `add it, with ${describeShapes(alternatives(shape))} as its value`,
  );
}

function reportWrongScalar(
  { text, place }: Scalar,
  shape: Shape,
  problems: Problems,
): void {
  const options = alternatives(shape).filter(
    (each) => kindOf(each) === "scalar",
  );
  const [first] = options;
  if (first instanceof z.ZodEnum) {
    const hint = suggest(text, first.options.map(String));
    problems.report(place, `unknown keyword ${quote(text)}`, hint);
  } else {
    const expected = describeShapes(options);
    problems.report(
      place,
      `expected ${expected}, found ${quote(text)}`,
      `write ${expected}`,
    );
  }
}

function describeShapes(options: readonly Shape[]): string {
  return options.map(describeShape).join(" or ");
}

function describeShape(shape: Shape): string {
  if (kindOf(shape) !== "scalar") return `a ${kindOf(shape)}`;
  if (shape instanceof z.ZodEnum) return "a keyword";
  if (shape instanceof z.ZodBoolean) return "true or false";
  if (shape instanceof z.ZodNumber) return "a number";
  if (shape instanceof z.ZodLiteral) return [...shape.values].join(" or ");
  return titleOf(shape) ?? "text";
}

function titleOf(shape: Shape): string | undefined {
  return z.globalRegistry.get(shape)?.title;
}

function mismatchHint(node: Node, options: readonly Shape[]): string {
  const [first] = options;
  if (first instanceof z.ZodEnum)
    return `choose from: ${first.options.join(", ")}`;
  if (isBlank(node)) return "fill it in, or remove it";
  if (first instanceof z.ZodArray) {
    return node.kind === "scalar" && node.text.length < 60
      ? `write [${node.text}]`
      : 'put the items in [ ], or start each with "- "';
  }
  if (first instanceof z.ZodObject) {
    return `its properties are: ${Object.keys(first.shape).join(", ")}`;
  }
  return first instanceof z.ZodRecord
    ? 'write one "name: value" a line, with no dashes'
    : "write a single value, in quotes if it holds brackets or a colon";
}
