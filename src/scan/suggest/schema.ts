/** What a schema must say to replace a comparator. It is plain data, which outlives the file's tree. */
import { nameSuffix, typeName } from "../../ir/names.js";
import type { Judgement } from "../judge/index.js";
import type { Site } from "../source/sites.js";
import type { ElementType, Known } from "../types/declared.js";
import { homeOf, typeNameOf, type Home } from "./home.js";
import { learn } from "./learn.js";
import type { Operand } from "./operand.js";
import type { Written } from "./terms.js";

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
  /** What the call gives for the ordering's one parameter, a locale, if it has that. */
  readonly args: string | undefined;
  readonly when: string;
}

const MOST_ORDERS = 12;
/** Names of fields that identify a record. */
export const IDS = ["id", "_id", "uuid", "key", "slug"];

export function proposalFor(
  judgement: Judgement,
  site: Site,
  type: ElementType | undefined,
): Proposal | undefined {
  // Each setting of what the comparator captures has an order of its own.
  const cases = judgement.cases.filter(({ result }) => !result.isKnown);
  const isJudged = judgement.verdict !== "unknown" && judgement.isWhole;
  if (!isJudged || cases.length === 0 || cases.length > MOST_ORDERS)
    return undefined;
  const lists = cases.map((each) => learn(each, type));
  if (lists.some((terms) => terms.length === 0)) return undefined;
  const all = lists.flat();
  const operands = all.flatMap((term) => term.operands);
  const list = site.list?.getText() ?? "";
  const name = (type && typeNameOf(type)) ?? nameFor(list);
  const home = type && homeOf(type);
  const isBound = home && all.every((term) => term.allowsFrom);
  if (!isBound && !isDeclarable(operands)) return undefined;
  const nested: Record<string, object> = {};
  const notes = new Set(all.flatMap((term) => term.notes));
  const guessed = new Set(
    operands.flatMap((x) =>
      x.isGuessed ? x.path.join(".") || "the value" : [],
    ),
  );
  if (guessed.size > 0)
    notes.add(
      `Check the types, which are guesses for ${[...guessed].join(", ")}: a sort throws on a value of another type.`,
    );
  const { field, via } = all[0]?.term ?? {};
  const id = IDS.find(
    (each) =>
      isBound && /^(string|number|bigint)$/.test(type.at([each])?.kind ?? ""),
  );
  const around = codeAround(site);
  const isPlain = site.via === "sort" && !/\n|\?\.|!\./.test(around[0]);
  return structuredClone({
    name,
    home,
    shape: isBound ? undefined : shapeOf(operands, name, nested),
    nested,
    identity: id ?? (via ? { field, via } : field),
    orders: lists.map((terms, i) => orderingOf(terms, cases[i]?.when ?? [])),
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

function orderingOf(
  terms: readonly Written[],
  when: readonly string[],
): Ordering {
  const [{ operands, term }] = terms as [Written];
  const field = operands[0]?.path.findLast((step) => !/^\d/.test(step));
  const by = terms.map(spell);
  const isGiven = terms.some(({ draft }) => draft.collation?.locale === null);
  const args = isGiven ? "{ locale }" : "{}";
  return {
    label: `by${nameSuffix(field ?? "value")}${term.direction ? "Desc" : ""}`,
    by,
    args: JSON.stringify(by).includes('"$locale"') ? args : undefined,
    when: when.join(", "),
  };
}

/** The short form of a term, where it has one. */
function spell({ term }: Written): unknown {
  const { field, direction, nulls, collation, via, pin } = term;
  if (via || pin || typeof collation === "object")
    return Object.fromEntries(Object.entries(term).filter(([, x]) => x));
  const clauses = [
    nulls && `nulls ${nulls}`,
    collation && `collate ${collation}`,
  ];
  return [field, direction, ...clauses].filter(Boolean).join(" ");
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

/** Guesses about one field can disagree, and only `from` knows the methods of a class. */
function isDeclarable(operands: readonly Operand[]): boolean {
  const kinds = new Map<string, string>();
  return operands.every(({ field, path, steps }) =>
    steps.every(({ kind }, depth) => {
      const [at, next] = [path.slice(0, depth).join(), path[depth]];
      if (!next && field.method && kind !== "date") return false;
      if (!kinds.has(at)) kinds.set(at, kind);
      return (
        kinds.get(at) === kind && !(next && kind === "tuple" && isNaN(+next))
      );
    }),
  );
}

/** Declares no more of the element than the terms read. Nested records go into `nested`. */
function shapeOf(
  operands: readonly Operand[],
  name: string,
  nested: Record<string, object>,
): object {
  const membersOf = (
    some: readonly Operand[],
    depth: number,
    owner: string,
  ): Record<string, string> =>
    Object.fromEntries(
      some
        .flatMap(({ path }) => path[depth] ?? [])
        .map((step) => {
          const below = some.filter(({ path }) => path[depth] === step);
          const part = /^\d/.test(step) ? `Part${step}` : nameSuffix(step);
          return [step, typeOf(below, depth + 1, owner + part)];
        }),
    );
  const typeOf = (
    some: readonly Operand[],
    depth: number,
    own: string,
  ): string => {
    const [{ path, steps }] = some as [Operand];
    const { kind, size = 2 } = steps[depth] as Known;
    const mark = some.some((x) => x.steps[depth]?.isOptional) ? "?" : "";
    const fields = membersOf(some, depth, own);
    if (kind === "tuple") {
      const items = Object.assign(Array<unknown>(size), fields);
      return `tuple<${Array.from(items, (x) => x ?? "unknown").join(", ")}>${mark}`;
    }
    if (kind !== "record") return (kind === "list" ? "unknown[]" : kind) + mark;
    // A nested record needs a key of its own, though no term uses it.
    const rest = path.slice(depth).join(".");
    const key = steps.at(-1)?.kind === "list" ? `length(${rest})` : rest;
    nested[own] = { fields, key: [key], emit: [] };
    return own + mark;
  };
  return operands[0]?.steps[0]?.kind === "record"
    ? { fields: membersOf(operands, 0, name) }
    : { of: typeOf(operands, 0, name) };
}
