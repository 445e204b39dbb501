/**
 * Checks a tree against a zod shape, part by part. Parsing the whole at once
 * would lose positions, and would hide everything behind the first bad part.
 */
import { z } from "zod";
import type { Place } from "./place.js";
import { didYouMean, quote, suggest } from "./diagnostics.js";
import type { Problems } from "./problems.js";
import {
  booleanOf,
  describeNode,
  isBlank,
  isNull,
  numberOf,
  type List,
  type Mapping,
  type Node,
  type Scalar,
} from "./tree.js";

/** `T`, with a place on every part. A part that was refused is left out. */
export type Located<T> = unknown extends T
  ? Node
  : T extends string | number | boolean
    ? Token<T>
    : T extends readonly (infer Item)[]
      ? Items<Located<Item>>
      : string extends keyof T
        ? Names<Located<T[keyof T]>>
        : Properties & {
            readonly [K in keyof T]: Located<Exclude<T[K], undefined>>;
          };

export interface Token<T = string> extends Scalar {
  readonly value: T;
}

interface Properties {
  readonly kind: "object";
  readonly place: Place;
  /** The properties that are absent, perhaps only because of a mistake. */
  readonly lost: readonly string[];
}

export interface Items<T> {
  readonly kind: "list";
  readonly place: Place;
  readonly items: readonly T[];
  /** Whether an item was refused, so that its absence is no further mistake. */
  readonly damaged: boolean;
}

export interface Names<T> {
  readonly kind: "names";
  readonly place: Place;
  readonly entries: readonly Named<T>[];
}

export interface Named<T> {
  readonly name: Scalar;
  readonly value: T | undefined;
}

export function conform<Shape extends z.ZodType>(
  node: Node,
  shape: Shape,
  problems: Problems,
): Located<z.infer<Shape>> | undefined {
  return read(node, shape, problems) as Located<z.infer<Shape>> | undefined;
}

/** Finds a keyword in any letter case. */
export function keyword<T extends string>(
  text: string,
  keywords: readonly T[],
): T | undefined {
  const lower = text.toLowerCase();
  return keywords.find((each) => each.toLowerCase() === lower);
}

type Shape = z.core.$ZodType;

function read(
  node: Node,
  shape: Shape,
  problems: Problems,
): object | undefined {
  if (shape instanceof z.ZodUnknown) return node;
  const options = alternatives(shape);
  const option = options.find((each) => kindOf(each) === node.kind);
  if (option && node.kind === "scalar" && !isBlank(node)) {
    return readScalar(node, option, problems);
  }
  if (option instanceof z.ZodArray && node.kind === "list") {
    return readList(node, option.element, problems);
  }
  if (option instanceof z.ZodRecord && node.kind === "mapping") {
    return readNames(node, option.valueType, problems);
  }
  if (option instanceof z.ZodObject && node.kind === "mapping") {
    return readObject(node, option.shape, problems);
  }
  problems.report(
    node.place,
    `expected ${options.map(describeShape).join(" or ")}, found ${describeNode(node)}`,
    mismatchHint(node, options),
  );
  return undefined;
}

function alternatives(shape: Shape): readonly Shape[] {
  if (shape instanceof z.ZodOptional) return alternatives(shape.unwrap());
  return shape instanceof z.ZodUnion ? shape.options : [shape];
}

function kindOf(shape: Shape): Node["kind"] {
  if (shape instanceof z.ZodArray) return "list";
  return shape instanceof z.ZodObject || shape instanceof z.ZodRecord
    ? "mapping"
    : "scalar";
}

function describeShape(shape: Shape): string {
  if (kindOf(shape) !== "scalar") return `a ${kindOf(shape)}`;
  if (shape instanceof z.ZodEnum) return "a keyword";
  if (shape instanceof z.ZodBoolean) return "true or false";
  if (shape instanceof z.ZodNumber) return "a number";
  if (shape instanceof z.ZodLiteral) return [...shape.values].join(" or ");
  return z.globalRegistry.get(shape)?.title ?? "text";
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

function readScalar(
  node: Scalar,
  shape: Shape,
  problems: Problems,
): Token<unknown> | undefined {
  const { text, place } = node;
  const keywords = shape instanceof z.ZodEnum ? shape.options.map(String) : [];
  let value: unknown = keyword(text, keywords) ?? text;
  if (shape instanceof z.ZodBoolean) value = booleanOf(text);
  if (shape instanceof z.ZodLiteral) value = numberOf(text);
  if (z.safeParse(shape, value).success) return { ...node, value };
  if (keywords.length > 0) {
    problems.report(
      place,
      `unknown keyword ${quote(text)}`,
      suggest(text, keywords),
    );
  } else {
    const expected = describeShape(shape);
    problems.report(
      place,
      `expected ${expected}, found ${quote(text)}`,
      `write ${expected}`,
    );
  }
  return undefined;
}

function readList(node: List, shape: Shape, problems: Problems): Items<object> {
  const items = node.items
    .map((item) => read(item, shape, problems))
    .filter((item) => item !== undefined);
  return { ...node, items, damaged: items.length < node.items.length };
}

function readNames(
  node: Mapping,
  shape: Shape,
  problems: Problems,
): Names<object> {
  const entries = node.entries.map(({ name, value }) => ({
    name,
    value: read(value, shape, problems),
  }));
  return { kind: "names", place: node.place, entries };
}

function readObject(
  node: Mapping,
  shapes: z.ZodRawShape,
  problems: Problems,
): Properties | undefined {
  const given = matchProperties(node, Object.keys(shapes), problems);
  // Any absent property may be what an unmatched one was meant for.
  const unsure = given.size < node.entries.length;
  const properties: Record<string, object> = {};
  const lost: string[] = [];
  let complete = true;
  for (const [property, shape] of Object.entries(shapes)) {
    const value = given.get(property);
    const optional = shape instanceof z.ZodOptional;
    if (optional && value && isLeftOut(value, shape)) continue;
    const result = value && read(value, shape, problems);
    if (result) properties[property] = result;
    else if (value !== undefined || unsure) lost.push(property);
    else if (!optional) {
      problems.report(
        node.place,
        `missing property ${quote(property)}`,
        `add it, with ${alternatives(shape).map(describeShape).join(" or ")} as its value`,
      );
    }
    complete &&= optional || result !== undefined;
  }
  return complete
    ? { ...properties, kind: "object", place: node.place, lost }
    : undefined;
}

/** A misspelt property is reported, then read as meant, to check its value too. */
function matchProperties(
  node: Mapping,
  known: readonly string[],
  problems: Problems,
): Map<string, Node> {
  const given = new Map<string, Node>();
  const misspelt = new Map<string, Node>();
  for (const { name, value } of node.entries) {
    const { text, place } = name;
    const property = keyword(text, known);
    if (property === undefined) {
      const meant = didYouMean(text, known);
      if (meant !== undefined) misspelt.set(meant, value);
      const hint =
        meant === undefined && isBlank(value) && text.includes(" ")
          ? "inside { }, put quotes around text that holds a comma"
          : suggest(text, known);
      problems.report(place, `unknown property ${quote(text)}`, hint);
    } else if (given.has(property)) {
      problems.report(
        place,
        `duplicate key ${quote(text)}`,
        `remove one of the two: ${quote(property)} is the same in any letter case`,
      );
    } else given.set(property, value);
  }
  return new Map([...misspelt, ...given]);
}

/** `null` leaves a property out, except where it could be the text "null". */
function isLeftOut(node: Node, shape: Shape): boolean {
  const takesText = alternatives(shape).some(
    (each) => each instanceof z.ZodString,
  );
  return takesText ? isBlank(node) : isNull(node);
}
