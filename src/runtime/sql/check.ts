/** Holds a table to what an order assumes of it. */
import type { CompiledOrder } from "./compile.js";
import {
  joinSql,
  quoteTable,
  sql,
  type Sql,
  type SqlTable,
} from "./fragment.js";
import { indexDigest } from "./indexes.js";
import type { PlacedKey } from "./keys.js";

/** Drivers give a number as one, as a bigint or as text. */
type CatalogFlag = unknown;

interface CatalogColumn {
  readonly name: string;
  /** With its collation, where that matters. */
  readonly type: string;
  readonly nullable: CatalogFlag;
  /** Whether the table is a view or the like, which has no constraints or indexes of its own. */
  readonly derived: CatalogFlag;
}

interface CatalogIndexPart {
  /** The index's name. */
  readonly owner: string;
  readonly uniq: CatalogFlag;
  /** The column's. Null for an expression. */
  readonly name: string | null;
  readonly descending: CatalogFlag;
  readonly nullsfirst: CatalogFlag;
  /** Whether the database added it by itself. */
  readonly extra: CatalogFlag;
  /** Whether its collation is the column's own, whether it compares bytes, and whether it ignores case. */
  readonly own: CatalogFlag;
  readonly bytewise: CatalogFlag;
  readonly nocase: CatalogFlag;
}

function isFlagSet(flag: CatalogFlag): boolean {
  return Number(flag) > 0;
}

function sameColumn(
  { dialect }: CompiledOrder,
  a: string | null | undefined,
  b: string | null | undefined,
): boolean {
  if (a == null || b == null) return false;
  return a === b || (dialect.foldsNames && a.toLowerCase() === b.toLowerCase());
}

/** Whether an index on plain columns gives the order, read forward or backward. */
function indexServes(
  order: CompiledOrder,
  parts: readonly CatalogIndexPart[],
): boolean {
  const { keys, dialect } = order;
  const own = parts.filter(({ extra }) => !isFlagSet(extra));
  // Keys that follow a unique index of required columns break no ties.
  const isWhole =
    isFlagSet(parts[0]?.uniq) &&
    keys.slice(0, own.length).every(({ nulls }) => !nulls);
  const needed = isWhole ? keys.slice(0, own.length) : keys;
  const matches = (key: PlacedKey, i: number, backward: boolean): boolean => {
    const { plain, desc, nulls, flag } = key;
    const part = parts[i];
    if (!plain || !part || !sameColumn(order, plain.name, part.name))
      return false;
    const placed =
      (isFlagSet(part.nullsfirst) !== backward) === (nulls === "first");
    return (
      isFlagSet(plain.bytewise ? part.bytewise : part.own) &&
      (isFlagSet(part.descending) !== backward) === desc &&
      // A page takes the first key's nulls apart.
      (flag ? i === 0 : !nulls || !dialect.placesNulls || placed)
    );
  };
  return [false, true].some((backward) =>
    needed.every((key, i) => matches(key, i, backward)),
  );
}

/** Whether no two rows that this index admits can tie. An expression is taken on trust, if a term needs one. */
function indexIsKey(
  order: CompiledOrder,
  parts: readonly CatalogIndexPart[],
): boolean {
  const covers = ({ name, nocase, extra }: CatalogIndexPart): boolean =>
    isFlagSet(extra) ||
    order.terms.some(({ columns, isExact }) =>
      name === null
        ? !isExact
        : sameColumn(order, name, columns[0]?.name) &&
          (isExact || isFlagSet(nocase)),
    );
  return isFlagSet(parts[0]?.uniq) && parts.every(covers);
}

export async function checkTable(
  order: CompiledOrder,
  ask: (query: Sql) => Promise<readonly unknown[]>,
  table: SqlTable,
): Promise<string[]> {
  const { dialect } = order;
  const title = quoteTable(table, dialect);
  const [columnQuery, indexQuery] = dialect.catalog(table);
  const held = (await ask(columnQuery)) as CatalogColumn[];
  if (held.length === 0) return [`There is no table ${title}.`];
  const isDerived = isFlagSet(held[0]?.derived);

  const problems = new Set<string>();
  const audits: [Sql, (found: unknown) => string][] = [];
  for (const { field, columns, optional, neverNull } of order.terms) {
    for (const [i, { name, form }] of columns.entries()) {
      const column = held.find((each) => sameColumn(order, each.name, name));
      const about = `${field}: the column ${dialect.quote(name)}`;
      const unfit = (fault: string): string =>
        `${about} ${fault}, which does not fit the field or its \`type\`. ${form.advice ?? ""}`.trim();
      if (!column) {
        problems.add(`${about} is missing from ${title}.`);
        continue;
      }
      if (!form.fits.test(column.type))
        problems.add(unfit(`is of type ${column.type}`));
      else if (form.audit) {
        const audit = form.audit([{ column: name }]);
        audits.push([audit, (found) => unfit(`holds ${found}`)]);
      }
      const isRequired = !optional && !neverNull && i === columns.length - 1;
      if (isRequired && isFlagSet(column.nullable) && !isDerived)
        problems.add(
          `${about} is nullable, but the field is required. Make it NOT NULL.`,
        );
    }
  }
  if (audits.length > 0) {
    const list = audits.map(([audit], i) => sql`${audit} AS found${String(i)}`);
    const [row] = await ask(sql`SELECT ${joinSql(list, ", ")} FROM ${title}`);
    audits.forEach(([, describe], i) => {
      const found = (row as Record<string, unknown>)[`found${i}`];
      if (found != null) problems.add(describe(found));
    });
  }
  if (isDerived) return [...problems];

  const parts = (await ask(indexQuery)) as CatalogIndexPart[];
  const names = [...new Set(parts.map(({ owner }) => owner))];
  const indexes = names.map((name) =>
    parts.filter(({ owner }) => owner === name),
  );
  const digest = indexDigest(order, table);
  if (
    !names.some((name) => name.endsWith(digest)) &&
    !indexes.some((each) => indexServes(order, each))
  )
    problems.add(
      `${title} has no index that serves ${order.name}. \`createIndex\` gives the statement for one.`,
    );
  if (!order.ties && !indexes.some((each) => indexIsKey(order, each))) {
    const fields = [...new Set(order.terms.map(({ field }) => field))];
    problems.add(
      `${title} has no unique index on the key, so two rows could tie in ${fields.join(", ")}.`,
    );
  }
  return [...problems];
}
