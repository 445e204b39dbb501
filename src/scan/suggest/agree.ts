/**
 * Runs a suggestion against its comparator. The judge's samples stand for any values; these are
 * real ones, with those on which two orders tend to part: unlisted, zero, empty and missing.
 */
import type { Row } from "../judge/evaluate.js";
import type { Judged } from "../judge/index.js";
import type { Model, Variable } from "../judge/model.js";
import { PRESENT } from "../judge/values.js";
import { IMPOSSIBLE, isMissing, OPERATIONS } from "../terms/operations.js";
import { isKnown, subterms } from "../terms/term.js";
import { fieldOf, idOf, tableOf } from "./fields.js";
import type { Operand, Written } from "./terms.js";

/** By the id of each field. */
type Element = ReadonlyMap<string, unknown>;

const MIXTURES = 40;
const DATES = ["1969-07-20", "2024-01-01", "2024-01-02"];

/** Whether each pair that the comparator has an answer for gets the same one, unless a note says why not. */
export function agrees(
  terms: readonly Written[],
  { model, trial }: Judged,
): boolean {
  const samples = elementsFor(terms, model).flatMap((element, i) => {
    const values = model.variables.map(
      (each) => valueOf(each, element, model) ?? gap(each, element, model, i),
    );
    const row = model.rowOf(values);
    return row ? { element, row } : [];
  });
  const signOf = (a: Row, b: Row): number => {
    const result = model.comparator.compare(a, b);
    const hasNone = result === IMPOSSIBLE || model.comparator.isIllTyped;
    return hasNone ? NaN : Math.sign(Number(result));
  };
  return samples.every((a, i) =>
    samples.slice(0, i).every((b) => {
      const [ab, ba] = [signOf(a.row, b.row), signOf(b.row, a.row)];
      if (ab !== -ba || (ab === 0 && trial.verdict === "broken")) return true;
      for (const term of terms) {
        const [x, y] = [keyOf(term, a.element), keyOf(term, b.element)];
        if (isNoted(term, x, y)) return true;
        const sign = compare(term, x, y);
        if (sign !== 0) return sign === ab;
      }
      return ab === 0;
    }),
  );
}

/** Each field takes all its values while the rest stay as they are, and then all vary. */
function elementsFor(terms: readonly Written[], model: Model): Element[] {
  const literals = subterms(model.result)
    .filter(isKnown)
    .map(({ value }) => value);
  const domains = terms.flatMap((term) =>
    term.operands.map((operand) => {
      const own = model.variables.filter((each) => {
        const path = fieldOf(each, model)?.path;
        return path?.every((step, i) => step === operand.field.path[i]);
      });
      const missing = operand.isOptional
        ? own.flatMap(({ values }) => values.special.filter(isMissing))
        : [];
      if (operand.isOptional && missing.length === 0 && operand.field.ranks)
        missing.push(undefined);
      const values = new Set([
        ...valuesFor(operand, term, literals),
        ...missing,
      ]);
      return [idOf(operand.field), [...values]] as const;
    }),
  );
  const base = new Map(domains.map(([id, [first]]) => [id, first]));
  let seed = 1;
  const pick = (values: readonly unknown[]): unknown =>
    values[((seed = (seed * 48271) % 2147483647) >> 4) % values.length];
  return [
    ...domains.flatMap(([id, values]) =>
      values.map((value) => new Map(base).set(id, value)),
    ),
    ...Array.from(
      { length: domains.length > 1 ? MIXTURES : 0 },
      () => new Map(domains.map(([id, values]) => [id, pick(values)])),
    ),
  ];
}

/** Leaves out the values that a collation's note is about. */
function valuesFor(
  { kind, values, isLength }: Operand,
  { term, draft }: Written,
  literals: unknown[],
): readonly unknown[] {
  if (values) return values;
  if (kind === "boolean") return [true, false];
  if (kind === "date" || term.collation === "instant") return DATES;
  const named = [...(draft.pin ?? []), ...literals];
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
function valueOf(variable: Variable, element: Element, model: Model): unknown {
  const field = fieldOf(variable, model);
  const value = field && element.get(idOf(field));
  return field?.ranks ? tableOf(variable.term)?.lookUp(value) : value;
}

/** For an unknown with no value of its own: what is missing, what holds a field, or an id. */
function gap(
  variable: Variable,
  element: Element,
  model: Model,
  index: number,
): unknown {
  const field = fieldOf(variable, model);
  if (field && element.has(idOf(field)))
    return field.ranks ? undefined : element.get(idOf(field));
  const below = [...element].filter(
    ([id]) => field?.name === "" || id.startsWith(`${field?.name}.`),
  );
  if (below.length === 0 || variable.roles.has("paired")) return index + 1;
  const missing = variable.values.special.filter(isMissing);
  return missing.length > 0 && below.every(([, value]) => isMissing(value))
    ? missing[0]
    : PRESENT;
}

/** The value of a schema's term. */
function keyOf({ operands, fallback }: Written, element: Element): unknown {
  const values = operands.map(({ field, blank }) => {
    const value = element.get(idOf(field));
    return value === blank ? undefined : value;
  });
  return values.find((value) => !isMissing(value)) ?? fallback;
}

function compare({ term, draft }: Written, x: unknown, y: unknown): number {
  if (x === undefined || y === undefined) {
    const order = Number(x === undefined) - Number(y === undefined);
    return term.nulls === "first" ? -order : order;
  }
  const isFolded = draft.steps.some((step) => /^(lower|upper)$/.test(step));
  const plain = (p: unknown, q: unknown): number => {
    const pair = [p, q].map((value) =>
      term.collation === "decimal"
        ? Number(value)
        : isFolded
          ? String(value).toLowerCase()
          : value,
    );
    const operation = draft.collation ? OPERATIONS.collate : OPERATIONS.order;
    return Number(operation.run(pair, draft.collation));
  };
  const place = (value: unknown): number => {
    const index =
      draft.pin?.findIndex((each) => plain(each, value) === 0) ?? -1;
    return index < 0 ? Infinity : index;
  };
  const sign = Math.sign(place(x) - place(y) || plain(x, y));
  return term.direction === "desc" ? -sign : sign;
}

/** Whether one of the term's notes is about just this pair of values. */
function isNoted(
  { draft, movesMissing }: Written,
  x: unknown,
  y: unknown,
): boolean {
  if (x === y) return false;
  if (x === undefined || y === undefined) return movesMissing;
  return (
    Boolean(draft.tiesRest) &&
    ![x, y].some((value) => draft.pin?.includes(value))
  );
}
