/** `emit: [sql]`: the same order in a database. */
import { constant } from "../../code/constant.js";
import { literal, literals } from "../../code/escape.js";
import { dialectsOf } from "../../code/options.js";
import { render } from "../../code/render.js";
import { collationRule } from "../../collations/index.js";
import { bareType, membersOf, underlying } from "../../ir/members.js";
import { featureName } from "../../ir/names.js";
import { required } from "../../ir/optional.js";
import { columnPath, everyOrdering } from "../../ir/terms.js";
import type { Ordering, Term } from "../../ir/types.js";
import { kindOf } from "../../kinds/index.js";
import { TermCode } from "../../kinds/record/term.js";
import { columnTerms } from "../../kinds/sql.js";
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

const DIALECT_OBJECTS = {
  postgres: "POSTGRES",
  sqlite: "SQLITE",
  mysql: "MYSQL",
} as const;

export function sqlFeature(view: OrderingView): string {
  const { ordering, file } = view;
  return render("sql/function", {
    ...sqlSignature(view),
    name: featureName(ordering.name, "sql"),
    order: sqlOrderType(view),
    create: file.runtime("sqlOrder"),
  });
}

/** What the SQL function and the page function share: the type of their options, and their plan. */
export function sqlSignature(
  view: OrderingView,
): Record<"compare" | "field" | "options" | "plan", string> {
  const { ordering, file } = view;
  const field = bareType(ordering.record)
    ? "string"
    : `keyof ${view.recordType}`;
  const own = chooserOf(ordering) ? "SqlOrderByOptions" : "SqlOptions";
  const options = `${file.runtimeType(own)}<${field}>`;
  return {
    compare: view.names.compare,
    field,
    options:
      ordering.record.sortable.length > 0
        ? `${options} & ${file.runtimeType("SqlSortOption")}`
        : options,
    plan: view.addTuned(`sqlPlanOf${ordering.name}`, plan),
  };
}

export function sqlOrderType(view: OrderingView): string {
  return `${view.file.runtimeType("SqlOrder")}<${view.takenType}, ${view.prefixType}>`;
}

/** The ordering whose `orderBy` says what can be chosen at run time. */
function chooserOf(ordering: Ordering): Ordering | undefined {
  return [ordering, ordering.record.key].find(({ emit }) =>
    emit.includes("orderBy"),
  );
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
    fields: literals(columnNames(ordering)),
    dialects: dialectsOf(file.options)
      .map((each) => file.runtime(DIALECT_OBJECTS[each]))
      .join(", "),
    terms: groups.flat().map((term) => termCode(view, term)),
    ties: ordering.keepsTies,
    check: view.check,
    prefixLength: view.prefixLength("prefix"),
    // A record or a tuple is one term of a prefix, and several here.
    count: groups.every(({ length }) => length === 1)
      ? "length"
      : `${literals([0, ...counts])}[length] ?? 0`,
    sorts: ordering.record.sortable.length > 0 && sortsCode(view),
    choose: chooser && chooserCode(view.of(chooser)),
  });
}

/** The names that `columns` takes: each field, and the parts of each that a term looks into. */
function columnNames({ record }: Ordering): string[] {
  const read = everyOrdering(record)
    .flatMap((each) => [...each.terms, ...choices(each)])
    .flatMap(columnTerms)
    .flatMap(pathsRead);
  const siblings = read.flatMap((path) =>
    path
      .slice(0, -1)
      .flatMap(({ type, place }, i) =>
        (membersOf(required(type), place) ?? []).map((member) => [
          ...path.slice(0, i + 1),
          member,
        ]),
      ),
  );
  const paths = [...record.fields.map((field) => [field]), ...siblings];
  return [...new Set(paths.map(columnPath))];
}

/** One for each of the term's columns. */
function termCodes(view: OrderingView, whole: Term): string[] {
  return columnTerms(whole).map((term, i) =>
    termCode(view, term, i > 0 || !mayBeMissing(whole)),
  );
}

function sortsCode(view: OrderingView): string {
  const { file, recordType } = view;
  const { name, key, sortable } = view.ordering.record;
  const list = (terms: readonly Term[]): string =>
    terms.flatMap((term) => termCodes(view, term)).join(", ");
  return file.hoist(`sql sorts ${name}`, `sqlSortsOf${name}`, (own) =>
    render("sql/sorts", {
      name: own,
      type: file.runtimeType("SqlSorts"),
      create: file.runtime("sqlSorts"),
      record: recordType,
      names: sortable.map(({ label = "", ownTerms }) => ({
        label: literal(label),
        terms: list(ownTerms),
      })),
      key: list(key.terms),
    }),
  );
}

function termCode(view: OrderingView, term: Term, isInner = false): string {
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
    code.optional && isInner && "inner: true",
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
        terms: termCodes(view, term).join(", "),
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
