/** How a value of each zod shape is written. What the shape then accepts is for zod to say. */
import { z } from "zod";
import { booleanOf, numberOf, type Node } from "./tree.js";

export type Shape = z.core.$ZodType;

interface Spelling {
  readonly kind: Node["kind"];
  /** For "expected …". */
  readonly name: string;
  /** What a scalar's text means, if it can be a value of the shape. */
  readonly read?: (text: string) => unknown;
}

/** Throws for a shape whose effect would be lost, such as a default or a transform. */
export function spellingOf(shape: Shape): Spelling {
  const scalar = (name: string, read: (text: string) => unknown): Spelling => ({
    kind: "scalar",
    name,
    read,
  });
  if (shape instanceof z.ZodString)
    return scalar(z.globalRegistry.get(shape)?.title ?? "text", (text) => text);
  if (shape instanceof z.ZodNumber) return scalar("a number", numberOf);
  if (shape instanceof z.ZodBoolean) return scalar("true or false", booleanOf);
  if (shape instanceof z.ZodEnum)
    return scalar("a keyword", (text) =>
      keyword(text, shape.options.map(String)),
    );
  if (shape instanceof z.ZodLiteral) {
    const { value } = shape;
    return scalar(String(value), (text) =>
      numberOf(text) === value ? value : undefined,
    );
  }
  if (shape instanceof z.ZodArray) return { kind: "list", name: "a list" };
  if (shape instanceof z.ZodObject || shape instanceof z.ZodRecord)
    return { kind: "mapping", name: "a mapping" };
  throw new Error(`cannot read a zod ${shape._zod.def.type}`);
}

export function alternatives(shape: Shape): readonly Shape[] {
  if (shape instanceof z.ZodOptional) return alternatives(shape.unwrap());
  if (!(shape instanceof z.ZodUnion)) return [shape];
  const options = shape.options.flatMap(alternatives);
  const kinds = options.map((each) => spellingOf(each).kind);
  if (kinds.some((kind, i) => kind !== "scalar" && kinds.indexOf(kind) < i))
    throw new Error("cannot read a zod union of two lists or two mappings");
  return options;
}

/** Finds a keyword in any letter case. */
export function keyword<T extends string>(
  text: string,
  keywords: readonly T[],
): T | undefined {
  const lower = text.toLowerCase();
  return keywords.find((each) => each.toLowerCase() === lower);
}

/** A check for a shape, with what to say where it does not hold. */
export function rule<T>(
  holds: (value: T) => unknown,
  message: string,
  hint: string,
): z.core.$ZodCheck<T> {
  return z.refine(holds, { error: message, params: { hint } });
}

export function notEmpty(
  message: string,
  hint: string,
): z.core.$ZodCheck<object | string> {
  return rule((value) => Object.keys(value).length > 0, message, hint);
}
