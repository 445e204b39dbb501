/** Pages of a Kysely query. The query is wrapped whole, and the database's plugins see its names and its rows. */
import { show } from "../../order-by/terms.js";
import { compileOrder, type SqlPlan } from "../compile.js";
import type { SqlDialectName } from "../dialect.js";
import { printFragment } from "../fragment.js";
import { readPage, type SqlPage } from "../page.js";
import { decodeRows, pageQuery } from "../query.js";
import {
  optionsForResult,
  refuseOwnOrder,
  type OrmRequest,
} from "./request.js";

/** A database, or a transaction. */
export interface KyselyDatabase {
  readonly selectFrom: unknown;
}

export interface KyselyQuery<Row> {
  execute(): Promise<Row[]>;
  toOperationNode(): { readonly kind: "SelectQueryNode" };
}

interface KyselyRaw {
  compile(db: never): { readonly sql: string };
  execute(db: never): Promise<{ readonly rows: unknown }>;
}

interface KyselyTag {
  (strings: TemplateStringsArray, ...values: unknown[]): KyselyRaw;
  id(name: string): KyselyRaw;
}

/** The parts of Kysely's syntax tree that are read here. */
interface KyselyNode {
  readonly kind: string;
  readonly name?: string;
  readonly alias?: KyselyNode;
  readonly column?: KyselyNode;
  readonly node?: KyselyNode;
  readonly selections?: readonly { readonly selection: KyselyNode }[];
  readonly [clause: string]: unknown;
}

/** Nothing, for `*`. */
function nameOfKyselyNode(node: KyselyNode | undefined): string | undefined {
  return node && (node.name ?? nameOfKyselyNode(node.alias ?? node.column));
}

/** By how it spells a name and a parameter. */
const KYSELY_DIALECTS: Record<string, SqlDialectName> = {
  '"a"$1': "postgres",
  '"a"?': "sqlite",
  "`a`?": "mysql",
};

function refuseSameName(name: string | undefined): void {
  if (name === undefined) return;
  throw new TypeError(
    `The query selects two columns named ${show(name)}. Give one an alias.`,
  );
}

export async function pageKysely<Row>(
  plan: SqlPlan<never>,
  tag: KyselyTag,
  db: KyselyDatabase,
  query: KyselyQuery<Row>,
  request: OrmRequest,
): Promise<SqlPage<Row>> {
  const node = query?.toOperationNode?.() as KyselyNode | undefined;
  if (node?.kind !== "SelectQueryNode")
    throw new TypeError(
      "The query must be a Kysely `select` that has not been executed.",
    );
  const { orderBy, limit, offset, fetch, where, groupBy } = node;
  refuseOwnOrder({ orderBy, limit, offset, fetch });
  const print = (raw: KyselyRaw): string => raw.compile(db as never).sql;
  const spelling = print(tag`${tag.id("a")}${1}`).toLowerCase();
  const dialect = KYSELY_DIALECTS[spelling];
  if (dialect === undefined)
    throw new TypeError("The database must be PostgreSQL, SQLite or MySQL.");

  const selected = (node.selections ?? []).map(({ selection }) => selection);
  const names = selected.map(nameOfKyselyNode);
  refuseSameName(names.find((name, i) => name && names.indexOf(name) < i));
  // A plugin may change names on their way to the database.
  const spelled = names.map((name) => name && print(tag.id(name)));
  const find = (name: string): KyselyNode | undefined =>
    selected[spelled.indexOf(print(tag.id(name)))];
  const options = optionsForResult(plan, request, (name) =>
    names.includes(undefined) || find(name) ? {} : undefined,
  );
  const order = compileOrder(plan, { ...options, dialect });

  const alias = options.alias ?? "page";
  const quoted = order.dialect.quote(alias);
  const leading = find(order.terms[0]?.columns[0]?.name ?? alias)?.node;
  const source = {
    from: [{ value: query }, ` AS ${quoted}`],
    alias,
    isFiltered: where != null,
    isUnindexed:
      groupBy != null && !!leading && leading.kind !== "ReferenceNode",
  };
  return readPage(order, request, async (seek) => {
    const parts = pageQuery(order, source, seek).flatMap((part) =>
      typeof part === "object" && "column" in part
        ? [`${quoted}.`, { value: tag.id(part.column) }]
        : [part],
    );
    const { strings, values } = printFragment(parts, order.dialect);
    const { rows } = await tag(strings, ...values).execute(db as never);
    const found = decodeRows<Row>(order, rows);
    // SQLite numbers the second column of one name that `*` brings into a subquery.
    const held = Object.keys(found[0]?.row ?? {});
    refuseSameName(held.find((name) => held.includes(`${name}:1`)));
    return found;
  });
}
