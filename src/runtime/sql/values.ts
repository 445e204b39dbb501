/** The forms of a term's value in SQL. */
import type { SqlDialect } from "./dialect.js";
import type { SqlForm, SqlKind } from "./form.js";
import { joinSql, sql, type Sql } from "./fragment.js";

export interface SqlScope {
  readonly dialect: SqlDialect;
  readonly formOf: (kind: SqlKind) => SqlForm;
  /** The value in the column for a field or a dotted path. */
  readonly column: (path: string, kind: SqlKind) => Sql;
}

export interface SqlValue {
  /** The fields and dotted paths that it reads. */
  readonly paths: readonly string[];
  /** Whether it has a value whatever its columns hold. */
  readonly neverNull: boolean;
  readonly print: (scope: SqlScope) => Sql;
}

/** Nothing, if the database cannot store the value. */
export function storedCell(
  kind: SqlKind,
  { adapt, holds }: SqlForm,
  value: unknown,
): string | undefined {
  const plain = kind.cellOf(value as never);
  const cell = plain !== undefined && adapt ? adapt(plain) : plain;
  return cell !== undefined && holds(cell) ? cell : undefined;
}

export function sqlField(path: string, kind: SqlKind): SqlValue {
  return {
    paths: [path],
    neverNull: false,
    print: ({ column }) => column(path, kind),
  };
}

export function sqlLiteral(value: unknown, kind: SqlKind): SqlValue {
  return {
    paths: [],
    neverNull: true,
    print({ dialect, formOf }) {
      const form = formOf(kind);
      const cell = storedCell(kind, form, value);
      if (cell !== undefined) return form.constant(cell, dialect.literal);
      throw new RangeError(
        `${dialect.title} cannot store the schema's literal ${JSON.stringify(String(value))}.`,
      );
    },
  };
}

/** @param kind One that has a length. */
export function sqlLength(value: SqlValue, kind: SqlKind): SqlValue {
  return {
    ...value,
    print: (scope) =>
      (scope.formOf(kind) as Required<SqlForm>).length(value.print(scope)),
  };
}

export function sqlCoalesce(...values: SqlValue[]): SqlValue {
  return {
    paths: values.flatMap(({ paths }) => paths),
    neverNull: values.some(({ neverNull }) => neverNull),
    print(scope) {
      const args = values.map((value) => value.print(scope));
      return sql`coalesce(${joinSql(args, ", ")})`;
    },
  };
}

export function sqlNullIf(
  value: SqlValue,
  match: unknown,
  kind: SqlKind,
): SqlValue {
  return {
    paths: value.paths,
    neverNull: false,
    print(scope) {
      const given = value.print(scope);
      const form = scope.formOf(kind);
      const cell = storedCell(kind, form, match);
      if (cell === undefined) return given;
      return sql`nullif(${given}, ${form.constant(cell, scope.dialect.literal, given)})`;
    },
  };
}
