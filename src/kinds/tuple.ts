import { allOf, apply, call, firstDifference } from "../code/code.js";
import { elementFields } from "../ir/members.js";
import type { Term, Type, TypeOf } from "../ir/types.js";
import { COMPOSITE, type Kind, type Site } from "./kind.js";

/** The operation on each pair of elements. */
function pairs(
  operation: "compare" | "equals",
  { elements }: TypeOf<"tuple">,
  site: Site,
  [a, b]: readonly [string, string],
): string[] {
  return elements.map((element, i) =>
    apply(site.code(operation, element), `${a}[${i}]`, `${b}[${i}]`),
  );
}

/** Each step must be a call: an in-line form could repeat all the steps before it. */
function chain(
  elements: readonly Type[],
  start: string,
  step: (element: Type, before: string, index: string) => string,
): string {
  return elements.reduce(
    (before, element, i) => step(element, before, `[${i}]`),
    start,
  );
}

function elementTerms(type: TypeOf<"tuple">, term: Term): Term[] {
  return elementFields(type, term.place).map((field) => ({
    ...term,
    value: { form: "field", path: [field] },
    direction: "asc",
    nulls: "last",
  }));
}

export const tuple: Kind<TypeOf<"tuple">> = {
  ...COMPOSITE,
  sequence: false,
  declare: ({ elements }, context) =>
    `(readonly [${elements.map((element) => context.declare(element)).join(", ")}])`,
  label: ({ elements }, site) =>
    `${elements.map((element) => site.label(element)).join("")}Tuple`,
  layout: ({ elements }, context) =>
    `tuple<${elements.map((element) => context.layout(element)).join(", ")}>`,
  code: {
    check:
      ({ elements }, site) =>
      (value, field) =>
        allOf([
          call(
            site.file.runtime("checkTuple"),
            value,
            field,
            String(elements.length),
          ),
          ...elements.map((element, i) =>
            apply(site.code("check", element), `${value}[${i}]`, field),
          ),
        ]),
    compare: (type, site) => (a, b) =>
      firstDifference(pairs("compare", type, site, [a, b])),
    equals: (type, site) => (a, b) =>
      allOf(pairs("equals", type, site, [a, b])),
    mix:
      ({ elements }, site) =>
      (hash, value) =>
        chain(elements, hash, (element, before, index) =>
          apply(site.named("mix", element), before, value + index),
        ),
    write:
      ({ elements }, site) =>
      (bytes, at, value) =>
        chain(elements, at, (element, before, index) =>
          apply(site.named("write", element), bytes, before, value + index),
        ),
    read:
      ({ elements }, site) =>
      (reader) =>
        `[${elements.map((element) => apply(site.named("read", element), reader)).join(", ")}] as const`,
  },
  column: (type, _, term) => ({ terms: elementTerms(type, term) }),
  sqlTerms: elementTerms,
  state: ({ elements }, n, inner) => n.shape("tuple", elements.map(inner)),
};
