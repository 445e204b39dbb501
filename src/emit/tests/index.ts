/** The test file of a schema: the types restated as data, then a suite for each ordering. */
import { call } from "../../code/code.js";
import { constant } from "../../code/constant.js";
import { literal } from "../../code/escape.js";
import type { EmitOptions } from "../../code/options.js";
import { render } from "../../code/render.js";
import type { SourceFile } from "../../code/source-file.js";
import { coreNames, paramNames } from "../../ir/names.js";
import type { Module, Ordering, UnionDecl } from "../../ir/types.js";
import { reaches } from "../../kinds/index.js";
import { callsUser } from "../../values/index.js";
import { coreCases, orderingCases } from "./cases.js";
import { object, wholeUnion } from "./notation.js";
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
  const printer = new Printer(file, constant);
  const suites = subjects.map((subject) => {
    const isRecord = "terms" in subject;
    const terms = isRecord ? subject.terms : [wholeUnion(subject)];
    const order = orderOf(subject, file, printer);
    const hasObjects = reaches(terms, ({ kind }) => kind === "identity");
    const cases = coreCases(terms, isRecord)
      .concat(isRecord ? orderingCases(file, subject) : [])
      .filter((each) => each !== false)
      .map(([title, check, first = "order", ...rest]) => ({
        title: literal(title),
        body: call(file.laws(check), first, ...rest),
        // Jest holds an asynchronous test to five seconds, in which PGlite may not start.
        isSlow: tests === "jest" && check === "pagesInOrder",
      }));
    return render("tests/suite", {
      describe: runner("describe"),
      it: runner("it"),
      title: literal(subject.name),
      order: hasObjects ? printer.shape("introduceObjects", [order]) : order,
      cases,
      gaps: terms.some(callsUser) && file.laws("untestedTerms"),
    });
  });
  return render("tests/file", {
    type: file.laws("Declared"),
    shapes: [...printer.shapes.values()],
    suites,
    // Vitest alone holds a synchronous test to a time limit, which a busy machine can miss.
    vi: tests === "vitest" && runner("vi"),
  });
}

function orderOf(
  subject: Ordering | UnionDecl,
  file: SourceFile,
  printer: Printer,
): string {
  const { label, params, examples = [] } = "terms" in subject ? subject : {};
  const shape = printer.declared("terms" in subject ? subject.record : subject);
  const own = (name: string): string => file.exported(file.module, name);
  const rest = label === undefined ? [] : [literal(label)];
  if (params) {
    if (examples.length > 0) rest.push(constant(examples.map((x) => x.params)));
    const create = own(paramNames(subject.name).create);
    return printer.shape("orderingWithParams", [shape, create, ...rest]);
  }
  const { compare, equals, hash } = coreNames(subject.name);
  const functions = object({
    compare: own(compare),
    equals: own(equals),
    hash: own(hash),
  });
  return printer.shape("ordering", [shape, functions, ...rest]);
}
