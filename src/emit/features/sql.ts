/** `emit: [sql]`: the same order in a database. */
import { constant } from "../../code/constant.js";
import { literal, literals } from "../../code/escape.js";
import { render } from "../../code/render.js";
import { collationRule } from "../../collations/index.js";
import { bareType, underlying } from "../../ir/members.js";
import { featureName } from "../../ir/names.js";
import { columnPath } from "../../ir/terms.js";
import type { Ordering, Term } from "../../ir/types.js";
import { kindOf } from "../../kinds/index.js";
import { TermCode } from "../../kinds/record/term.js";
import { inSql } from "../../kinds/sql.js";
import type { SqlContext } from "../../values/form.js";
import {
  formOf,
  mayBeMissing,
  orderedType,
  pathsRead,
  storedPath,
  valueText,
} from "../../values/index.js";
import type { OrderingView } from "../view.js";
import { choices, collationsIn } from "./order-by.js";

export function sqlFeature(view: OrderingView): string {
  const { ordering, file } = view;
  const options = file.runtimeType(
    chooserOf(ordering) ? "SqlOrderByOptions" : "SqlOptions",
  );
  return render("sql/function", {
    name: featureName(ordering.name, "sql"),
    compare: view.names.compare,
    options: bareType(ordering.record)
      ? options
      : `${options}<keyof ${view.recordType}>`,
    order: file.runtimeType("SqlOrder"),
    taken: view.takenType,
    prefix: view.prefixType,
    create: file.runtime("sqlOrder"),
    plan: view.addTuned(`sqlPlanOf${ordering.name}`, plan),
  });
}

/** The ordering whose `orderBy` says what can be chosen at run time. */
function chooserOf(ordering: Ordering): Ordering | undefined {
  return [ordering, ordering.record.key].find(({ emit }) =>
    emit.includes("orderBy"),
  );
}

/** None, if the term has no form in SQL. */
function columnTerms(term: Term): Term[] {
  const found = inSql(term);
  return "why" in found ? [] : found;
}

function plan(name: string, view: OrderingView): string {
  const { ordering, file } = view;
  const groups = ordering.terms.map(columnTerms);
  const counts = groups.map((_, i) => groups.slice(0, i + 1).flat().length);
  const chooser = chooserOf(ordering);
  return render("sql/plan", {
    name,
    plan: file.runtimeType("SqlPlan"),
    record: view.recordType,
    key: view.keyType,
    prefix: view.prefixType,
    type: literal(ordering.record.name),
    ordering: literal(ordering.name),
    fields: literals(columnRoots(ordering)),
    terms: groups.flat().map((term) => termCode(view, term)),
    ties: ordering.keepsTies,
    check: view.check,
    prefixLength: view.prefixLength("prefix"),
    // A record or a tuple is one term of a prefix, and several here.
    count: groups.every(({ length }) => length === 1)
      ? "length"
      : `${literals([0, ...counts])}[length] ?? 0`,
    choose: chooser && chooserCode(view.of(chooser)),
  });
}

/** What the names in `columns` are, or begin with. */
function columnRoots({ record }: Ordering): string[] {
  const inner = bareType(record)
    ? [record.key, ...record.orderings]
        .flatMap((each) => [...each.terms, ...choices(each)])
        .flatMap(columnTerms)
        .flatMap(pathsRead)
    : [];
  const paths = [...record.fields.map((field) => [field]), ...inner];
  return [...new Set(paths.map(columnPath))];
}

function termCode(view: OrderingView, term: Term): string {
  const { file, types, ordering } = view;
  const code = new TermCode(types, ordering.record, term);
  const context: SqlContext = {
    file,
    // `inSql` has seen to it that each has a form.
    sql: (value) => formOf(value).sql?.(value, context) as string,
    kind(value) {
      const type = underlying(orderedType({ value }));
      return kindOf(type).sql?.(type, code.site) as string;
    },
  };
  const path = storedPath(term.value);
  const members = [
    `name: ${literal(path ? columnPath(path) : valueText(term.value))}`,
    !path && `value: ${context.sql(term.value)}`,
    `kind: ${context.kind(term.value)}`,
    term.direction === "desc" && "desc: true",
    code.optional && `nulls: ${literal(term.nulls)}`,
    term.pin && `pin: ${constant(term.pin)}`,
    `read: (key) => ${code.read("key")}`,
  ];
  return `{ ${members.filter(Boolean).join(", ")} }`;
}

function chooserCode(view: OrderingView): string {
  const { ordering, file } = view;
  const isText = (term: Term): boolean => orderedType(term).kind === "string";
  return file.hoist(
    `sql choices ${ordering.name}`,
    `sqlChoicesOf${ordering.name}`,
    (name) => {
      const offered = choices(ordering)
        .map((term): Term => ({ ...term, direction: "asc" }))
        .filter((term) => columnTerms(term).length > 0);
      const fields = offered.map((term) => ({
        name: literal(valueText(term.value)),
        terms: columnTerms(term)
          .map((each) => termCode(view, each))
          .join(", "),
        optional: mayBeMissing(term),
        isText: isText(term),
      }));
      const collations = (
        offered.some(isText) ? collationsIn(file.module) : []
      ).flatMap((collation) => {
        const code = collationRule(collation).sql?.(file);
        const label = literal(collation.name ?? collation.kind);
        return code === undefined ? [] : `[${label}, ${code}]`;
      });
      return render("sql/choices", {
        name,
        create: file.runtime("chosenSqlTerms"),
        orderTerms: file.runtimeType("OrderTerms"),
        term: file.runtimeType("SqlTerm"),
        record: view.recordType,
        type: literal(ordering.record.name),
        fields,
        collations,
      });
    },
  );
}
