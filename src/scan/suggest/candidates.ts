/** The key terms that a comparator might be made of. */
import { unknownIn } from "../judge/assumptions.js";
import type { Key } from "../judge/evaluate.js";
import type { Model, Variable } from "../judge/model.js";
import { CATEGORY } from "../judge/trial.js";
import { isUnknown } from "../judge/uses.js";
import { shapeOf } from "../judge/values.js";
import { operationOf, type Collation } from "../terms/operations.js";
import { mirror } from "../terms/rewrite.js";
import {
  arg,
  BOTH,
  isKnown,
  lastName,
  subterms,
  type Term,
} from "../terms/term.js";
import { fieldOf, type Field } from "./fields.js";

/** A key term, before the types of its fields are known. */
export interface Draft {
  /** The first that is not missing counts. */
  readonly fields: readonly Field[];
  readonly fallback?: unknown;
  /** A value that the comparator puts in for a missing one, where the term has `nulls`. */
  readonly standIn?: unknown;
  /** The conversions that the comparator applies; "truth" if it only tests the value. */
  readonly steps: readonly string[];
  readonly collation?: Collation | undefined;
  readonly pin?: readonly unknown[];
  /** Whether the comparator ties the values that are not pinned. */
  readonly tiesRest?: boolean;
  readonly isDescending?: boolean;
  readonly nullsFirst?: boolean;
}

/** In the order in which the comparator first reads their fields. */
export function candidatesOf(model: Model): Draft[] {
  const { result, variables, comparator } = model;
  const uses = subterms(result, ({ sides }) => sides === BOTH);
  const opsOn = ({ term }: Key): Set<string> =>
    new Set(
      uses.flatMap(({ op, args, sides }) =>
        sides === BOTH && args.map(mirror).includes(term) ? op : [],
      ),
    );
  const keys = comparator.keys.filter(({ isTest }) => !isTest);
  // The samples cannot show what a second, finer comparison of one text would add.
  if (keys.map(opsOn).some((ops) => ops.has("collate") && ops.has("<")))
    return [];
  const isOnlyMatched = (key: Key): boolean =>
    [...opsOn(key)].every((op) => op === "===");
  const ordered = keys.flatMap((key) =>
    isOnlyMatched(key) ? [] : byValue(key, model),
  );
  const isTwofold = (draft: Draft): boolean =>
    ordered.some(
      (other) =>
        nameOf(other) === nameOf(draft) && foldOf(other) !== foldOf(draft),
    );
  if (ordered.some(isTwofold)) return [];

  // A field that is compared with literals needs them pinned.
  const pinned = variables.flatMap((each) => {
    const field = fieldOf(each, model);
    const isMatched = [...each.matches].some(
      (x) => typeof x.value !== "boolean",
    );
    return field && !field.ranks && isMatched ? field.name : [];
  });
  const place = (draft: Draft): number =>
    variables.findIndex((each) => fieldOf(each, model)?.name === nameOf(draft));
  const all = [
    ...ordered.filter((draft) => !pinned.includes(nameOf(draft))),
    ...variables.flatMap((each) => [
      ...byTruth(each, model),
      ...byPin(each, ordered, model),
    ]),
  ].sort((a, b) => place(a) - place(b));
  return all.flatMap((draft) =>
    [false, true].flatMap((nullsFirst) =>
      [false, true].map((isDescending) => ({
        ...draft,
        isDescending,
        nullsFirst,
      })),
    ),
  );
}

export function nameOf({ fields }: Draft): string {
  return fields[0]?.name ?? "";
}

export function foldOf({ steps }: Draft): boolean {
  return steps.includes("lower") || steps.includes("upper");
}

function byValue({ term }: Key, model: Model): Draft[] {
  const steps = new Set<string>();
  const leaves = new Set<Term>();
  const visit = (part: Term): void => {
    if (part.op === "if") part.args.slice(1).forEach(visit);
    else if (operationOf(part.op)?.converts) {
      steps.add(part.op === "same" ? String(part.value) : part.op);
      visit(arg(part, 0));
    } else if (part.op === "negate") visit(arg(part, 0));
    else leaves.add(part);
  };
  visit(term);
  const variables = model.variables.filter(({ term }) => leaves.has(term));
  const fields = variables.flatMap((each) => fieldOf(each, model) ?? []);
  const [first] = variables;
  if (
    !first ||
    fields.length < variables.length ||
    fields.some(({ ranks }) => ranks)
  )
    return [];
  const collation = subterms(model.result).find(
    ({ op, args }) => op === "collate" && args.map(mirror).includes(term),
  )?.value as Collation | undefined;
  const standIn = [...leaves].find((each) => each.op === "literal")?.value;
  const draft = { fields, steps: [...steps], collation };
  const [sample] = first.values.ordinary;
  const canCoalesce =
    typeof standIn === typeof sample &&
    shapeOf(first) !== "date" &&
    (typeof standIn !== "number" || Math.abs(standIn) < 2 ** 53 - 1);
  const bare = { ...draft, standIn };
  return canCoalesce ? [{ ...draft, fallback: standIn }, bare] : [bare];
}

function byTruth(variable: Variable, model: Model): Draft[] {
  const field = fieldOf(variable, model);
  const isFlag = variable.values.ordinary.every((x) => typeof x === "boolean");
  return field && !field.ranks && isFlag
    ? [{ fields: [field], steps: ["truth"], fallback: false }]
    : [];
}

const MOST_PINNED = 4;

/** A pin orders the other values as well, so it takes in the comparator's own order for them. */
function byPin(
  variable: Variable,
  plain: readonly Draft[],
  model: Model,
): Draft[] {
  const field = fieldOf(variable, model);
  if (!field) return [];
  const own = plain.find(
    (draft) => draft.fields.length === 1 && nameOf(draft) === field.name,
  );
  const pinning = (pin: readonly unknown[]): Draft => ({
    fields: [field],
    steps: [],
    ...own,
    pin,
    tiesRest: !own,
  });
  // Reversed, under `desc`, a table has the values that it leaves out first.
  if (field.ranks) return [field.ranks, field.ranks.toReversed()].map(pinning);
  const values = [...variable.matches]
    .filter(isKnown)
    .map(({ value }) => value);
  const isText = values.every((value) => typeof value === "string");
  if (!isText || !values.length || values.length > MOST_PINNED) return [];
  const isTestedAsItIs = subterms(model.result).every(
    ({ op, args: [x] }) =>
      op !== "===" || !x || isUnknown(x) || unknownIn(x, model) !== variable,
  );
  // A pinned id would leave the rest in order of id, which is another order altogether.
  if (!isTestedAsItIs || !(own || CATEGORY.test(lastName(variable.term))))
    return [];
  return arrangements(values).map(pinning);
}

function arrangements(values: readonly unknown[]): unknown[][] {
  if (values.length === 0) return [[]];
  return values.flatMap((first, i) =>
    arrangements(values.toSpliced(i, 1)).map((rest) => [first, ...rest]),
  );
}
