/** Which kind of node a zod shape is written as. What it then accepts is for zod to say. */
import { z } from "zod";
import type { Node } from "./tree.js";

export type Shape = z.core.$ZodType;

const WRITTEN_AS: Partial<Record<z.core.$ZodTypeDef["type"], Node["kind"]>> = {
  array: "list",
  object: "mapping",
  record: "mapping",
  string: "scalar",
  number: "scalar",
  boolean: "scalar",
  enum: "scalar",
  literal: "scalar",
};

/** Throws for a shape whose effect would be lost, such as a default or a transform. */
export function kindOf(shape: Shape): Node["kind"] {
  const { type } = shape._zod.def;
  const kind = WRITTEN_AS[type];
  if (kind === undefined) throw new Error(`cannot read a zod ${type}`);
  return kind;
}

export function alternatives(shape: Shape): readonly Shape[] {
  if (shape instanceof z.ZodOptional) return alternatives(shape.unwrap());
  if (!(shape instanceof z.ZodUnion)) return [shape];
  const options = shape.options.flatMap(alternatives);
  const nested = options.map(kindOf).filter((kind) => kind !== "scalar");
  if (new Set(nested).size < nested.length) {
    throw new Error("cannot read a zod union of two lists or two mappings");
  }
  return options;
}
