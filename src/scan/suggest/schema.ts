/** The schema for a comparator's order, and the calls that use it. */

import {
  featureName,
  nameSuffix,
  paramNames,
  toSortedName,
  typeName,
} from "../../ir/names.js";
import { relativePath } from "../../project/paths.js";
import type { Judgement } from "../judge/index.js";
import type { Site } from "../source/sites.js";
import { isKnown } from "../terms/term.js";
import { learn } from "./learn.js";
import type { Column, Written } from "./terms.js";
import type { ElementType } from "./types.js";
import { toYaml } from "./yaml.js";

export interface Suggestion {
  /** Where the schema belongs, from the working folder. Its `from` path starts there. */
  readonly file: string;
  readonly schema: string;
  readonly calls: readonly string[];
  /** Where results would differ, and what was guessed. */
  readonly notes: readonly string[];
}

const MOST_ORDERS = 12;

/** `folder` is where schemas are kept. `name` is the type's. */
export function schemaFor(
  judgement: Judgement,
  site: Site,
  type: ElementType | undefined,
  folder: string,
): (Omit<Suggestion, "file"> & { name: string }) | undefined {
  // Each setting of what the comparator captures has an order of its own.
  const cases = judgement.cases.filter(({ result }) => !isKnown(result));
  if (!judgement.isWhole || cases.length === 0 || cases.length > MOST_ORDERS)
    return undefined;
  const lists = cases.map((each) => learn(each, type));
  if (lists.some((terms) => terms.length === 0)) return undefined;
  const list = site.list.getText();
  const all = lists.flat();
  const columns = all.flatMap((term) => term.columns);
  const name = type?.name ?? nameFor(list);
  const isBound =
    type?.file !== undefined &&
    type.name !== undefined &&
    all.every((term) => term.allowsFrom);
  if (!isBound && all.some((term) => term.needsFrom)) return undefined;

  const nested: Record<string, object> = {};
  const from =
    isBound &&
    relativePath(folder, type.file ?? "").replace(/^(?!\.\.\/)/, "./");
  const shape = from
    ? { from: `${from}#${name}` }
    : shapeOf(columns, name, nested);
  if (!shape) return undefined;

  const rows = /^[^\n]{1,40}$/.test(list) ? list : "rows";
  const isCopy = site.name.getText().includes("toSorted");
  const sortCall = (stem: string): string =>
    `${isCopy ? toSortedName(stem) : featureName(stem, "sort")}(${rows})`;
  const [first = []] = lists;
  let body: object = { key: first.map(spell), emit: ["sort"] };
  let calls = [sortCall(typeName(name))];
  if (lists.length > 1 || first.some(hasParams)) {
    const orderings: Record<string, object> = {};
    calls = lists.map((terms, i) => {
      const ordering = orderingName(terms, orderings);
      const stem = typeName(name) + nameSuffix(ordering);
      const isMade = terms.some(hasParams);
      const params = isMade && { params: { locale: "string?" } };
      orderings[ordering] = { ...params, by: terms.map(spell), ties: "keep" };
      const isGiven = terms.some(
        ({ draft }) => draft.collation?.locale === null,
      );
      const order = `${paramNames(stem).create}(${isGiven ? "{ locale }" : "{}"})`;
      const made = isCopy
        ? `${rows}.toSorted(${order}.compare)`
        : `${order}.sort(${rows})`;
      const when =
        lists.length > 1 ? ` // when ${cases[i]?.when.join(", ")}` : "";
      return (isMade ? made : sortCall(stem)) + when;
    });
    const { field, via } = first[0]?.term ?? {};
    body = { key: [via ? { field, via } : field], orderings, emit: [] };
  }

  const guessed = columns
    .filter((each) => each.isGuessed)
    .map(({ path }) => path.join(".") || "the value");
  const notes = new Set(all.flatMap((term) => term.notes));
  if (guessed.length > 0)
    notes.add(
      `Check the types, which are guesses for ${[...new Set(guessed)].join(", ")}: a sort throws on a value of another type.`,
    );
  const schema = toYaml({
    types: { [name]: { ...shape, ...body }, ...nested },
  });
  return structuredClone({ name, schema, calls, notes: [...notes] });
}

function hasParams({ term }: Written): boolean {
  return Object.values(term.collation ?? {}).includes("$locale");
}

/** The short form of a term, where it has one. */
function spell({ term }: Written): unknown {
  const { field, direction, nulls, collation, via, pin } = term;
  if (via || pin || typeof collation === "object") return term;
  return [
    field,
    direction,
    nulls && `nulls ${nulls}`,
    collation && `collate ${collation}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** `tasks` gives `Task`. */
function nameFor(list: string): string {
  const word = /^(?:\[\.\.\.)?(?:\w+\??\.)*([a-z]\w*[^s\W])s\]?$/.exec(
    list,
  )?.[1];
  const last = word?.replace(/ie$/, "y").replace(/(ch|sh|x|ss)e$/, "$1");
  return last
    ? typeName(last.replace(/^(sorted|filtered|all)(?=[A-Z])/, ""))
    : "Row";
}

function orderingName(terms: readonly Written[], taken: object): string {
  const [first] = terms;
  const field = first?.columns[0]?.path.findLast((step) => !/^\d/.test(step));
  const stem = `by${nameSuffix(field ?? "value")}${first?.term.direction ? "Desc" : ""}`;
  let name = stem;
  for (let n = 2; Object.hasOwn(taken, name); n++) name = `${stem}${n}`;
  return name;
}

/** Declares no more of the element than the terms read. Nested records go into `nested`. */
function shapeOf(
  columns: readonly Column[],
  name: string,
  nested: Record<string, object>,
): object | undefined {
  let isSound = true;
  const membersOf = (
    some: readonly Column[],
    depth: number,
    owner: string,
  ): Map<string, string> => {
    const steps = new Set(some.flatMap(({ path }) => path[depth] ?? []));
    return new Map(
      Array.from(steps, (step) => {
        const below = some.filter(({ path }) => path[depth] === step);
        const part = /^\d/.test(step) ? `Part${step}` : nameSuffix(step);
        return [step, typeOf(below, depth + 1, owner + part)];
      }),
    );
  };
  const typeOf = (
    some: readonly Column[],
    depth: number,
    own: string,
  ): string => {
    const steps = some.flatMap((column) => column.steps[depth] ?? []);
    const { kind = "other", size = 2 } = steps[0] ?? {};
    // Guesses about one field can disagree.
    isSound &&= steps.every((step) => step.kind === kind);
    const mark = steps.some((step) => step.isOptional) ? "?" : "";
    const members = membersOf(some, depth, own);
    if (kind === "record") {
      nested[own] = {
        fields: Object.fromEntries(members),
        key: [firstTerm(some, depth)],
        emit: [],
      };
      return own + mark;
    }
    if (kind !== "tuple") return (kind === "list" ? "unknown[]" : kind) + mark;
    const length = Math.max(
      size,
      ...Array.from(members.keys(), (i) => Number(i) + 1),
    );
    isSound &&= Number.isInteger(length);
    const items = Array.from(
      { length: length || 0 },
      (_, i) => members.get(`${i}`) ?? "unknown",
    );
    return `tuple<${items.join(", ")}>${mark}`;
  };
  const isRecord = columns.every(({ steps }) => steps[0]?.kind === "record");
  const shape = isRecord
    ? { fields: Object.fromEntries(membersOf(columns, 0, name)) }
    : { of: typeOf(columns, 0, name) };
  return isSound ? shape : undefined;
}

/** A nested record needs a key of its own, though no term uses it. */
function firstTerm([column]: readonly Column[], depth: number): string {
  const path = column?.path.slice(depth).join(".") ?? "";
  return column?.steps.at(-1)?.kind === "list" ? `length(${path})` : path;
}
