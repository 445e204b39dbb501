/** `emit: [orderBy]`: comparators from terms that are chosen at run time. */
import { literal } from "../../code/escape.js";
import { render } from "../../code/render.js";
import { paramsRead } from "../../collations/index.js";
import { bareType, elementFields, selfField } from "../../ir/members.js";
import { featureName } from "../../ir/names.js";
import { orMissing } from "../../ir/optional.js";
import { isWholeValue, plainTerm } from "../../ir/terms.js";
import type {
  Collation,
  Field,
  Module,
  Ordering,
  Term,
} from "../../ir/types.js";
import { literalUnion } from "../../kinds/enum.js";
import { unorderedPart } from "../../kinds/facts.js";
import { checkStatements } from "../../kinds/record/check.js";
import { TermCode } from "../../kinds/record/term.js";
import { BUILT_IN_COLLATIONS } from "../../schema/vocabulary.js";
import {
  callsUser,
  orderedType,
  pathsRead,
  storedPath,
  valueText,
} from "../../values/index.js";
import type { OrderingView } from "../view.js";
import { chosenColumns } from "./sort-columns.js";

export function orderByFeature(view: OrderingView): string {
  const { ordering, file } = view;
  const terms = choices(ordering);
  return render("order-by", {
    name: featureName(ordering.name, "orderBy"),
    compare: view.names.compare,
    record: view.recordType,
    terms: file.runtimeType("OrderTerms"),
    fields: literalUnion(terms.map(({ value }) => valueText(value))),
    orderBy: file.runtime("orderBy"),
    ChosenOrder: file.runtimeType("ChosenOrder"),
    orderable: view.addTuned(`fieldsOf${ordering.name}`, (name, tuned) =>
      orderable(name, tuned, terms),
    ),
  });
}

/**
 * A term for each field that has an order, and for each path and expression that the schema uses.
 * A field in the key keeps the collation, `normalize`, `via` and `pin` that it has there.
 */
export function choices({ record, terms }: Ordering): Term[] {
  const written = record.orderings
    .filter(({ params }) => !params)
    .flatMap((each) => each.ownTerms);
  const bare = bareType(record);
  const elements =
    bare?.kind === "tuple" ? elementFields(bare, record.place) : [];
  const paths = [
    ...record.fields.map((field) => [field]),
    ...elements.map((element) => [...record.fields, element]),
    ...written.flatMap(pathsRead).filter((path) => !isWholeValue(path)),
  ];
  const computed = written
    .filter((term) => !callsUser(term) && !storedPath(term.value))
    .map(({ value, place }) => ({ ...plainTerm([], place), value }));
  const plain = [...paths.flatMap(termIfOrdered), ...computed];
  const byName = new Map<string, Term>(
    plain.map((term) => [valueText(term.value), term]),
  );
  for (const term of terms.toReversed())
    byName.set(valueText(term.value), term);
  return [...byName.values()];
}

function termIfOrdered(path: readonly Field[]): Term[] {
  const field = path.at(-1);
  const term = field && plainTerm(path, field.place);
  return term && unorderedPart(term) === undefined ? [term] : [];
}

function orderable(
  name: string,
  view: OrderingView,
  terms: readonly Term[],
): string {
  const { file, types, recordType, ordering } = view;
  const { record } = ordering;
  const all = [...new Set([...terms, ...ordering.terms])];
  const variable = (term: Term): string => `field${all.indexOf(term) + 1}`;
  const fields = all.map((term) => {
    const code = new TermCode(types, record, term);
    const read = code.read("key");
    const checks = checkStatements(
      types,
      { ...ordering, terms: [term] },
      literal(record.name),
      { isDeferred: callsUser },
    );
    return {
      variable: variable(term),
      name: literal(valueText(term.value)),
      read,
      checks: callsUser(term)
        ? [
            ...checks,
            `const value = ${read};`,
            `${code.checkResult("value")};`,
            "return value;",
          ]
        : [...checks, `return ${read};`],
      sorting: sorting(view, code),
      callsUser: callsUser(term),
      isText: code.type.kind === "string",
    };
  });
  const hasText = terms.some((term) => orderedType(term).kind === "string");
  const collations = (hasText ? collationsIn(file.module) : []).map(
    (collation) => {
      const text = selfField(orMissing({ kind: "string" }), record.place);
      const code = new TermCode(types, record, {
        ...plainTerm([text], record.place),
        collation,
      });
      return `[${literal(collation.name ?? collation.kind)}, { ${sorting(view, code)} }]`;
    },
  );
  return render("order-by-fields", {
    name,
    orderable: file.runtimeType("Orderable"),
    orderField: file.runtime("orderField"),
    record: recordType,
    type: literal(record.name),
    fields,
    offered: terms.map(variable).join(", "),
    collations,
    sort: view.optimizesSpeed && file.runtime("sortByColumns"),
    key: ordering.terms
      .map(
        (term) =>
          `[${variable(term)}, "${term.direction}", "${term.nulls}", null]`,
      )
      .join(", "),
  });
}

/** The members of a `Sorting`. */
function sorting(view: OrderingView, code: TermCode): string {
  if (!view.optimizesSpeed) return `compare: ${code.ascending}`;
  const { columns, complete } = chosenColumns(code);
  const parameters = columns.length > 0 ? "read, way" : "";
  return `compare: ${code.ascending}, columns: (${parameters}) => ({ columns: [${columns.join(", ")}], complete: ${complete} })`;
}

export function collationsIn(module: Module): Collation[] {
  const named = [module, ...module.imports].flatMap(({ collations }) =>
    collations.filter((each) => paramsRead(each).length === 0),
  );
  const builtIn = BUILT_IN_COLLATIONS.filter(
    (kind) => !named.some(({ name }) => name === kind),
  );
  return [...named, ...builtIn.map((kind) => ({ kind }))];
}
