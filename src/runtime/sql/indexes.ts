/** The index that serves an order. */
import { sqlDigest } from "./cell.js";
import { compileOrder, type CompiledOrder, type SqlPlan } from "./compile.js";
import {
  joinSql,
  loneColumn,
  namesOfTable,
  printSql,
  sql,
  type Sql,
  type SqlTable,
} from "./fragment.js";
import { descends, orderItems } from "./keys.js";
import type { AnySqlOptions } from "./options.js";

function indexItems({ keys, dialect }: CompiledOrder): Sql[] {
  return orderItems(keys, dialect, (text) =>
    loneColumn(text) && !dialect.wrapsIndexColumns ? text : sql`(${text})`,
  );
}

/** What ends the index's name. It is another whenever the definition is. */
export function indexDigest(order: CompiledOrder, table: SqlTable): string {
  const definition = printSql(joinSql(indexItems(order), ", "));
  return `_${sqlDigest(namesOfTable(table)[0] + definition)}`;
}

export function indexStatement(order: CompiledOrder, table: SqlTable): string {
  const { quote, addIndexes, needsMirrorIndex, title, mostIndexKeys } =
    order.dialect;
  const items = indexItems(order);
  if (items.length > mostIndexKeys) {
    throw new RangeError(
      `${order.name} has ${items.length} keys, and the limit for an index in ${title} is ${mostIndexKeys}.`,
    );
  }
  // Within PostgreSQL's 63 bytes.
  const words = `${namesOfTable(table)[0]}_${order.name}`.replace(/\W+/g, "_");
  const name = words.slice(0, 54) + indexDigest(order, table);
  const listOf = (each: Sql[]): string => printSql(joinSql(each, ", "), quote);
  const own = [quote(name), listOf(items)] as const;
  if (!needsMirrorIndex || !descends(order.keys)) return addIndexes(table, own);
  const mirror = listOf(indexItems({ ...order, keys: order.backward }));
  return descends(order.backward)
    ? addIndexes(table, own, [quote(`${name}r`), mirror])
    : addIndexes(table, [quote(name), mirror]);
}

export function indexStatements(
  plan: SqlPlan<never>,
  options: AnySqlOptions,
  table: SqlTable,
  names: readonly string[] = plan.sorts?.names.map(([name]) => name) ?? [],
): string[] {
  // The key does not turn with the sort, so one index cannot serve both ways.
  const sorts = names.flatMap((id) => [
    [{ id, desc: false }],
    [{ id, desc: true }],
  ]);
  const orders = [undefined, ...sorts].map((sort) =>
    compileOrder(plan, { ...options, sort, orderBy: undefined }),
  );
  // A unique column has its index already.
  const needy = orders.filter(
    ({ keys, ties }) =>
      ties || keys.length > 1 || keys[0]?.plain?.bytewise !== false,
  );
  return [...new Set(needy.map((order) => indexStatement(order, table)))];
}
