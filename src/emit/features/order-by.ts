/** `emit: [orderBy]`: comparators from terms that are chosen at run time. */
import { declareFunction } from "../../code/code.js";
import { docComment, literal } from "../../code/escape.js";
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
import { TermCode } from "../../kinds/record/term.js";
import { BUILT_IN_COLLATIONS } from "../../schema/vocabulary.js";
import {
  callsUser,
  orderedType,
  pathsRead,
  storedPath,
  valueText,
} from "../../values/index.js";
import { describeEnums } from "../describe.js";
import type { OrderingView } from "../view.js";
import { OrderFields, sorting } from "./order-fields.js";

export function orderByFeature(view: OrderingView): string {
  const { ordering, file } = view;
  const terms = choices(ordering);
  const doc = [
    "A comparator from terms chosen at run time, as text or objects, with",
    `\`${view.names.compare}\` as tie-break, and a \`sort\` of its own. A bad term throws a \`TypeError\`.`,
    ...describeEnums(terms),
  ];
  return render("order-by", {
    doc: docComment(doc.join("\n")),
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
  const fields = new OrderFields(
    view,
    [...terms, ...ordering.terms],
    recordType,
  );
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
  const members = [
    `type: ${literal(record.name)}`,
    `fields: [${terms.map((term) => fields.variable(term)).join(", ")}]`,
    `collations: [${collations.join(", ")}]`,
    fields.basis(ordering.terms),
  ];
  return declareFunction({
    name,
    exported: true,
    parameters: [],
    result: `${file.runtimeType("Orderable")}<${recordType}>`,
    statements: [...fields.declarations, `return {\n${members.join(", ")} };`],
  });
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
