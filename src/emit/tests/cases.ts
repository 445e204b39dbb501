/** Each `it` of a suite: its title, and a call into `src/laws/suites` that gives its body. */
import { call } from "../../code/code.js";
import { literal } from "../../code/escape.js";
import type { SourceFile } from "../../code/source-file.js";
import { byteNames, featureName } from "../../ir/names.js";
import type { Ordering, Type } from "../../ir/types.js";
import type { Feature } from "../../schema/vocabulary.js";
import { isDecodable } from "../features/bytes.js";
import type { Printer } from "./printer.js";
import { isHashed, isHashedType, isRecursive } from "./reach.js";

export interface Case {
  readonly title: string;
  readonly body: string;
}

/** A function of `src/laws/suites/MODULE.ts`. */
type Check = readonly [module: string, name: string];

function testCase(
  file: SourceFile,
  title: string,
  [module, name]: Check,
  ...args: string[]
): Case {
  const check = file.fromSupport(`laws/suites/${module}`, name);
  return { title: literal(title), body: call(check, "order", ...args) };
}

/** @param ordering Absent for a union. */
export function coreCases(
  file: SourceFile,
  ordering: Ordering | undefined,
  types: readonly Type[],
  onRandomValues: string,
): Case[] {
  const when = (applies: boolean, title: string, check: Check): Case[] =>
    applies ? [testCase(file, title, check)] : [];
  const direct = ordering?.terms.filter((x) => !x.via).map((x) => x.type);
  const listsValues = (direct ?? types).some(
    ({ kind }) => kind === "enum" || kind === "union",
  );
  const hashed = ordering?.terms.some(isHashed) ?? types.every(isHashedType);
  return [
    testCase(file, "obeys the ordering laws", ["core", "obeysLaws"]),
    testCase(file, "orders as the schema says", ["core", "followsTerms"]),
    {
      title: literal("does both on random values"),
      body: call(onRandomValues, "order"),
    },
    ...when(ordering !== undefined, "ignores payload", [
      "core",
      "ignoresPayload",
    ]),
    ...when(hashed, "spreads its hashes", ["core", "spreadsHashes"]),
    ...when(listsValues, "refuses undeclared values", [
      "refusals",
      "refusesStrangers",
    ]),
    ...when(isRecursive(types), "refuses cyclic values", [
      "refusals",
      "refusesCycles",
    ]),
  ];
}

export function exampleCases(
  file: SourceFile,
  { examples }: Ordering,
  printer: Printer,
): Case[] {
  return examples.map(({ claim, values }, index) =>
    testCase(
      file,
      `example ${index + 1} is ${claim}`,
      ["examples", claim === "sorted" ? "areSorted" : "areEqual"],
      printer.value(values),
    ),
  );
}

/** What each `emit` entry is checked for, by which function, and in what sequence it holds entries. */
const FEATURE_CHECKS: Record<
  Feature,
  readonly [claim: string, check: Check, sequence?: "insertion" | "sorted"]
> = {
  sort: ["is stable", ["sort", "sortsStably"]],
  hashMap: ["works", ["unique", "actsAsMap"], "insertion"],
  hashSet: ["works", ["unique", "actsAsSet"], "insertion"],
  sortedMap: ["works", ["unique", "actsAsMap"], "sorted"],
  sortedSet: ["works", ["unique", "actsAsSet"], "sorted"],
  hashMultiSet: ["works", ["multi", "actsAsMultiSet"], "insertion"],
  sortedMultiSet: ["works", ["multi", "actsAsMultiSet"], "sorted"],
  hashMultiMap: ["works", ["multi", "actsAsMultiMap"], "insertion"],
  sortedMultiMap: ["works", ["multi", "actsAsMultiMap"], "sorted"],
  priorityQueue: ["works", ["queue", "actsAsQueue"]],
  table: ["works", ["table", "actsAsTable"]],
  order: ["works", ["helpers", "helpersAgree"]],
  orderBy: ["works", ["order-by", "ordersByAnyTerm"]],
  bytes: ["keeps the order", ["bytes", "bytesKeepOrder"]],
};

export function featureCases(file: SourceFile, ordering: Ordering): Case[] {
  return ordering.emit.flatMap((feature) => {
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
  const against = (name: string, claim: string, check: string): Case =>
    testCase(
      file,
      `${name} ${claim}`,
      ["bytes", check],
      encode,
      file.exported(file.module, name),
    );
  return [
    ...(isDecodable(ordering)
      ? [against(names.decode, "reads it back", "bytesRoundTrip")]
      : []),
    against(names.encodeInto, "agrees", "writesInPlace"),
    against(names.range, "is exact", "rangesAreExact"),
  ];
}
