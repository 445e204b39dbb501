/** The table through which a test pages sampled rows. */
import { literals } from "../../code/escape.js";
import { dialectsOf } from "../../code/options.js";
import type { SourceFile } from "../../code/source-file.js";
import { textRule } from "../../collations/index.js";
import { underlying } from "../../ir/members.js";

import { required } from "../../ir/optional.js";
import { columnPath } from "../../ir/terms.js";
import type { Ordering, Path, Term, Type } from "../../ir/types.js";
import { columnTerms, offeredTerms } from "../../kinds/sql.js";
import type { ColumnType } from "../../laws/suites/sql-table.js";
import { pathsRead } from "../../values/index.js";
import { list } from "./notation.js";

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

/** The last arguments of `pagesInOrder`. */
export function sqlArguments(file: SourceFile, ordering: Ordering): string[] {
  const columns = new Map<string, string[]>();
  for (const term of offeredTerms(ordering).flatMap(columnTerms)) {
    for (const path of pathsRead(term)) {
      const [name, steps] = [columnPath(path), path.map(({ name }) => name)];
      // Where two terms read one column, the more demanding decides.
      if ((columns.get(name)?.[1] ?? "string") !== "string") continue;
      const type = underlying(required((path.at(-1) as Path[0]).type));
      const more = steps.length === 1 && steps[0] === name ? [] : steps;
      columns.set(name, [name, columnType(type, term), ...more]);
    }
  }
  const table = list([...columns.values()].map((column) => literals(column)));
  return [table, literals(dialectsOf(file.options)), "(name) => import(name)"];
}
