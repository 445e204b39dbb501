/** What a schema must say to replace a comparator. It is plain data, which outlives the file's tree. */
import { nameSuffix, typeName } from "../../ir/names.js";
import type { Judgement } from "../judge/index.js";
import type { Site } from "../source/sites.js";
import { isKnown } from "../terms/term.js";
import type { ElementType } from "../types/declared.js";
import { homeOf, typeNameOf, type Home } from "./home.js";
import { learn } from "./learn.js";
import type { Column, Written } from "./terms.js";

export interface Proposal {
  readonly name: string;
  readonly home: Home | undefined;
  /** `fields` or `of`, and the records that they name, where `from` will not do. */
  readonly shape: object | undefined;
  readonly nested: object;
  /** The key to use where the orders are named. */
  readonly identity: unknown;
  readonly orders: readonly Ordering[];
  /** The list, where a sort function can take it as it is written. */
  readonly list: string | undefined;
  readonly isCopy: boolean;
  /** The code before and after the comparator. */
  readonly around: readonly [string, string];
  readonly notes: readonly string[];
}

export interface Ordering {
  readonly label: string;
  readonly by: readonly unknown[];
  readonly params: object | undefined;
  /** Whether the comparator is given a locale at run time. */
  readonly hasLocale: boolean;
  readonly when: string;
}

const MOST_ORDERS = 12;

export function proposalFor(
  judgement: Judgement,
  site: Site,
  type: ElementType | undefined,
): Proposal | undefined {
  // Each setting of what the comparator captures has an order of its own.
  const cases = judgement.cases.filter(({ result }) => !isKnown(result));
  const isJudged = judgement.verdict !== "unknown" && judgement.isWhole;
  if (!isJudged || cases.length === 0 || cases.length > MOST_ORDERS)
    return undefined;
  const lists = cases.map((each) => learn(each, type));
  const all = lists.flat();
  if (lists.some((terms) => terms.length === 0)) return undefined;
  const columns = all.flatMap((term) => term.columns);
  const list = site.list?.getText() ?? "";
  const name = (type && typeNameOf(type)) ?? nameFor(list);
  const home = type && homeOf(type);
  const isBound = home && all.every((term) => term.allowsFrom);
  const nested: Record<string, object> = {};
  const shape = isBound ? undefined : shapeOf(columns, name, nested);
  if (!isBound && (!shape || all.some((term) => term.needsFrom)))
    return undefined;

  const guessed = columns
    .filter((each) => each.isGuessed)
    .map(({ path }) => path.join(".") || "the value");
  const notes = new Set(all.flatMap((term) => term.notes));
  if (guessed.length > 0)
    notes.add(
      `Check the types, which are guesses for ${[...new Set(guessed)].join(", ")}: a sort throws on a value of another type.`,
    );
  const { field, via } = all[0]?.term ?? {};
  const hasId =
    isBound && /^(string|number|bigint)$/.test(type.at(["id"])?.kind ?? "");
  const around = codeAround(site);
  const isPlain = site.via === "sort" && !/\n|\?\.|!\./.test(around[0]);
  return structuredClone({
    name,
    home,
    shape,
    nested,
    identity: hasId ? "id" : via ? { field, via } : field,
    orders: lists.map((terms, i) => ({
      label: labelOf(terms),
      by: terms.map(spell),
      params: terms.some(hasParams) ? { locale: "string?" } : undefined,
      hasLocale: terms.some(({ draft }) => draft.collation?.locale === null),
      when: cases[i]?.when.join(", ") ?? "",
    })),
    list: isPlain ? list : undefined,
    isCopy: site.name.getText().includes("toSorted"),
    around,
    notes: [...notes],
  });
}

function codeAround({ node, name, comparator }: Site): [string, string] {
  if (!comparator || comparator === node || comparator === name)
    return [`${name.getText()}: `, ""];
  const { text } = node.getSourceFile();
  return [
    text.slice(node.getStart(), comparator.getStart()),
    text.slice(comparator.end, node.end),
  ];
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

function labelOf([first]: readonly Written[]): string {
  const field = first?.columns[0]?.path.findLast((step) => !/^\d/.test(step));
  return `by${nameSuffix(field ?? "value")}${first?.term.direction ? "Desc" : ""}`;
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
