/**
 * Real values to run a comparator on. The judge's samples stand for any values; these include
 * those on which two orders tend to part: unlisted, zero, empty and missing.
 */
import type { Row } from "../judge/evaluate.js";
import type { Model, Variable } from "../judge/model.js";
import { picker } from "../judge/samples.js";
import { PRESENT } from "../judge/values.js";
import { isMissing } from "../terms/operations.js";
import { leadsTo, type Field } from "./fields.js";
import type { Operand } from "./operand.js";
import type { Written } from "./terms.js";

/** By the id of each field. */
export type Element = ReadonlyMap<string, unknown>;

const MIXTURES = 40;
const DATES = ["1969-07-20", "2024-01-01", "2024-01-02"];
const TEXTS = ["a", "B", "b", "x9", "x10", ""];

/** Each field takes all its values while the rest stay as they are, and then all vary. */
export function samplesFor(
  terms: readonly Written[],
  model: Model,
  fields: readonly Field[],
): { element: Element; row: Row }[] {
  const named = model.result
    .subterms()
    .filter((x) => x.isKnown)
    .map(({ value }) => value)
    .concat(terms.flatMap(({ draft }) => draft.pin ?? []));
  const domains = new Map<string, unknown[]>();
  for (const term of terms) {
    for (const operand of term.operands) {
      const { id, path, table } = operand.field;
      const missing = fields
        .filter((each) => leadsTo(each.path, path))
        .flatMap(({ variable }) => variable.values.special.filter(isMissing))
        .concat(table ? [undefined] : []);
      const values = valuesFor(operand, term, named).concat(
        operand.isOptional ? missing : [],
      );
      if (!domains.has(id)) domains.set(id, [...new Set(values)]);
    }
  }
  const [all, pick] = [[...domains], picker()];
  const base = new Map(all.map(([id, [first]]) => [id, first]));
  const mixture = (): Element => new Map(all.map(([id, xs]) => [id, pick(xs)]));
  return [
    ...all.flatMap(([id, xs]) => xs.map((x) => new Map(base).set(id, x))),
    ...Array.from({ length: all.length > 1 ? MIXTURES : 0 }, mixture),
  ].flatMap((element, i) => {
    const values = model.variables.map((x) => valueOf(x, fields, element, i));
    const row = model.rowOf(values);
    return row ? { element, row } : [];
  });
}

/** Leaves out the values that a collation's note is about. */
function valuesFor(
  { kind, values, text }: Operand,
  { term, draft }: Written,
  named: unknown[],
): readonly unknown[] {
  if (values) return values;
  if (kind === "boolean") return [true, false];
  if (kind === "date" || term.collation === "instant") return DATES;
  if (kind === "string" && term.collation !== "decimal")
    return [...TEXTS, ...named.filter((x) => typeof x === "string")];
  const near = named.flatMap((x) =>
    typeof x === "number" && Math.abs(x) < 2 ** 52 ? [x - 1, x, x + 1] : [],
  );
  const isLength = text.startsWith("length(");
  const isWhole =
    isLength || kind === "bigint" || /parseInt/.test(draft.conversions);
  const numbers = [1, 2, 10, 0, -1, 1.5, ...near].filter(
    (n) => !(isWhole && n % 1 !== 0) && !(isLength && n < 0),
  );
  return kind === "string" ? numbers.map(String) : numbers;
}

/** What one of the comparator's unknowns comes to for an element. */
function valueOf(
  variable: Variable,
  fields: readonly Field[],
  element: Element,
  index: number,
): unknown {
  const { id, name, table } = fields.find((x) => x.variable === variable) ?? {};
  if (id !== undefined && element.has(id))
    return table ? table.lookUp(element.get(id)) : element.get(id);
  // It is an id, or it holds other fields.
  const below = [...element].filter(
    ([x]) => name === "" || x.startsWith(`${name}.`),
  );
  if (below.length === 0 || variable.roles.has("paired")) return index + 1;
  const missing = variable.values.special.filter(isMissing);
  return missing.length > 0 && below.every(([, each]) => isMissing(each))
    ? missing[0]
    : PRESENT;
}
