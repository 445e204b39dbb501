/** A comparator's unknowns, as a schema would name them. */
import type { Model, Variable } from "../judge/model.js";
import { isMissing } from "../terms/operations.js";
import type { Term } from "../terms/term.js";

export interface Field {
  readonly variable: Variable;
  readonly path: readonly string[];
  readonly name: string;
  /** Tells a field from what a method of it returns. */
  readonly id: string;
  /** The steps of the path that the comparator takes to be optional, by how many lead to each. */
  readonly optional: readonly number[];
  /** Whether what holds it is read by other names too, and so is a record. */
  readonly hasSiblings: boolean;
  /** A method that is called on it. */
  readonly method: string | undefined;
  /** The table that it is looked up in. */
  readonly table: Table | undefined;
}

export interface Table {
  readonly key: Term;
  /** The values that it lists, lowest first. */
  readonly listed: readonly unknown[];
  lookUp(key: unknown): unknown;
}

const STEP = /^(?!(this|true|false|__proto__)$)([A-Za-z_$][\w$]*|\d)$/;

/** Leaves out the unknowns that have no name in a schema. */
export function fieldsIn({ variables }: Model): Field[] {
  return variables.flatMap((variable) => {
    const { term } = variable;
    const table = tableOf(term);
    const isCall = !table && term.op === "call" && term.args.length === 1;
    const subject = table?.key ?? (isCall ? term.arg(0).arg(0) : term);
    const path = subject.path ?? lengthOfDefault(term);
    if (!path?.every((step) => STEP.test(step))) return [];
    const optional = variables
      .filter(({ values }) => values.special.some(isMissing))
      .map(({ term }) => term.path)
      .flatMap((prefix) =>
        prefix && leadsTo(prefix, path) ? prefix.length : [],
      );
    if (!subject.path) optional.push(path.length - 1);
    const hasSiblings = variables.some(({ term }) => {
      const other = term.path;
      const isBeside = `${other?.slice(0, -1)}` === `${path.slice(0, -1)}`;
      return isBeside && /^(?!length$)\D/.test(other?.at(-1) ?? "");
    });
    const [name, method] = [path.join("."), isCall ? term.lastName : undefined];
    const id = method ? `${name}.${method}()` : name;
    return { variable, path, name, id, optional, hasSiblings, method, table };
  });
}

export function leadsTo(
  prefix: readonly string[],
  path: readonly string[],
): boolean {
  return prefix.every((step, i) => step === path[i]);
}

/** `(a.tags ?? []).length`, as the path to a length. */
function lengthOfDefault(term: Term): string[] | undefined {
  const owner = term.arg(0);
  if (term.lastName !== "length" || owner.op !== "if") return undefined;
  const arms = owner.args.slice(1);
  const isEmpty = ({ op, args, value }: Term): boolean =>
    op === "array" ? args.length === 0 : value === "";
  const path = arms.some(isEmpty) && arms.map((x) => x.path).find(Boolean);
  return path ? [...path, "length"] : undefined;
}

/** `ORDER.indexOf(key)` or `RANK[key]`, where the table is in sight and has no ties. */
export function tableOf(term: Term): Table | undefined {
  const isSearch = term.op === "call" && term.lastName === "indexOf";
  const { op, args, value } = isSearch ? term.arg(0).arg(0) : term.arg(0);
  const values = args.map((each) => each.value);
  const type = isSearch && typeof values[0] === "string" ? "string" : "number";
  const isPlain =
    (isSearch
      ? op === "array" && args.length > 0
      : op === "object" && term.op === "get") &&
    term.args.length === 2 &&
    args.every((each) => each.isKnown && typeof each.value === type) &&
    new Set(values).size === values.length;
  if (!isPlain) return undefined;
  const names = isSearch ? values : (value as string[]);
  const lookUp = (key: unknown): unknown =>
    isSearch ? values.indexOf(key) : values[names.indexOf(String(key))];
  const listed = names.toSorted(
    (a, b) => Number(lookUp(a)) - Number(lookUp(b)),
  );
  return { key: term.arg(1), listed, lookUp };
}
