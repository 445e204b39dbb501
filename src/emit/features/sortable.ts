/** `sortable`: a parser for the sorts that users choose by name. */
import { declareFunction } from "../../code/code.js";
import { docComment, literal } from "../../code/escape.js";
import { render } from "../../code/render.js";
import { sortNames } from "../../ir/names.js";
import type { Ordering, RecordDecl } from "../../ir/types.js";
import { literalUnion } from "../../kinds/enum.js";
import { declareKeyTypes } from "../declarations.js";
import { describeEnums, describeTerm } from "../describe.js";
import type { OrderingView } from "../view.js";
import { keyed } from "./order.js";
import { OrderFields } from "./order-fields.js";

/** Takes the view of the record's key. */
export function declareSortable(key: OrderingView): string[] {
  const { record } = key.ordering;
  const { sortable } = record;
  if (sortable.length === 0) return [];
  const names = sortNames(record.name);
  const view = key.of(everyTerm(record));
  const { file } = view;
  const doc = [
    "Reads a sort from text such as `-a,b`, `a:desc,b` or `a desc, b`, or from `[{ id, desc }]`.",
    "Anything else throws a `SortError`. The key breaks ties. When ascending:",
    ...sortable.map(
      ({ label, ownTerms }) =>
        `- \`${label ?? ""}\` orders by ${ownTerms.map(describeTerm).join("; then ")}`,
    ),
    ...describeEnums(sortable.flatMap(({ ownTerms }) => ownTerms)),
  ];
  return [
    ...declareKeyTypes(view.types, view.ordering, names.parse),
    render("sortable", {
      ...names,
      doc: docComment(doc.join("\n")),
      names: literalUnion(sortable.map(({ label = "" }) => label)),
      taken: view.takenType,
      identity: key.takenType,
      key: keyed(key),
      Sort: file.runtimeType("Sort"),
      SortInput: file.runtimeType("SortInput"),
      parseSort: file.runtime("parseSort"),
      sortable: view.addTuned(`sortable${record.name}`, declareTerms),
    }),
  ];
}

/** Stands for all the sorts on offer: its key type has each field that one of them reads. */
function everyTerm({ key, name, sortable }: RecordDecl): Ordering {
  const terms = [...sortable.flatMap(({ ownTerms }) => ownTerms), ...key.terms];
  return {
    ...key,
    name: sortNames(name).sort,
    terms,
    ownTerms: terms,
    emit: [],
  };
}

function declareTerms(name: string, view: OrderingView): string {
  const { ordering, file, keyType } = view;
  const { record } = ordering;
  const fields = new OrderFields(view, ordering.terms, keyType);
  const offered = record.sortable.map(
    ({ label = "", ownTerms }) =>
      `[${literal(label)}, ${fields.chosen(ownTerms)}]`,
  );
  const nameType = file.exported(
    file.module,
    sortNames(record.name).name,
    true,
  );
  return declareFunction({
    name,
    exported: true,
    parameters: [],
    result: `${file.runtimeType("Sortable")}<${keyType}, ${nameType}>`,
    statements: [
      ...fields.declarations,
      `return { names: [${offered.join(", ")}], ${fields.basis(record.key.terms)} };`,
    ],
  });
}
