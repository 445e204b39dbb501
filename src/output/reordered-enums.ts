/** Finds the enums of `from` types whose order in SQL changes. No schema edit shows a reviewer that. */
import { literal } from "../code/escape.js";
import type { Model, Ordering, RecordDecl } from "../ir/types.js";
import { listedOrders } from "../kinds/facts.js";
import { valueText } from "../values/index.js";
import type { Existing } from "./existing.js";
import { modulePath, tunedPath, type KeyChange } from "./stored-keys.js";
import { tokensOf } from "./tokens.js";

export function findReorderedEnums(
  { modules }: Model,
  existing: Existing,
): KeyChange[] {
  return modules.flatMap(({ stem, records }) => {
    const orderings = records.flatMap(inSql);
    if (orderings.length === 0) return [];
    const path = modulePath(stem, existing.files);
    const before = enumsIn(existing.files.get(tunedPath(path))?.text ?? "");
    return orderings.flatMap(({ name, terms }) =>
      listedOrders(terms).flatMap(({ term, decl, members }) => {
        const now = members.map(String);
        const alike = before.filter(
          (was) =>
            was.length === now.length &&
            was.every((each) => now.includes(each)),
        );
        const isKept = alike.some((was) =>
          was.every((each, i) => each === now[i]),
        );
        const [order] = alike;
        if (decl.module || order === undefined || isKept) return [];
        const was = members.toSorted(
          (a, b) => order.indexOf(String(a)) - order.indexOf(String(b)),
        );
        const message = [
          `stored cursors and indexes of ${name} no longer fit: \`${valueText(term.value)}\` has another order.`,
          `was ${was.map(literal).join(", ")}`,
          `now ${members.map(literal).join(", ")}`,
        ].join("\n  ");
        return { name, path, message };
      }),
    );
  });
}

function inSql({ from, key, orderings, sortable }: RecordDecl): Ordering[] {
  const paged = [key, ...orderings].filter(({ emit }) => emit.includes("sql"));
  return from && paged.length > 0 ? [...paged, ...sortable] : [];
}

/** The values of each `sqlEnum([…])`. */
function enumsIn(tuned: string): string[][] {
  return tuned
    .split(/\bsqlEnum\(\s*/)
    .slice(1)
    .map((rest) => rest.slice(1, rest.search(/\],?\s*\);?\r?\n/)))
    .map((list) =>
      tokensOf(list.replace(/(?<=^|,)\s*-(\d[\d.e+-]*)/g, '"-$1"')),
    );
}
