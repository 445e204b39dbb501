/** What the adapters for ORMs share. */
import { show } from "../../order-by/terms.js";
import { termsInForce, type SqlPlan } from "../compile.js";
import { columnsIn, type AnySqlOptions, type SqlColumn } from "../options.js";
import type { PageWindow } from "../page.js";
import { pathsReadBy } from "../term.js";

/** A page's size and cursors, beside the options of the SQL function. */
export type OrmPageOptions<Options, Columns> = PageWindow &
  Partial<Omit<Options, "columns">> & {
    readonly columns?: Columns | undefined;
  };

type HasPath<Row, Path> = Path extends keyof Row
  ? true
  : Path extends `${infer Head}.${infer Rest}`
    ? Head extends keyof Row
      ? HasPath<NonNullable<Row[Head]>, Rest>
      : false
    : false;

type Unselected<Row, Path, Columns> = Path extends unknown
  ? Columns[Path & keyof Columns] extends infer Given
    ? [Extract<Given, string | { name: string }>] extends [never]
      ? HasPath<Row, Path> extends true
        ? never
        : Path
      : never
    : never
  : never;

/** Anything, if rows have each of these paths or `Columns` gives it another name. Otherwise it names what they lack. */
export type Selects<Row, Path, Columns> = [
  Unselected<Row, Path, Columns>,
] extends [never]
  ? unknown
  : { "the query must select": Unselected<Row, Path, Columns> };

export type OrmRequest = PageWindow & Partial<AnySqlOptions>;

/** What an ORM says of a name in a query's result. Nothing, if the result lacks it. */
export type ResultLookup = (name: string) => SqlColumn | undefined;

/** A request's options, with an entry in `columns` for each field of the order, as the query's result has it. */
export function optionsForResult(
  plan: SqlPlan<never>,
  request: OrmRequest,
  lookUp: ResultLookup,
): Omit<AnySqlOptions, "dialect" | "columns"> & {
  columns: Record<string, SqlColumn>;
} {
  const options = Object.fromEntries(
    Object.entries(request ?? {}).filter(
      ([key]) => !["first", "after", "last", "before"].includes(key),
    ),
  );
  const columnOf = columnsIn(plan, options);
  const paths = termsInForce(plan, options).flatMap(pathsReadBy);
  const entries = paths.map((path) => {
    const given = columnOf(path);
    // A name that is meant for the table's column does no harm.
    const name = [given.name ?? path, path].find(lookUp);
    if (name !== undefined)
      return [path, { ...given, name, type: given.type ?? lookUp(name)?.type }];
    throw new TypeError(
      `${plan.type}.${path}: the query must select ${show(given.name ?? path)}.`,
    );
  });
  return { ...options, columns: Object.fromEntries(entries) };
}

/** @param clauses What a query has, by the name that its ORM gives it. */
export function refuseOwnOrder(clauses: Record<string, unknown>): void {
  const found = Object.keys(clauses).find((name) => clauses[name] != null);
  if (found === undefined) return;
  throw new TypeError(
    `A page sets its own order and limit, so the query must have no \`${found}\`.`,
  );
}
