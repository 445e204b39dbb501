/** From a term to the keys that a database orders by. */
import type { SqlCell } from "./cell.js";
import { movesNulls, type SqlWriter } from "./dialect.js";
import type { SqlContext, SqlForm, SqlKind } from "./form.js";
import { joinSql, printSql, sql, type Sql } from "./fragment.js";
import { storedCell, type SqlValue } from "./values.js";

/** A term, as generated code states it. */
export interface SqlTerm<R> {
  /** As the schema writes it. Without `value`, it is the field or path of a column. */
  readonly name: string;
  readonly value?: SqlValue;
  readonly kind: SqlKind;
  readonly desc?: boolean;
  /** Set if the value can be missing. */
  readonly nulls?: "first" | "last" | undefined;
  readonly pin?: readonly unknown[] | undefined;
  readonly read: (record: R) => unknown;
}

export interface SqlColumn {
  readonly name?: string | undefined;
  /** As in `CREATE TABLE`. It is only recognized, and never written into SQL. */
  readonly type?: string | undefined;
}

/** One expression of an `ORDER BY`. */
export interface SqlKey {
  /** The same for two keys exactly when their expressions are. */
  readonly id: string;
  readonly text: Sql;
  readonly desc: boolean;
  /** Set if it is this key that places the term's missing values. */
  readonly nulls: "first" | "last" | undefined;
  /** Where the term's value is there, as a range of this key. */
  readonly present: Sql;
  /** What it is for a row with this cell. */
  readonly bound: (cell: SqlCell) => Sql | null;
}

/** A term in one database. */
export interface CompiledTerm<R> {
  readonly keys: readonly SqlKey[];
  readonly select: Sql;
  /** Each of these throws on what the database or the schema does not admit. */
  readonly cellOfKey: (key: R) => SqlCell;
  readonly cellOfRow: (selected: unknown) => SqlCell;
  readonly admits: (cell: SqlCell) => boolean;
}

export function compileTerm<R>(
  term: SqlTerm<R>,
  type: string,
  context: SqlContext,
  columnOf: (path: string) => SqlColumn,
): CompiledTerm<R> {
  const { dialect } = context;
  const optional = term.nulls !== undefined;
  const alone = term.value === undefined;
  const formOf = (kind: SqlKind, path?: string): SqlForm => {
    const declared = path === undefined ? "" : (columnOf(path).type ?? "");
    const columnType = declared.toLowerCase().trim().replace(/\s+/g, " ");
    return kind[dialect.name]({ ...context, columnType, alone, optional });
  };
  const named = (path: string): Sql => [
    { column: columnOf(path).name ?? path },
  ];
  const column = (path: string, kind: SqlKind): Sql =>
    formOf(kind, path).column?.(named(path)) ?? named(path);

  const form = formOf(term.kind, alone ? term.name : undefined);
  const value =
    term.value?.({ dialect, formOf, column }) ?? column(term.name, term.kind);
  const field = `${type}.${term.name}`;
  const admits = (cell: SqlCell): boolean =>
    cell === null ? optional : form.holds(cell);
  return {
    keys: keysOfTerm(
      term,
      form,
      context,
      value,
      alone ? named(term.name) : value,
    ),
    select: form.select(value),
    admits,
    cellOfKey(key) {
      const given = term.read(key);
      if (optional && given == null) return null;
      term.kind.check(given, field);
      const cell = storedCell(term.kind, form, given);
      if (cell !== undefined) return cell;
      throw new RangeError(
        `${field}: its column in ${dialect.title} cannot store ${JSON.stringify(String(given).slice(0, 40))}.`,
      );
    },
    cellOfRow(selected) {
      const cell = selected === null ? null : (form.parse ?? String)(selected);
      if (cell !== undefined && admits(cell)) return cell;
      throw new TypeError(
        `${field}: a row holds ${cell === null ? "null" : "something else"}, where the schema has ${term.kind.expected}.`,
      );
    },
  };
}

/** @param source What is null where `value` is, at its plainest. */
function keysOfTerm<R>(
  { kind, pin = [], desc = false, nulls }: SqlTerm<R>,
  form: SqlForm,
  { dialect }: SqlContext,
  value: Sql,
  source: Sql,
): SqlKey[] {
  const keysOf = form.keys ?? ((each: Sql): Sql[] => [each]);
  const boundsOf = (cell: string, write: SqlWriter): Sql[] =>
    form.bounds?.(cell, write) ?? keysOf(form.constant(cell, write, value));
  const pins = pin.map((each) => {
    const cell = storedCell(kind, form, each);
    return cell === undefined ? [] : boundsOf(cell, dialect.literal);
  });
  const pinned = pins.filter((keys) => keys.length > 0);
  const withRank = (keys: Sql[]): Sql[] =>
    pinned.length > 0 ? [rankAmong(keys, pinned), ...keys] : keys;

  const texts = withRank(keysOf(value));
  if (nulls && pinned.length > 0)
    texts[0] = sql`CASE WHEN ${source} IS NOT NULL THEN ${texts[0] as Sql} END`;

  const flagged = !dialect.placesNulls && movesNulls(dialect, desc, nulls);
  const keys = texts.map((text, i): SqlKey => ({
    id: printSql(text),
    text,
    desc,
    nulls: i === 0 && !flagged ? nulls : undefined,
    present: dialect.present(text, text === value && form.isText === true),
    bound: (cell) =>
      cell === null
        ? null
        : (withRank(boundsOf(cell, dialect.parameter))[i] as Sql),
  }));
  if (!flagged) return keys;
  const text = sql`(${source} IS NULL)`;
  const flag: SqlKey = {
    id: printSql(text),
    text,
    desc: nulls === "first",
    nulls: undefined,
    present: sql`${text} = 0`,
    bound: (cell) => dialect.parameter(cell === null),
  };
  return [flag, ...keys];
}

/** The place among `pinned` of the value with these keys. */
function rankAmong(keys: readonly Sql[], pinned: readonly Sql[][]): Sql {
  const single = keys.length === 1 ? keys[0] : undefined;
  const cases = pinned.map((bounds, rank) => {
    const tests = bounds.map((bound, i) =>
      single ? bound : sql`${keys[i] as Sql} = ${bound}`,
    );
    return sql` WHEN ${joinSql(tests, " AND ")} THEN ${String(rank)}`;
  });
  return sql`CASE${single ? sql` ${single}` : ""}${cases.flat()} ELSE ${String(pinned.length)} END`;
}
