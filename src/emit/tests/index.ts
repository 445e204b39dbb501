/** The test file of a schema: the types restated as data, then a suite for each ordering. */
import { call } from "../../code/code.js";
import { literal } from "../../code/escape.js";
import type { EmitOptions } from "../../code/options.js";
import { render } from "../../code/render.js";
import type { SourceFile } from "../../code/source-file.js";
import { coreNames, paramNames } from "../../ir/names.js";
import type { Module, Ordering, UnionDecl } from "../../ir/types.js";
import { reaches } from "../../kinds/index.js";
import { callsUser } from "../../values/index.js";
import {
  coreCases,
  exampleCases,
  featureCases,
  sortableCases,
  type Case,
} from "./cases.js";
import { wholeUnion } from "./notation.js";
import { Printer } from "./printer.js";

const RUNNERS = {
  vitest: "vitest",
  jest: "@jest/globals",
  node: "node:test",
} as const;

/** The body of the test file. Empty if the schema declares nothing that has an order. */
export function emitTests(
  module: Module,
  file: SourceFile,
  { tests }: EmitOptions,
): string {
  const subjects = [
    ...module.records.flatMap((record) => [record.key, ...record.orderings]),
    ...module.unions,
  ];
  if (tests === "none" || subjects.length === 0) return "";
  const runner = (name: string): string =>
    file.fromPackage(RUNNERS[tests], name);
  const printer = new Printer(file);
  const suites = subjects.map((subject) =>
    render("tests/suite", {
      describe: runner("describe"),
      it: runner("it"),
      ...describeSubject(subject, file, printer),
    }),
  );
  return render("tests/file", {
    shapes: printer.declarations,
    suites,
    // Vitest alone holds a synchronous test to a time limit, which a busy machine can miss.
    vi: tests === "vitest" && runner("vi"),
  });
}

function describeSubject(
  subject: Ordering | UnionDecl,
  file: SourceFile,
  printer: Printer,
): { title: string; order: string; cases: Case[]; gaps: string | false } {
  const ordering = "terms" in subject ? subject : undefined;
  const terms = "terms" in subject ? subject.terms : [wholeUnion(subject)];
  const order = ordering?.params
    ? boundOrder(ordering, file, printer)
    : fixedOrder(subject, file, printer);
  return {
    title: literal(subject.name),
    order: reaches(terms, ({ kind }) => kind === "identity")
      ? printer.shape("introduceObjects", [order])
      : order,
    cases: [
      ...coreCases(file, ordering, terms),
      ...(ordering ? exampleCases(file, ordering, printer) : []),
      ...(ordering ? featureCases(file, ordering) : []),
      ...(ordering && ordering.label === undefined
        ? sortableCases(file, ordering.record)
        : []),
    ],
    gaps: terms.some(callsUser) && file.laws("untestedTerms"),
  };
}

function fixedOrder(
  subject: Ordering | UnionDecl,
  file: SourceFile,
  printer: Printer,
): string {
  const [decl, label] =
    "terms" in subject ? [subject.record, subject.label] : [subject];
  const names = coreNames(subject.name);
  const functions = (["compare", "equals", "hash"] as const).map(
    (role): [string, string] => [role, file.exported(file.module, names[role])],
  );
  return call(
    file.laws("ordering"),
    printer.declared(decl),
    printer.object(functions),
    ...(label === undefined ? [] : [literal(label)]),
  );
}

function boundOrder(
  { name, record, label = "", examples }: Ordering,
  file: SourceFile,
  printer: Printer,
): string {
  const given = examples.map(({ params }) => params);
  return call(
    file.laws("orderingWithParams"),
    printer.declared(record),
    file.exported(file.module, paramNames(name).create),
    literal(label),
    ...(given.length > 0 ? [printer.value(given)] : []),
  );
}
