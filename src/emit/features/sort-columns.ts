/** Turns the leading terms of an ordering into the columns of `src/runtime/sort/`. */
import { apply, call } from "../../code/code.js";
import type { Ordering, Path, Term } from "../../ir/types.js";
import { kindOf } from "../../kinds/index.js";
import type { Column, FileTypes } from "../../kinds/kind.js";
import { TermCode } from "../../kinds/record/term.js";
import { nestedIn, storedPath } from "../../values/index.js";
import { CheapTerm } from "./cheap-term.js";

type Leaf = Exclude<Column, { terms: unknown }>;

/** Ties after this many columns are rare, and nested records can multiply without end. */
const MAX_COLUMNS = 12;

/** The members of a `Columns`. What they leave tied is compared. */
export function columnMembers(types: FileTypes, ordering: Ordering): string {
  const columns: string[] = [];
  const covers = (term: Term): boolean => {
    if (columns.length === MAX_COLUMNS) return false;
    const code = new TermCode(types, ordering.record, term);
    const { pin, ...unpinned } = term;
    if (pin) {
      columns.push(
        printColumn(code, { create: "numberColumn", convert: code.pinRank }),
      );
      return covers(unpinned);
    }
    const column = kindOf(code.type).column(code.type, code.site, term);
    if (column === undefined) return false;
    if ("terms" in column) {
      // Only a value that is always there can be taken apart.
      const path = code.optional ? undefined : storedPath(term.value);
      return (
        path !== undefined &&
        column.terms.every((inner) => covers(within(term, path, inner)))
      );
    }
    columns.push(printColumn(code, column));
    return !column.leavesTies;
  };
  const complete = ordering.terms.every(covers);
  return `columns: [${columns.join(", ")}], complete: ${complete}`;
}

/** A term of the value at `path`, as a term of the record around it. */
function within(outer: Term, path: Path, inner: Term): Term {
  const nested = { ...inner, value: nestedIn(path, inner.value) };
  if (outer.direction === "asc") return nested;
  return {
    ...nested,
    direction: inner.direction === "asc" ? "desc" : "asc",
    nulls: inner.nulls === "first" ? "last" : "first",
  };
}

/** The columns of a term whose values come from `read`, in the direction `way`. A nested record has none. */
export function chosenColumns(code: TermCode): {
  columns: string[];
  complete: boolean;
} {
  const { term, type, site, optional } = code;
  const column = kindOf(type).column(type, site, term);
  const own = column === undefined || "terms" in column ? undefined : column;
  const all: Leaf[] = [
    ...(term.pin
      ? [{ create: "numberColumn", convert: code.pinRank } as const]
      : []),
    ...(own ? [own] : []),
  ];
  const way = optional ? ["...way"] : ["descending: way.descending"];
  return {
    columns: all.map((each) => printRead(code, each, "row", "read(row)", way)),
    complete: own !== undefined && !own.leavesTies,
  };
}

function printColumn(code: TermCode, column: Leaf): string {
  const { direction } = new CheapTerm(code);
  return printRead(code, column, "key", code.read("key"), direction);
}

function printRead(
  { site: { file }, optional }: TermCode,
  { create, convert, options = [] }: Leaf,
  row: string,
  value: string,
  way: readonly string[],
): string {
  let read = value;
  if (convert !== undefined) {
    read = optional
      ? call(
          file.runtime("ifPresent"),
          read,
          `(value) => ${apply(convert, "value")}`,
        )
      : apply(convert, read);
  }
  const all = [...options, ...way];
  const rest = all.length > 0 ? [`{ ${all.join(", ")} }`] : [];
  return call(
    file.runtime(create),
    read === "read(row)" ? "read" : `(${row}) => ${read}`,
    ...rest,
  );
}
