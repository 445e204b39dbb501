/** The case that pages sampled rows through a database. */
import { call } from "../../code/code.js";
import { literal, literals } from "../../code/escape.js";
import { dialectsOf } from "../../code/options.js";
import type { SourceFile } from "../../code/source-file.js";
import { textRule } from "../../collations/index.js";
import { underlying } from "../../ir/members.js";
import { featureName } from "../../ir/names.js";
import { required } from "../../ir/optional.js";
import { columnPath } from "../../ir/terms.js";
import type { Ordering, Path, Term, Type } from "../../ir/types.js";
import { columnTerms, offeredTerms } from "../../kinds/sql.js";
import type { ColumnType } from "../../laws/suites/sql-table.js";
import { pathsRead } from "../../values/index.js";
import type { Case } from "./cases.js";

function columnType(type: Type, term: Term): ColumnType {
  if (type.kind === "enum")
    return type.decl.values.some((value) => typeof value === "string")
      ? "enum"
      : "ordinal";
  if (type.kind !== "string") return type.kind as ColumnType;
  const { layout, processLocal } = textRule(term);
  if (processLocal) return "locale";
  return layout === "decimal" || layout === "instant" ? layout : "string";
}

export function sqlCases(file: SourceFile, ordering: Ordering): Case[] {
  const columns = new Map<string, { path: Path; types: Set<ColumnType> }>();
  for (const term of offeredTerms(ordering).flatMap(columnTerms)) {
    for (const path of pathsRead(term)) {
      const column = columns.get(columnPath(path)) ?? {
        path,
        types: new Set(),
      };
      const type = underlying(required((path.at(-1) as Path[0]).type));
      column.types.add(columnType(type, term));
      columns.set(columnPath(path), column);
    }
  }
  const list = [...columns].map(([name, { path, types }]) => {
    const steps = path.map((field) => field.name);
    // Where two terms read one column, the more demanding decides.
    const type = [...types].find((each) => each !== "string") ?? "string";
    const more = steps.join(".") === name && steps.length === 1 ? [] : steps;
    return literals([name, type, ...more]);
  });
  const name = featureName(ordering.name, "sql");
  const body = call(
    file.laws("pagesInOrder"),
    "order",
    file.exported(file.module, name),
    `[${list.join(", ")}]`,
    literals(dialectsOf(file.options)),
    "(name) => import(name)",
  );
  // Jest holds an asynchronous test to five seconds, in which PGlite may not start.
  const limit = file.options.tests === "jest" ? ", 120_000" : "";
  return [
    {
      title: literal(`${name} keeps the order in a database`),
      body: body + limit,
    },
  ];
}
