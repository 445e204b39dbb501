/** What a caller says about the database, checked. */
import type { SortInput } from "../order-by/sortable.js";
import { show, type OrderTerms } from "../order-by/terms.js";
import type { CursorCodec } from "./cursor.js";
import type { SqlDialectName } from "./dialect.js";

/** What can be said of one column, or of all. */
export interface SqlColumnDefaults {
  /** `column` orders by the bare column, as the database does. `exact`, the default, orders as `compare` does. */
  readonly order?: "column" | "exact" | undefined;
  /** The zone in which the driver reads a timestamp that has none. Only a key that you pass needs it. */
  readonly zone?: "utc" | "local" | undefined;
}

export interface SqlColumn extends SqlColumnDefaults {
  readonly name?: string | undefined;
  /** As in `CREATE TABLE`. It is only recognized, and never written into SQL. */
  readonly type?: string | undefined;
}

/** By field or dotted path, which is also a column's name by default. */
export type SqlColumns<Field extends PropertyKey = string> = {
  readonly [Path in Field | `${Field & string}.${string}`]?: string | SqlColumn;
};

export interface SqlOptions<
  Field extends PropertyKey = string,
> extends SqlColumnDefaults {
  readonly dialect: SqlDialectName;
  /** The table's alias, which then qualifies every column. */
  readonly alias?: string | undefined;
  readonly columns?: SqlColumns<Field> | undefined;
  readonly codec?: CursorCodec | undefined;
  /** 10,000 by default. */
  readonly maxPageSize?: number | undefined;
  /** 65,536 characters by default. */
  readonly maxCursorLength?: number | undefined;
}

export interface SqlOrderByOptions<
  Field extends PropertyKey = string,
> extends SqlOptions<Field> {
  /** Terms that come before the ordering's own. */
  readonly orderBy?: OrderTerms<string> | undefined;
}

export interface SqlSortOption {
  /** A sort by the names that are `sortable`. Unless it is empty, it replaces the ordering. */
  readonly sort?: SortInput;
}

/** All that a caller without types may give. */
export type AnySqlOptions = SqlOrderByOptions<never> & SqlSortOption;

function refuseUnknown(where: string, given: object, known: string): void {
  const stranger = Object.keys(given).find(
    (key) => !known.split(", ").includes(key),
  );
  if (stranger === undefined) return;
  throw new TypeError(
    `There is no option ${show(stranger)}${where}. The options are ${known}.`,
  );
}

function checkColumnDefaults({ order, zone }: SqlColumnDefaults): void {
  if (order !== undefined && order !== "column" && order !== "exact")
    throw new TypeError(`\`order\` is column or exact, not ${show(order)}.`);
  if (zone !== undefined && zone !== "utc" && zone !== "local")
    throw new TypeError(`\`zone\` is utc or local, not ${show(zone)}.`);
}

/** Whether it is one of `fields`, or lies inside one whose parts are not listed. */
function isKnownPath(path: string, fields: readonly string[]): boolean {
  const isInside = (inner: string, outer: string): boolean =>
    inner.startsWith(`${outer}.`);
  return fields.some(
    (field) =>
      field === path ||
      (isInside(path, field) && !fields.some((part) => isInside(part, field))),
  );
}

/** Checks the options, and gives what they say about the column of each field or path. */
export function columnsIn(
  { type, fields }: { type: string; fields: readonly string[] },
  options: Partial<AnySqlOptions>,
): (path: string) => SqlColumn {
  const { columns, codec, order, zone } = options;
  refuseUnknown(
    "",
    options,
    "dialect, alias, columns, order, zone, sort, orderBy, codec, maxPageSize, maxCursorLength",
  );
  checkColumnDefaults(options);
  if (codec != null) {
    if (
      typeof codec.encode !== "function" ||
      typeof codec.decode !== "function"
    )
      throw new TypeError("`codec` is { encode, decode }, two functions.");
    // An instance of a class may have state of its own.
    if (Object.getPrototypeOf(codec) === Object.prototype)
      refuseUnknown(" in `codec`", codec, "encode, decode");
  }

  const given = new Map<string, SqlColumn>();
  for (const [path, entry] of Object.entries<unknown>(columns ?? {})) {
    if (!isKnownPath(path, fields)) {
      throw new TypeError(
        `\`columns\` has ${show(path)}, but the fields of ${type} are ${fields.join(", ")}.`,
      );
    }
    const column: SqlColumn =
      typeof entry === "string" ? { name: entry } : (entry ?? {});
    if (typeof column !== "object" || typeof (column.type ?? "") !== "string")
      throw new TypeError(
        `The column for ${path} is a name, or { name, type }.`,
      );
    refuseUnknown(` for the column ${path}`, column, "name, type, order, zone");
    checkColumnDefaults(column);
    given.set(path, column);
  }
  return (path) => {
    const column = given.get(path);
    return {
      ...column,
      order: column?.order ?? order,
      zone: column?.zone ?? zone,
    };
  };
}
