/**
 * Real values to run a comparator on. The judge's samples stand for any values; these include
 * those on which two orders tend to part: unlisted, zero, empty and missing.
 */
import type { Row } from "../judge/evaluate.js";
import type { Model, Variable } from "../judge/model.js";
import { picker } from "../judge/samples.js";
import { PRESENT } from "../judge/values.js";
import { isMissing } from "../terms/operations.js";
import { isKnown, subterms } from "../terms/term.js";
import { fieldOf, idOf } from "./fields.js";
import type { Operand, Written } from "./terms.js";

/** By the id of each field. */
export type Element = ReadonlyMap<string, unknown>;

const MIXTURES = 40;
const DATES = ["1969-07-20", "2024-01-01", "2024-01-02"];

/** Each field takes all its values while the rest stay as they are, and then all vary. */
export function samplesFor(
  terms: readonly Written[],
  model: Model,
): { element: Element; row: Row }[] {
  const named = [
    ...subterms(model.result)
      .filter(isKnown)
      .map(({ value }) => value),
    ...terms.flatMap(({ draft }) => draft.pin ?? []),
  ];
  const domains = new Map<string, unknown[]>();
  for (const term of terms) {
    for (const operand of term.operands) {
      const { field, isOptional } = operand;
      const missing = model.variables
        .filter((each) =>
          fieldOf(each, model)?.path.every((step, i) => step === field.path[i]),
        )
        .flatMap(({ values }) => values.special.filter(isMissing))
        .concat(field.ranks ? [undefined] : []);
      const values = [
        ...valuesFor(operand, term, named),
        ...(isOptional ? missing : []),
      ];
      if (!domains.has(idOf(field)))
        domains.set(idOf(field), [...new Set(values)]);
    }
  }
  const all = [...domains];
  const base = new Map(all.map(([id, [first]]) => [id, first]));
  const pick = picker();
  return [
    ...all.flatMap(([id, values]) =>
      values.map((value) => new Map(base).set(id, value)),
    ),
    ...Array.from(
      { length: all.length > 1 ? MIXTURES : 0 },
      () => new Map(all.map(([id, values]) => [id, pick(values)])),
    ),
  ].flatMap((element, i) => {
    const row = model.rowOf(
      model.variables.map((each) => valueOf(each, element, model, i)),
    );
    return row ? { element, row } : [];
  });
}

/** Leaves out the values that a collation's note is about. */
function valuesFor(
  { kind, values, isLength }: Operand,
  { term, draft }: Written,
  named: unknown[],
): readonly unknown[] {
  if (values) return values;
  if (kind === "boolean") return [true, false];
  if (kind === "date" || term.collation === "instant") return DATES;
  if (kind === "string" && term.collation !== "decimal")
    return [
      "a",
      "B",
      "b",
      "x9",
      "x10",
      "",
      ...named.filter((x) => typeof x === "string"),
    ];
  const near = named.flatMap((x) =>
    typeof x === "number" && Math.abs(x) < 2 ** 52 ? [x - 1, x, x + 1] : [],
  );
  const isWhole =
    isLength || kind === "bigint" || draft.steps.includes("parseInt");
  const numbers = [1, 2, 10, 0, -1, 1.5, ...near].filter(
    (n) => !(isWhole && n % 1 !== 0) && !(isLength && n < 0),
  );
  return kind === "string" ? numbers.map(String) : numbers;
}

/** What one of the comparator's unknowns comes to for an element. */
function valueOf(
  variable: Variable,
  element: Element,
  model: Model,
  index: number,
): unknown {
  const field = fieldOf(variable, model);
  const value = field && element.get(idOf(field));
  if (field && element.has(idOf(field)))
    return field.lookUp ? field.lookUp(value) : value;
  // It is an id, or it holds other fields.
  const below = [...element].filter(
    ([id]) => field?.name === "" || id.startsWith(`${field?.name}.`),
  );
  if (below.length === 0 || variable.roles.has("paired")) return index + 1;
  const missing = variable.values.special.filter(isMissing);
  return missing.length > 0 && below.every(([, each]) => isMissing(each))
    ? missing[0]
    : PRESENT;
}
