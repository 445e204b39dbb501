/** Each `it` of a suite: its title, and a call into `src/laws/suites` that gives its body. */
import { call } from "../../code/code.js";
import { literal } from "../../code/escape.js";
import type { SourceFile } from "../../code/source-file.js";
import type { LawsValue } from "../../code/symbols.js";
import { byteNames, featureName, sortNames } from "../../ir/names.js";
import type { Ordering, RecordDecl, Term } from "../../ir/types.js";
import { isDecodable, isHashed, mayBeCyclic } from "../../kinds/facts.js";
import { kindOf, reaches } from "../../kinds/index.js";
import type { Feature } from "../../schema/vocabulary.js";
import { orderedType, storedPath } from "../../values/index.js";
import type { Printer } from "./printer.js";
import { sqlCases } from "./sql.js";

export interface Case {
  readonly title: string;
  readonly body: string;
}

function testCase(
  file: SourceFile,
  title: string,
  check: LawsValue,
  ...args: string[]
): Case {
  return {
    title: literal(title),
    body: call(file.laws(check), "order", ...args),
  };
}

/** @param ordering Absent for a union. */
export function coreCases(
  file: SourceFile,
  ordering: Ordering | undefined,
  terms: readonly Term[],
): Case[] {
  const when = (applies: boolean, title: string, check: LawsValue): Case[] =>
    applies ? [testCase(file, title, check)] : [];
  const listsValues = terms.some(
    (term) =>
      storedPath(term.value) && !term.pin && kindOf(orderedType(term)).closed,
  );
  const hashed = terms.some((term) => isHashed([term]));
  return [
    testCase(file, "obeys the ordering laws", "obeysLaws"),
    testCase(file, "orders as the schema says", "followsTerms"),
    testCase(file, "does both on random values", "holdsOnRandomValues"),
    ...when(ordering !== undefined, "ignores payload", "ignoresPayload"),
    ...when(hashed, "spreads its hashes", "spreadsHashes"),
    ...when(listsValues, "refuses undeclared values", "refusesStrangers"),
    ...when(mayBeCyclic(terms), "refuses cyclic values", "refusesCycles"),
  ];
}

export function exampleCases(
  file: SourceFile,
  { examples }: Ordering,
  printer: Printer,
): Case[] {
  return examples.map(({ claim, values, params }, index) => ({
    title: literal(`example ${index + 1} is ${claim}`),
    body: call(
      file.laws(claim === "sorted" ? "areSorted" : "areEqual"),
      params === undefined ? "order" : `order.with(${printer.value(params)})`,
      printer.value(values),
    ),
  }));
}

export function sortableCases(
  file: SourceFile,
  { name, sortable }: RecordDecl,
): Case[] {
  const { parse } = sortNames(name);
  return sortable.map(({ label = "", ownTerms }) => ({
    title: literal(`${parse} sorts by ${label}, both ways`),
    body: call(
      file.laws("sortsByName"),
      reaches(ownTerms, ({ kind }) => kind === "identity")
        ? call(file.laws("numberObjects"), "order", file.runtime("serialOf"))
        : "order",
      file.exported(file.module, parse),
      literal(label),
    ),
  }));
}

/** What each `emit` entry is checked for, by which function, and in what sequence it holds entries. */
const FEATURE_CHECKS: Record<
  Exclude<Feature, "sql" | "page">,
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
};

export function featureCases(file: SourceFile, ordering: Ordering): Case[] {
  if (ordering.params)
    return [testCase(file, "sorts stably", "sortsStably", "order.sort")];
  return ordering.emit.flatMap((feature) => {
    if (feature === "sql") return sqlCases(file, ordering);
    // That would take the user's tables.
    if (feature === "page") return [];
    const name = featureName(ordering.name, feature);
    const [claim, check, sequence] = FEATURE_CHECKS[feature];
    const subject = file.exported(file.module, name);
    const args = sequence ? [subject, literal(sequence)] : [subject];
    return [
      testCase(file, `${name} ${claim}`, check, ...args),
      ...(feature === "bytes" ? byteCases(file, ordering, subject) : []),
    ];
  });
}

function byteCases(
  file: SourceFile,
  ordering: Ordering,
  encode: string,
): Case[] {
  const names = byteNames(ordering.name);
  const against = (name: string, claim: string, check: LawsValue): Case =>
    testCase(
      file,
      `${name} ${claim}`,
      check,
      encode,
      file.exported(file.module, name),
    );
  return [
    ...(isDecodable(ordering.terms)
      ? [against(names.decode, "reads it back", "bytesRoundTrip")]
      : []),
    against(names.encodeInto, "agrees", "writesInPlace"),
    against(names.range, "is exact", "rangesAreExact"),
  ];
}
