import {
  allOf,
  apply,
  call,
  firstDifference,
  type Operation,
} from "../code/code.js";
import { elementFields } from "../ir/members.js";
import type { Term, Type, TypeOf } from "../ir/types.js";
import { DEFAULTS, inLine, type Kind } from "./kind.js";

function elementTerms(type: TypeOf<"tuple">, term: Term): Term[] {
  return elementFields(type, term.place).map((field) => ({
    ...term,
    value: { form: "field", path: [field] },
    direction: "asc",
    nulls: "last",
  }));
}

export const tuple: Kind<TypeOf<"tuple">> = {
  ...DEFAULTS,
  declare: ({ elements }, context) =>
    `(readonly [${elements.map((element) => context.declare(element)).join(", ")}])`,
  label: ({ elements }, site) =>
    `${elements.map((element) => site.label(element)).join("")}Tuple`,
  layout: ({ elements }, context) =>
    `tuple<${elements.map((element) => context.layout(element)).join(", ")}>`,
  code: inLine(({ elements }, { file, code, named }) => {
    const pairs = (operation: Operation, a: string, b: string): string[] =>
      elements.map((each, i) =>
        apply(code(operation, each), `${a}[${i}]`, `${b}[${i}]`),
      );
    /** Each step must be a call: an in-line form could repeat all the steps before it. */
    const chain =
      (operation: Operation, value: string, ...leading: string[]) =>
      (before: string, each: Type, i: number): string =>
        call(named(operation, each), ...leading, before, `${value}[${i}]`);
    return {
      check: (value, field) =>
        allOf([
          call(file.runtime("checkTuple"), value, field, `${elements.length}`),
          ...elements.map((each, i) =>
            apply(code("check", each), `${value}[${i}]`, field),
          ),
        ]),
      compare: (a, b) => firstDifference(pairs("compare", a, b)),
      equals: (a, b) => allOf(pairs("equals", a, b)),
      mix: (hash, value) => elements.reduce(chain("mix", value), hash),
      write: (bytes, at, value) =>
        elements.reduce(chain("write", value, bytes), at),
      read: (reader) =>
        `[${elements.map((each) => call(named("read", each), reader)).join(", ")}] as const`,
    };
  }),
  column: (type, _, term) => ({ terms: elementTerms(type, term) }),
  sqlTerms: elementTerms,
  state: ({ elements }, n, inner) => n.shape("tuple", elements.map(inner)),
};
