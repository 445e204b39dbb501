/** From terms to the keys that a database orders by. */
import { sqlDigest, type SqlCell } from "./cell.js";
import { movesNulls, type SqlDialect, type SqlWriter } from "./dialect.js";
import type { SqlForm } from "./form.js";
import { joinSql, loneColumn, printSql, sql, type Sql } from "./fragment.js";
import { reversedKeys, type SeekKey } from "./ranges.js";
import type { CompiledTerm, SqlTerm } from "./term.js";
import { storedCell } from "./values.js";

/** One expression of an `ORDER BY`. */
export interface SqlKey extends SeekKey {
  /** The same for two keys exactly when their expressions are. */
  readonly id: string;
  readonly text: Sql;
  /** `x IS NULL`, which goes before it where an index cannot place nulls. */
  readonly flag?: Sql | undefined;
  /** Set on such a flag until it has joined its key: where it puts the nulls. */
  readonly places?: "first" | "last" | undefined;
  /** Where the term's value is there, as a range of this key. */
  readonly present: Sql;
  /** Where it is null though the schema forbids that. */
  readonly stray?: Sql;
  /** What it is for a row with this cell. */
  readonly bound: (cell: SqlCell) => Sql | null;
  /** The operator, if not `=`. */
  readonly equals?: string | undefined;
  readonly ordinals?: SqlForm["ordinals"];
  /** Set if an index on the plain column can serve it: one that compares bytes, or as the column does. */
  readonly plain?: { readonly name: string; readonly bytewise: boolean };
}

export interface PlacedKey extends SqlKey {
  /** The position of the term whose cell it takes. */
  readonly term: number;
}

interface TermValue {
  readonly dialect: SqlDialect;
  readonly form: SqlForm;
  /** The form by which pins match, if that is another. */
  readonly exact: SqlForm | undefined;
  readonly value: Sql;
  /** The last column that the value reads. */
  readonly last: Sql;
  readonly neverNull: boolean;
}

export function keysOfTerm(
  term: SqlTerm<never>,
  { dialect, form, exact, value, last, neverNull }: TermValue,
): SqlKey[] {
  const { kind, pin = [], desc = false, nulls } = term;
  const source = term.value ? value : last;
  const keysIn = ({ keys }: SqlForm, each: Sql): Sql[] =>
    keys?.(each) ?? [each];
  const boundsIn = (own: SqlForm, cell: string, write: SqlWriter): Sql[] =>
    own.bounds?.(cell, write) ?? keysIn(own, own.constant(cell, write, value));
  const pinForm = exact ?? form;
  const pinned = pin.flatMap((each) => {
    const cell = storedCell(kind, pinForm, each);
    return cell === undefined ? [] : [boundsIn(pinForm, cell, dialect.literal)];
  });
  const rankOf = (keys: () => Sql[]): Sql[] =>
    pinned.length > 0 ? [rankAmong(keys(), pinned)] : [];
  const boundsOf = (cell: string, write: SqlWriter): Sql[] => [
    ...rankOf(() => boundsIn(pinForm, form.exactCell?.(cell) ?? cell, write)),
    ...boundsIn(form, cell, write),
  ];

  const texts = [
    ...rankOf(() => keysIn(pinForm, exact?.column?.(value) ?? value)),
    ...keysIn(form, value),
  ];
  if (nulls && pinned.length > 0)
    texts[0] = sql`CASE WHEN ${source} IS NOT NULL THEN ${texts[0] as Sql} END`;

  // Where an index cannot find an expression's nulls, a constant stands for them, behind a flag.
  const standIns = texts.map((text, i) => {
    if (!nulls || dialect.seeksNullExpressions || loneColumn(text))
      return undefined;
    const cell = kind.type === "instant" ? "1970-01-01" : "1";
    return boundsOf(form.adapt?.(cell) ?? cell, dialect.literal)[i];
  });
  const flagged =
    standIns.some(Boolean) ||
    (!dialect.placesNulls && movesNulls(dialect, desc, nulls));
  const straysAt = nulls || neverNull ? -1 : Math.min(pinned.length, 1);
  const keys = texts.map((own, i): SqlKey => {
    const standIn = standIns[i];
    const text = standIn ? sql`coalesce(${own}, ${standIn})` : own;
    const isColumn = loneColumn(text) !== undefined;
    const isValue = text === value;
    return {
      id: printSql(text),
      text,
      desc,
      nulls: i === 0 && !flagged ? nulls : undefined,
      present: isColumn
        ? sql`${text} IS NOT NULL`
        : dialect.present(text, isValue && form.isText === true),
      bound: (cell) =>
        cell === null
          ? (standIn ?? null)
          : (boundsOf(cell, dialect.parameter)[i] as Sql),
      equals: flagged && isColumn ? dialect.equalsBesideFlag : undefined,
      ...(isColumn && { ordinals: form.ordinals }),
      ...(isValue &&
        !term.value && {
          plain: { name: loneColumn(last) ?? "", bytewise: !isColumn },
        }),
      ...(i === straysAt && {
        strays: (dialect.nulls === "first") === desc ? "last" : "first",
        stray:
          isColumn || !dialect.nullColumn
            ? sql`${text} IS NULL`
            : sql`${text} IS NULL AND ${dialect.nullColumn(last)}`,
      }),
    };
  });
  if (!flagged) return keys;
  const text = sql`(${source} IS NULL)`;
  const flag: SqlKey = {
    id: printSql(text),
    text,
    desc: nulls === "first",
    places: standIns[0] ? undefined : nulls,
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

/** A key that is repeated can break no tie, and is left out. */
export function placedKeys(terms: readonly CompiledTerm[]): PlacedKey[] {
  const distinct = terms
    .flatMap(({ keys }, term) => keys.map((key) => ({ ...key, term })))
    .filter((key, i, all) => all.findIndex(({ id }) => id === key.id) === i);
  return distinct.flatMap((key, i): PlacedKey[] => {
    const before = distinct[i - 1];
    if (key.places && distinct[i + 1]?.term === key.term) return [];
    return before?.places && before.term === key.term
      ? [{ ...key, flag: before.text, nulls: before.places }]
      : [key];
  });
}

/**
 * The items of an `ORDER BY`, or of an index. They say where nulls go only where
 * they must, so that an index which does not say it matches.
 */
export function orderItems(
  keys: readonly SqlKey[],
  dialect: SqlDialect,
  wrap: (text: Sql) => Sql = (text) => text,
): Sql[] {
  return keys.flatMap(({ text, flag, desc, nulls }) => {
    const item = sql`${wrap(text)}${desc ? " DESC" : ""}`;
    if (flag)
      return [sql`${wrap(flag)}${nulls === "first" ? " DESC" : ""}`, item];
    return dialect.placesNulls && movesNulls(dialect, desc, nulls)
      ? [sql`${item} NULLS ${nulls === "first" ? "FIRST" : "LAST"}`]
      : [item];
  });
}

export function orderList(keys: readonly SqlKey[], dialect: SqlDialect): Sql {
  return joinSql(orderItems(keys, dialect), ", ");
}

export function descends(keys: readonly SqlKey[]): boolean {
  return keys.some(
    ({ desc, flag, nulls }) => desc || (flag && nulls === "first"),
  );
}

/** The keys for reading forward and for reading backward, each as its index holds them. */
export function keysBothWays(
  keys: readonly PlacedKey[],
  dialect: SqlDialect,
): [forward: PlacedKey[], backward: PlacedKey[]] {
  const marked = (own: readonly PlacedKey[]): PlacedKey[] => {
    const { markExpression } = dialect;
    if (!markExpression) return [...own];
    const digest = parseInt(sqlDigest(printSql(orderList(own, dialect))), 16);
    const mark = (text: Sql): Sql =>
      loneColumn(text)
        ? text
        : markExpression(text, String(1 + (digest % 999_999)));
    return own.map((key) => ({
      ...key,
      text: mark(key.text),
      flag: key.flag && mark(key.flag),
    }));
  };
  const [forward, reversed] = [marked(keys), reversedKeys(keys)];
  const hasMirror =
    dialect.needsMirrorIndex && descends(keys) && descends(reversed);
  return [forward, hasMirror ? marked(reversed) : reversedKeys(forward)];
}
