/** An unknown as a schema would name it. */
import type { Model, Variable } from "../judge/model.js";
import { shapeOf } from "../judge/values.js";
import { isMissing } from "../terms/operations.js";
import { arg, isKnown, lastName, pathOf, type Term } from "../terms/term.js";

export interface Field {
  readonly name: string;
  readonly path: readonly string[];
  /** The steps of the path that the comparator takes to be optional, by how many lead to each. */
  readonly optional: readonly number[];
  /** The type that the code suggests. */
  readonly guess: "string" | "number" | "boolean" | "date";
  /** Whether it is tested for truth, so that 0 or "" counts as missing. */
  readonly isTested: boolean;
  /** Whether what holds it is read by other names too, and so is a record. */
  readonly hasSiblings: boolean;
  /** Whether it is used as a number. */
  readonly isNumeric: boolean;
  /** A method that is called on it. */
  readonly method?: string;
  /** Its values in the order of the table that it is looked up in. */
  readonly ranks?: readonly unknown[];
  readonly lookUp?: (value: unknown) => unknown;
}

const STEP = /^(?!(this|true|false|__proto__)$)([A-Za-z_$][\w$]*|\d)$/;

export function fieldOf(variable: Variable, model: Model): Field | undefined {
  const { term, roles, values, kinds } = variable;
  const table = tableOf(term);
  const isMethod = term.op === "call" && term.args.length === 1;
  const subject = table?.key ?? (isMethod ? arg(arg(term, 0), 0) : term);
  const path = pathOf(subject) ?? lengthOfDefault(term);
  if (!path?.every((step) => STEP.test(step))) return undefined;
  const optional = model.variables.flatMap((each) => {
    const prefix = pathOf(each.term);
    const isStep = prefix?.every((step, i) => step === path[i]);
    return prefix && isStep && each.values.special.some(isMissing)
      ? prefix.length
      : [];
  });
  if (!pathOf(subject)) optional.push(path.length - 1);
  const shape =
    typeof values.ordinary[0] === "boolean" ? "boolean" : shapeOf(variable);
  const isText =
    shape === "text" ||
    shape === "numeral" ||
    // What is ordered with `<` alone could as well have been subtracted, were it a number.
    (kinds.size === 0 && shape === "number" && !NUMERIC.test(lastName(term)));
  const field: Field = {
    name: path.join("."),
    path,
    optional,
    guess: isText ? "string" : (shape as Field["guess"]),
    hasSiblings: model.variables.some((each) => {
      const other = pathOf(each.term);
      const isBeside = `${other?.slice(0, -1)}` === `${path.slice(0, -1)}`;
      return isBeside && /^(?!length$)\D/.test(other?.at(-1) ?? "");
    }),
    isNumeric: !table && kinds.has("number"),
    isTested: !table && (roles.has("truthy") || roles.has("empty")),
  };
  if (!table) return isMethod ? { ...field, method: lastName(term) } : field;
  const guess = typeof table.ranks[0] === "string" ? "string" : "number";
  return { ...field, guess, ranks: table.ranks, lookUp: table.lookUp };
}

/** Tells a field from what a method of it returns. */
export function idOf({ name, method }: Field): string {
  return method ? `${name}.${method}()` : name;
}

const NUMERIC =
  /(^n|^[xy]|index|count|size|order|rank|score|price|amount|total|priority|position|weight|line|column|offset|year|age)$/i;

/** `(a.tags ?? []).length`, as the path to a length. */
function lengthOfDefault(term: Term): string[] | undefined {
  const owner = arg(term, 0);
  if (lastName(term) !== "length" || owner.op !== "if") return undefined;
  const arms = owner.args.slice(1);
  const isEmpty = ({ op, args, value }: Term): boolean =>
    op === "array" ? args.length === 0 : value === "";
  const path = arms.some(isEmpty) && arms.map(pathOf).find(Boolean);
  return path ? [...path, "length"] : undefined;
}

/** `ORDER.indexOf(key)` or `RANK[key]`, where the table is in sight and has no ties. */
export function tableOf(
  term: Term,
):
  | { key: Term; ranks: unknown[]; lookUp: (key: unknown) => unknown }
  | undefined {
  const isSearch = term.op === "call" && lastName(term) === "indexOf";
  const table = isSearch ? arg(arg(term, 0), 0) : arg(term, 0);
  if (table.op !== (isSearch ? "array" : "object")) return undefined;
  const values = table.args.map(({ value }) => value);
  const type = isSearch ? typeof values[0] : "number";
  const isPlain =
    (isSearch || term.op === "get") &&
    term.args.length === 2 &&
    /^(string|number)$/.test(type) &&
    table.args.every((each) => isKnown(each) && typeof each.value === type) &&
    new Set(values).size === values.length;
  if (!isPlain) return undefined;
  const rankOf = (name: string): number =>
    Number(values[(table.value as string[]).indexOf(name)]);
  const ranks = isSearch
    ? values
    : (table.value as string[]).toSorted((a, b) => rankOf(a) - rankOf(b));
  const lookUp = (key: unknown): unknown =>
    isSearch
      ? values.indexOf(key)
      : values[(table.value as string[]).indexOf(String(key))];
  return { key: arg(term, 1), ranks, lookUp };
}
