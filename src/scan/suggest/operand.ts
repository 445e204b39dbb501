/** A field with its type, which is declared or else guessed from how the comparator uses it. */
import { shapeOf } from "../judge/values.js";
import type { ElementType, Known } from "../types/declared.js";
import type { Field } from "./fields.js";

export interface Operand extends Known {
  readonly field: Field;
  /** As a schema writes it. */
  readonly text: string;
  /** The stored value that it reads, and the type of each step to that; the element's comes first. */
  readonly path: readonly string[];
  readonly steps: readonly Known[];
  readonly isGuessed: boolean;
  /** The value that `nullif` turns into a missing one. */
  readonly blank?: unknown;
}

/** @param conversions See `Draft`. */
export function operandOf(
  field: Field,
  conversions: string,
  type: ElementType | undefined,
): Operand | undefined {
  const { method, optional } = field;
  const owner = type?.at(field.path.slice(0, -1));
  const isLength =
    field.id.split(".").at(-1) === "length" &&
    (owner ? owner.kind !== "record" : !field.hasSiblings);
  const path = isLength ? field.path.slice(0, -1) : field.path;
  const known = [...path, ""].map((_, i) => type?.at(path.slice(0, i)));
  const steps = known.map((declared, depth): Known => {
    const next = path[depth];
    const isOptional =
      optional.includes(depth) || (!next && conversions === "truth");
    const holder = /^\d/.test(next ?? "") ? "tuple" : "record";
    const kind = next ? holder : guess(field, conversions, isLength);
    return declared ?? { kind, isOptional: depth > 0 && isOptional };
  });
  const last = steps.at(-1) as Known;
  const isReachable = steps
    .slice(0, -1)
    .every(({ kind }) => /^(record|tuple)$/.test(kind));
  if (!isReachable || steps[0]?.isOptional) return undefined;
  const isCount = isLength
    ? /^(string|list)$/.test(last.kind)
    : last.kind === "date" && method?.startsWith("getUTC");
  const result =
    last.kind === "record" && method ? type?.at(path, method) : undefined;
  const { kind = "other", values } =
    isLength || method ? { kind: isCount ? "number" : result?.kind } : last;
  if (!/^(string|number|bigint|boolean|date)$/.test(kind) || result?.isOptional)
    return undefined;
  const name = path.join(".") || "this";
  return {
    kind,
    values,
    isOptional: steps.some((step) => step.isOptional),
    field,
    text: isLength ? `length(${name})` : name,
    path,
    steps,
    isGuessed: known.includes(undefined),
  };
}

const NUMERIC =
  /(^n|^[xy]|index|count|size|order|rank|score|price|amount|total|priority|position|weight|line|column|offset|year|age)$/i;
const FLAG =
  /^((is|has|can)[A-Z].*|open|active|done|pinned|starred|checked|selected|completed|enabled|required|featured|archived|favou?rite)$/;

function guess(
  { variable, path, method, table }: Field,
  conversions: string,
  isLength: boolean,
): Known["kind"] {
  if (method) return method.startsWith("getUTC") ? "date" : "other";
  if (isLength)
    return /[^s]s$|children/.test(path.at(-2) ?? "") ? "list" : "string";
  if (table) return typeof table.listed[0] === "string" ? "string" : "number";
  const { values, kinds, term } = variable;
  const shape =
    typeof values.ordinary[0] === "boolean" ? "boolean" : shapeOf(variable);
  if (shape === "date") return /date/.test(conversions) ? "string" : "date";
  // What is ordered with `<` alone could as well have been subtracted, were it a number.
  const isNumber =
    shape === "number" && (kinds.size > 0 || NUMERIC.test(term.lastName));
  if (isNumber && FLAG.test(path.at(-1) ?? "")) return "boolean";
  if (/parse/.test(conversions)) return "string";
  return isNumber ? "number" : shape === "boolean" ? shape : "string";
}
