/** What people write first, by habit from TypeScript and query builders, and how a schema says it. */
import { z } from "zod";
import { didYouMean } from "./diagnostics.js";
import { enumHint, inFlow, typeNameFor } from "./enum-hint.js";
import type { Mapping, Node } from "./tree.js";
import { alternatives, type Shape } from "./zod-shapes.js";

export interface Guess {
  readonly message: string;
  readonly hint: string;
}

export function recogniseGuess(
  node: Node,
  shape: Shape,
  name: string | undefined,
): Guess | undefined {
  if (node.kind === "scalar") return undefined;
  const options = alternatives(shape);
  const ids = options.map((each) => z.globalRegistry.get(each)?.id);
  const properties = options.flatMap((each) =>
    each instanceof z.ZodObject ? Object.keys(each.shape) : [],
  );
  if (node.kind === "list") {
    return ids.includes("typeExpression")
      ? listAsType(node.items, name)
      : undefined;
  }
  const isForeign = node.entries.some(
    (entry) => didYouMean(entry.name.text, properties) === undefined,
  );
  if (!isForeign) return undefined;
  if (ids.includes("typeExpression")) return mappingAsType(node, name);
  const isList = ids.includes("terms");
  return isList || properties.includes("direction")
    ? mappingAsTerms(node, isList, properties)
    : undefined;
}

/** A node as it would be written on one line, or "…" where that gets long. */
function inline(node: Node): string {
  if (node.kind === "scalar") return inFlow(node.text);
  const text =
    node.kind === "list"
      ? `[${node.items.map(inline).join(", ")}]`
      : `{ ${node.entries.map(({ name, value }) => `${inline(name)}: ${inline(value)}`).join(", ")} }`;
  return text.length > 100 ? "…" : text;
}

function listAsType(
  items: readonly Node[],
  name: string | undefined,
): Guess | undefined {
  const message = "expected a type, found a list";
  const [first] = items;
  if (first?.kind === "mapping" && items.length === 1) {
    return { message, hint: recordHint(first, name, "[]") };
  }
  const texts = items.flatMap((each) =>
    each.kind === "scalar" ? each.text : [],
  );
  if (first === undefined || texts.length < items.length) return undefined;
  const all = texts.join(", ");
  const hint =
    texts.length === 1
      ? `for a list write ${JSON.stringify(`${all}[]`)}`
      : `for a tuple write ${JSON.stringify(`tuple<${all}>`)}; for one of these values, ${enumHint(texts, name)}`;
  return { message, hint };
}

function mappingAsType(
  node: Mapping,
  name: string | undefined,
): Guess | undefined {
  const under = (property: string): Node | undefined =>
    node.entries.find((entry) => entry.name.text === property)?.value;
  const values = under("enum");
  if (values?.kind === "list") {
    const texts = values.items.map((each) =>
      each.kind === "scalar" ? each.text : "…",
    );
    const message = "an enum cannot be declared in a field";
    return { message, hint: enumHint(texts, name) };
  }
  // With a type, it is more likely a field that has one property too many.
  if (under("type")) return undefined;
  const fields = under("fields");
  return {
    message: "a record cannot be declared in a field",
    hint: recordHint(fields?.kind === "mapping" ? fields : node, name, ""),
  };
}

function recordHint(
  fields: Mapping,
  name: string | undefined,
  suffix: string,
): string {
  const type = typeNameFor(name, "Inner");
  return `under "types" add ${type}: { fields: ${inline(fields)} }, and write ${inFlow(type + suffix)} here`;
}

function mappingAsTerms(
  node: Mapping,
  isList: boolean,
  properties: readonly string[],
): Guess | undefined {
  const names = node.entries.map(({ name }) => name.text);
  if (names.includes(properties.includes("by") ? "by" : "field")) {
    return undefined;
  }
  const terms = node.entries.flatMap(({ name, value }) => {
    const clauses = value.kind === "scalar" && clausesOf(value.text);
    return clauses ? inFlow(`${name.text} ${clauses}`) : [];
  });
  if (terms.length < names.length) return undefined;
  const written = terms.join(", ");
  return {
    message: "a direction follows its field, with no colon",
    hint: `write ${isList ? `[${written}]` : written} in place of this mapping`,
  };
}

function clausesOf(text: string): string | undefined {
  if (/^(?:1|ascending)$/i.test(text)) return "asc";
  if (/^(?:-1|descending)$/i.test(text)) return "desc";
  return /^(?:asc|desc|nulls|collate)\b/i.test(text) ? text : undefined;
}
