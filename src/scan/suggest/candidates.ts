/** The key terms that a comparator might be made of, each with its order on the samples. */
import { unknownIn } from "../judge/assumptions.js";
import type { Key, Row } from "../judge/evaluate.js";
import type { Model, Variable } from "../judge/model.js";
import { CATEGORY } from "../judge/trial.js";
import { isUnknown } from "../judge/uses.js";
import { shapeOf } from "../judge/values.js";
import {
  IMPOSSIBLE,
  isMissing,
  operationOf,
  OPERATIONS,
  type Collation,
} from "../terms/operations.js";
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

export interface Candidate {
  readonly draft: Draft;
  readonly compare: (a: Row, b: Row) => number;
}

interface Ascending {
  readonly draft: Draft;
  readonly valueOf: (row: Row) => unknown;
  readonly compare: (x: unknown, y: unknown) => number;
}

/** In the order in which the comparator first reads their fields. */
export function candidatesOf(model: Model): Candidate[] {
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
  const isTwofold = ({ draft }: Ascending): boolean =>
    ordered.some(
      (other) =>
        nameOf(other.draft) === nameOf(draft) &&
        !draft.pin &&
        !other.draft.pin &&
        foldOf(other.draft) !== foldOf(draft),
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
  const place = ({ draft }: Ascending): number =>
    variables.findIndex((each) => fieldOf(each, model)?.name === nameOf(draft));
  const all = [
    ...ordered.filter(
      ({ draft }) => draft.pin || !pinned.includes(nameOf(draft)),
    ),
    ...variables.flatMap((each) => [
      ...byTruth(each, model),
      ...byPin(each, ordered, model),
    ]),
  ].sort((a, b) => place(a) - place(b));
  return all.flatMap(({ draft, valueOf, compare }) =>
    [false, true].flatMap((nullsFirst) =>
      [false, true].map((isDescending): Candidate => ({
        draft: { ...draft, isDescending, nullsFirst },
        compare(a, b) {
          const [x, y] = [valueOf(a), valueOf(b)];
          if (x !== undefined && y !== undefined)
            return Math.sign(isDescending ? compare(y, x) : compare(x, y));
          const order = Number(x === undefined) - Number(y === undefined);
          return nullsFirst ? -order : order;
        },
      })),
    ),
  );
}

export function nameOf({ fields }: Draft): string {
  return fields[0]?.name ?? "";
}

function foldOf({ steps }: Draft): boolean {
  return steps.includes("lower") || steps.includes("upper");
}

function read({ values }: Row, { index }: Variable): unknown {
  const value = values[index];
  return isMissing(value) || value === IMPOSSIBLE ? undefined : value;
}

function natural(x: unknown, y: unknown): number {
  const sign = OPERATIONS.order.run([x, y], undefined);
  return sign === IMPOSSIBLE ? NaN : Number(sign);
}

function byValue({ term }: Key, model: Model): Ascending[] {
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
  if (!first || fields.length < variables.length) return [];
  if (fields[0]?.ranks)
    return variables.length > 1 ? [] : byRank(first, fields);

  const collation = subterms(model.result).find(
    ({ op, args }) => op === "collate" && args.map(mirror).includes(term),
  )?.value as Collation | undefined;
  const isFolded = steps.has("lower") || steps.has("upper");
  const isNumeral = shapeOf(first) === "numeral";
  const compare = (x: unknown, y: unknown): number => {
    const pair = [x, y].map((each) =>
      isFolded ? String(each).toLowerCase() : each,
    );
    if (collation) return Number(OPERATIONS.collate.run(pair, collation));
    return isNumeral ? Number(x) - Number(y) : natural(pair[0], pair[1]);
  };
  const standIn = [...leaves].find((each) => each.op === "literal")?.value;
  const draft = { fields, steps: [...steps], collation };
  const valueOf = (row: Row): unknown =>
    variables.map((each) => read(row, each)).find((x) => x !== undefined);
  const [sample] = first.values.ordinary;
  const canCoalesce =
    typeof standIn === typeof sample &&
    shapeOf(first) !== "date" &&
    (typeof standIn !== "number" || Math.abs(standIn) < 2 ** 53 - 1);
  const coalesced: Ascending = {
    draft: { ...draft, fallback: standIn },
    valueOf: (row) => valueOf(row) ?? standIn,
    compare,
  };
  const bare = { draft: { ...draft, standIn }, valueOf, compare };
  return canCoalesce ? [coalesced, bare] : [bare];
}

/** The variable is a value's place in a table. Those that are not in it come after, or with `desc` before. */
function byRank(variable: Variable, fields: readonly Field[]): Ascending[] {
  const ranks = fields[0]?.ranks ?? [];
  return [1, -1].map((sign) => ({
    draft: {
      fields,
      steps: [],
      pin: sign > 0 ? ranks : ranks.toReversed(),
      tiesRest: true,
    },
    valueOf(row) {
      const rank = read(row, variable) ?? -1;
      return rank === -1 ? Infinity : sign * Number(rank);
    },
    compare: natural,
  }));
}

function byTruth(variable: Variable, model: Model): Ascending[] {
  const field = fieldOf(variable, model);
  const isFlag = variable.values.ordinary.every((x) => typeof x === "boolean");
  if (!field || field.ranks || !isFlag) return [];
  return [
    {
      draft: { fields: [field], steps: ["truth"], fallback: false },
      valueOf: (row) => Number(Boolean(read(row, variable))),
      compare: natural,
    },
  ];
}

const MOST_PINNED = 4;

function byPin(
  variable: Variable,
  plain: readonly Ascending[],
  model: Model,
): Ascending[] {
  const field = fieldOf(variable, model);
  const values = [...variable.matches]
    .filter(isKnown)
    .map(({ value }) => value);
  const isText = values.every((value) => typeof value === "string");
  if (!field || !isText || !values.length || values.length > MOST_PINNED)
    return [];
  const own = plain.find(
    ({ draft }) =>
      draft.fields.length === 1 && draft.fields[0]?.name === field.name,
  );
  const isTestedAsItIs = subterms(model.result).every(
    ({ op, args: [x] }) =>
      op !== "===" || !x || isUnknown(x) || unknownIn(x, model) !== variable,
  );
  // A pinned id would leave the rest in order of id, which is another order altogether.
  if (!isTestedAsItIs || !(own || CATEGORY.test(lastName(variable.term))))
    return [];
  return arrangements(values).map((pin) => {
    const place = (x: unknown): number =>
      pin.includes(x) ? pin.indexOf(x) : pin.length;
    return {
      draft: { fields: [field], steps: [], ...own?.draft, pin, tiesRest: !own },
      valueOf: own?.valueOf ?? ((row) => read(row, variable)),
      compare: (x, y) => place(x) - place(y) || (own?.compare(x, y) ?? 0),
    };
  });
}

function arrangements(values: readonly unknown[]): unknown[][] {
  if (values.length === 0) return [[]];
  return values.flatMap((first, i) =>
    arrangements(values.toSpliced(i, 1)).map((rest) => [first, ...rest]),
  );
}
