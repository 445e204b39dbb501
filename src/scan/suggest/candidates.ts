/** The key terms that a comparator might be made of. */
import { unknownIn } from "../judge/assumptions.js";
import type { Model } from "../judge/model.js";
import { CATEGORY } from "../judge/trial.js";
import { shapeOf } from "../judge/values.js";
import { operationOf, type Collation } from "../terms/operations.js";
import { BOTH, type Term } from "../terms/term.js";
import type { Field } from "./fields.js";

/** A key term, before the types of its fields and its direction are known. */
export interface Draft {
  readonly field: Field;
  /** The fields that it falls back on. */
  readonly others?: readonly Field[];
  readonly fallback?: unknown;
  /** A value that the comparator puts in for a missing one, where the term has `nulls`. */
  readonly standIn?: unknown;
  /** The names of those that the comparator applies, with spaces between; "truth" if it only tests the value. */
  readonly conversions: string;
  readonly collation?: Collation | undefined;
  readonly pin?: readonly unknown[];
  /** Whether the comparator ties the values that are not pinned. */
  readonly tiesRest?: boolean;
}

/** In the order in which the comparator first reads their fields. */
export function draftsOf(model: Model, fields: readonly Field[]): Draft[] {
  const uses = model.result.subterms().filter(({ sides }) => sides === BOTH);
  const ordered: Draft[] = [];
  for (const { term, isTest } of model.comparator.keys) {
    const own = uses.filter(({ args }) =>
      args.map((x) => x.mirror).includes(term),
    );
    if (isTest || own.every(({ op }) => op === "===")) continue;
    const collate = own.find(({ op }) => op === "collate");
    // The samples cannot show what a second, finer comparison of one text would add.
    if (collate && own.some(({ op }) => op === "<")) return [];
    ordered.push(...byValue(term, collate?.value as Collation, model, fields));
  }
  const sameField = ({ name }: Field): Draft[] =>
    ordered.filter(({ field }) => field.name === name);
  if (fields.some((each) => new Set(sameField(each).map(isFolded)).size > 1))
    return [];

  // A field that is compared with literals needs them pinned.
  const needsPin = ({ table, variable }: Field): boolean =>
    !table && [...variable.matches].some((x) => typeof x.value !== "boolean");
  return [...new Set(fields.map(({ name }) => name))].flatMap((name) => {
    const named = fields.filter((field) => field.name === name);
    const plain = ordered.filter(({ field }) => field.name === name);
    const own = plain.find(({ others }) => !others?.length);
    return [
      ...(named.some(needsPin) ? [] : plain),
      ...named.flatMap((each) => [
        ...byTruth(each),
        ...byPin(each, own, model),
      ]),
    ];
  });
}

export function isFolded({ conversions }: Draft): boolean {
  return /lower|upper/.test(conversions);
}

function byValue(
  key: Term,
  collation: Collation | undefined,
  { byTerm }: Model,
  fields: readonly Field[],
): Draft[] {
  const applied: unknown[] = [];
  const leavesOf = (part: Term): Term[] => {
    if (part.op === "if") return part.args.slice(1).flatMap(leavesOf);
    if (part.op !== "negate" && !operationOf(part.op)?.converts) return [part];
    applied.push(part.op === "same" ? part.value : part.op);
    return leavesOf(part.arg(0));
  };
  const leaves = [...new Set(leavesOf(key))];
  const [field, ...others] = fields.filter(
    ({ variable, table }) => !table && leaves.includes(variable.term),
  );
  const count = leaves.filter((each) => byTerm.has(each)).length;
  if (!field || others.length + 1 < count) return [];
  const standIn = leaves.find((each) => each.op === "literal")?.value;
  const draft = { field, others, conversions: applied.join(" "), collation };
  const canCoalesce =
    typeof standIn === typeof field.variable.values.ordinary[0] &&
    shapeOf(field.variable) !== "date" &&
    (typeof standIn !== "number" || Math.abs(standIn) < 2 ** 53 - 1);
  const bare = { ...draft, standIn };
  return canCoalesce ? [{ ...draft, fallback: standIn }, bare] : [bare];
}

function byTruth(field: Field): Draft[] {
  const { ordinary } = field.variable.values;
  return !field.table && ordinary.every((x) => typeof x === "boolean")
    ? [{ field, conversions: "truth", fallback: false }]
    : [];
}

const MOST_PINNED = 4;

/** A pin orders the other values as well, so it takes in the comparator's `own` order for them. */
function byPin(field: Field, own: Draft | undefined, model: Model): Draft[] {
  const { table, variable } = field;
  const plain = own ?? { field, conversions: "", tiesRest: true };
  const pinning = (pin: readonly unknown[]): Draft => ({ ...plain, pin });
  // Reversed, under `desc`, a table has the values that it leaves out first.
  if (table) return [table.listed, table.listed.toReversed()].map(pinning);
  const values = [...variable.matches]
    .filter((x) => x.isKnown)
    .map((x) => x.value);
  const isText = values.every((value) => typeof value === "string");
  if (!isText || !values.length || values.length > MOST_PINNED) return [];
  const isTestedAsItIs = model.result
    .subterms()
    .every(
      ({ op, args: [x] }) =>
        op !== "===" || !x || x.isUnknown || unknownIn(x, model) !== variable,
    );
  // A pinned id would leave the rest in order of id, which is another order altogether.
  const isCategory = own ?? CATEGORY.test(variable.term.lastName);
  return isTestedAsItIs && isCategory ? arrangements(values).map(pinning) : [];
}

function arrangements(values: readonly unknown[]): unknown[][] {
  if (values.length === 0) return [[]];
  return values.flatMap((first, i) =>
    arrangements(values.toSpliced(i, 1)).map((rest) => [first, ...rest]),
  );
}
