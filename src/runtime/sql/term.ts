/** A term in one database: its columns, its keys, and the way between its values and cells. */
import type { SqlCell } from "./cell.js";
import type { SqlContext, SqlForm, SqlKind } from "./form.js";
import type { Sql } from "./fragment.js";
import { keysOfTerm, type SqlKey } from "./keys.js";
import type { SqlColumn } from "./options.js";
import { wallClock } from "./time-cell.js";
import { sqlField, storedCell, type SqlValue } from "./values.js";

/** A term, as generated code states it. */
export interface SqlTerm<R> {
  /** As the schema writes it. Without `value`, it is the field or path of a column. */
  readonly name: string;
  readonly value?: SqlValue;
  readonly kind: SqlKind;
  readonly desc?: boolean;
  /** Set if the value can be missing. */
  readonly nulls?: "first" | "last" | undefined;
  /** Set inside a record or a tuple, where reversing the order moves the missing values too. */
  readonly inner?: true;
  readonly pin?: readonly unknown[] | undefined;
  readonly read: (record: R) => unknown;
}

/** A column that a term reads. */
export interface TermColumn {
  readonly name: string;
  readonly form: SqlForm;
}

export interface CompiledTerm {
  /** With its type, for messages. */
  readonly field: string;
  readonly columns: readonly TermColumn[];
  readonly optional: boolean;
  /** Whether it has a value whatever its columns hold. */
  readonly neverNull: boolean;
  readonly byColumn: boolean;
  /** Whether it ties only where its column does. */
  readonly isExact: boolean;
  readonly keys: readonly SqlKey[];
  readonly select: Sql;
  /** Each of these throws on what the database or the schema does not admit. */
  readonly cellOfKey: (key: never) => SqlCell;
  readonly cellOfRow: (selected: unknown) => SqlCell;
  readonly admits: (cell: SqlCell) => boolean;
}

export function pathsReadBy({
  name,
  value,
}: SqlTerm<never>): readonly string[] {
  return value?.paths ?? [name];
}

export function compileTerm(
  term: SqlTerm<never>,
  type: string,
  context: SqlContext,
  columnOf: (path: string) => SqlColumn,
): CompiledTerm {
  const { dialect } = context;
  const field = `${type}.${term.name}`;
  const optional = term.nulls !== undefined;
  const alone = term.value === undefined;
  const given = pathsReadBy(term).map(columnOf);
  // An expression has no enum order of its own.
  const mayBeBare = alone || term.kind.type !== "enum";
  const byColumn =
    term.kind.byColumn ??
    (mayBeBare && given.some(({ order }) => order === "column"));
  const site = { ...context, field, alone, optional, byColumn, columnType: "" };
  const formOf = (kind: SqlKind, path?: string): SqlForm => {
    const declared = path === undefined ? "" : (columnOf(path).type ?? "");
    const columnType = declared.toLowerCase().trim().replace(/\s+/g, " ");
    return dialect.forms[kind.type]({ ...site, kind, columnType });
  };
  const columns: TermColumn[] = [];
  const column = (path: string, kind: SqlKind): Sql => {
    const read = {
      name: columnOf(path).name ?? path,
      form: formOf(kind, path),
    };
    columns.push(read);
    const named = [{ column: read.name }];
    return read.form.column?.(named) ?? named;
  };

  const form = formOf(term.kind, alone ? term.name : undefined);
  const stated = term.value ?? sqlField(term.name, term.kind);
  const value = stated.print({ dialect, formOf, column });
  // A parameter has no column's collation, so a pin matches exactly.
  const exact =
    byColumn && /string|enum/.test(term.kind.type)
      ? dialect.forms[term.kind.type]({
          ...site,
          kind: { ...term.kind, collation: undefined },
          byColumn: false,
        })
      : undefined;
  const admits = (cell: SqlCell): boolean =>
    cell === null ? optional : form.holds(cell);
  const zoneless = columns.findIndex((read) => read.form.zoneless);
  return {
    field,
    columns,
    optional,
    neverNull: stated.neverNull,
    byColumn,
    isExact: alone && (byColumn || !term.kind.collation?.merges),
    keys: keysOfTerm(term, {
      dialect,
      form,
      exact,
      value,
      last: [{ column: columns.at(-1)?.name ?? "" }],
      // An enum's rank is never null.
      neverNull: stated.neverNull || (term.kind.type === "enum" && !byColumn),
    }),
    select: form.select(value),
    admits,
    cellOfKey(key) {
      if (form.refusal) throw new TypeError(`${field}: ${form.refusal}`);
      const found = term.read(key);
      if (optional && found == null) return null;
      term.kind.check(found, field);
      const held =
        zoneless >= 0 && term.kind.type === "date"
          ? wallClock(found as Date, given[zoneless]?.zone, field)
          : found;
      const cell = storedCell(term.kind, form, held);
      if (cell !== undefined) return cell;
      throw new RangeError(
        `${field}: its column in ${dialect.title} cannot store ${JSON.stringify(String(found).slice(0, 40))}.`,
      );
    },
    cellOfRow(selected) {
      const cell = selected === null ? null : (form.parse ?? String)(selected);
      if (cell !== undefined && admits(cell)) return cell;
      const advice = cell !== null && form.advice ? ` ${form.advice}` : "";
      throw new TypeError(
        `${field}: a row holds ${cell === null ? "null" : "something else"}, where the schema has ${term.kind.expected}.${advice}`,
      );
    },
  };
}
