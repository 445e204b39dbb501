/** Each `it` of a suite. */
import { constant } from "../../code/constant.js";
import { literal } from "../../code/escape.js";
import type { SourceFile } from "../../code/source-file.js";
import type { LawsValue } from "../../code/symbols.js";
import { byteNames, featureName, sortNames } from "../../ir/names.js";
import type { Ordering, Term } from "../../ir/types.js";
import { isDecodable, isHashed, mayBeCyclic } from "../../kinds/facts.js";
import { kindOf, reaches } from "../../kinds/index.js";
import type { Feature } from "../../schema/vocabulary.js";
import { orderedType, storedPath } from "../../values/index.js";
import { sqlArguments } from "./sql.js";

/** Its title, and the call into `src/laws/suites` that gives its body. With no arguments, that takes the order. False where it does not apply. */
export type Case = [title: string, check: LawsValue, ...args: string[]] | false;

export function coreCases(terms: readonly Term[], isRecord: boolean): Case[] {
  const listsValues = terms.some(
    (term) =>
      storedPath(term.value) && !term.pin && kindOf(orderedType(term)).closed,
  );
  const isSpread = terms.some((term) => isHashed([term]));
  return [
    ["obeys the ordering laws", "obeysLaws"],
    ["orders as the schema says", "followsTerms"],
    ["does both on random values", "holdsOnRandomValues"],
    isRecord && ["ignores payload", "ignoresPayload"],
    isSpread && ["spreads its hashes", "spreadsHashes"],
    listsValues && ["refuses undeclared values", "refusesStrangers"],
    mayBeCyclic(terms) && ["refuses cyclic values", "refusesCycles"],
  ];
}

export function orderingCases(file: SourceFile, ordering: Ordering): Case[] {
  const { examples, params, emit, label, record } = ordering;
  const { parse } = sortNames(record.name);
  const sortable = label === undefined ? record.sortable : [];
  return [
    ...examples.map(({ claim, values, params }, i): Case => [
      `example ${i + 1} is ${claim}`,
      claim === "sorted" ? "areSorted" : "areEqual",
      params === undefined ? "order" : `order.with(${constant(params)})`,
      constant(values),
    ]),
    params ? ["sorts stably", "sortsStably", "order", "order.sort"] : false,
    ...(params ? [] : emit).flatMap((x) => featureCases(file, ordering, x)),
    ...sortable.map(({ label = "", ownTerms }): Case => [
      `${parse} sorts by ${label}, both ways`,
      "sortsByName",
      reaches(ownTerms, ({ kind }) => kind === "identity")
        ? `${file.laws("numberObjects")}(order, ${file.runtime("serialOf")})`
        : "order",
      file.exported(file.module, parse),
      literal(label),
    ]),
  ];
}

/** What each `emit` entry is checked for, by which function, and in what sequence it holds entries. */
const FEATURE_CHECKS: Record<
  Exclude<Feature, "page">,
  readonly [claim: string, check: LawsValue, sequence?: "insertion" | "sorted"]
> = {
  sort: ["is stable", "sortsStably"],
  hashMap: ["works", "actsAsMap", "insertion"],
  hashSet: ["works", "actsAsSet", "insertion"],
  sortedMap: ["works", "actsAsMap", "sorted"],
  sortedSet: ["works", "actsAsSet", "sorted"],
  hashMultiSet: ["works", "actsAsMultiSet", "insertion"],
  sortedMultiSet: ["works", "actsAsMultiSet", "sorted"],
  hashMultiMap: ["works", "actsAsMultiMap", "insertion"],
  sortedMultiMap: ["works", "actsAsMultiMap", "sorted"],
  priorityQueue: ["works", "actsAsQueue"],
  heap: ["works", "actsAsHeap"],
  table: ["works", "actsAsTable"],
  order: ["works", "helpersAgree"],
  orderBy: ["works", "ordersByAnyTerm"],
  bytes: ["keeps the order", "bytesKeepOrder"],
  sql: ["keeps the order in a database", "pagesInOrder"],
};

function featureCases(
  file: SourceFile,
  ordering: Ordering,
  feature: Feature,
): Case[] {
  // That would take the user's tables.
  if (feature === "page") return [];
  const name = featureName(ordering.name, feature);
  const [claim, check, sequence] = FEATURE_CHECKS[feature];
  const args = ["order", file.exported(file.module, name)];
  if (sequence) args.push(literal(sequence));
  if (feature === "sql") args.push(...sqlArguments(file, ordering));
  const own: Case = [`${name} ${claim}`, check, ...args];
  if (feature !== "bytes") return [own];
  const against = (other: string, claim: string, check: LawsValue): Case => [
    `${other} ${claim}`,
    check,
    ...args,
    file.exported(file.module, other),
  ];
  const { decode, encodeInto, range } = byteNames(ordering.name);
  return [
    own,
    isDecodable(ordering.terms) &&
      against(decode, "reads it back", "bytesRoundTrip"),
    against(encodeInto, "agrees", "writesInPlace"),
    against(range, "is exact", "rangesAreExact"),
  ];
}
