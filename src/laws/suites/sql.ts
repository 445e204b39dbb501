/** The SQL, run by a real database. */
import type { Order } from "../order.js";
import { expectSame, invoke, type Callable } from "./expect.js";
import { sortOrder } from "./sortable.js";
import { findEngines, type Engine, type Load } from "./sql-engines.js";
import { createTable, type Column } from "./sql-table.js";

interface Page {
  readonly rows: readonly unknown[];
  readonly startCursor: unknown;
  readonly endCursor: unknown;
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
}

interface InSql {
  readonly orderBy: string;
  readonly setup: readonly string[];
  readonly functions: Readonly<Record<string, unknown>>;
  readonly page: Callable;
}

/** Tests may run side by side, on one database. */
let tableCount = 0;

async function checkInEngine(
  engine: Engine,
  columns: readonly Column[],
  query: InSql,
  order: Order,
): Promise<void> {
  const from = `samples${++tableCount}`;
  for (const statement of query.setup) await engine.exec(statement);
  for (const [name, body] of Object.entries(query.functions))
    engine.register(name, body);
  const sorted = await createTable(engine, from, columns, order);
  const expectSorted = (how: string, found: readonly unknown[]): void =>
    expectSame(
      () => `In ${engine.dialect}, ${how} ${query.orderBy}`,
      found.map((row) => sorted[Object(row).keygen_row]),
      sorted,
    );
  const text = `SELECT * FROM ${from} ORDER BY ${query.orderBy}`;
  expectSorted("ORDER BY", await engine.run({ text, values: [] }));
  if (order.shape.orderings?.()[order.label ?? ""]?.ties === "keep") return;

  for (const forward of [true, false]) {
    const rows: unknown[] = [];
    for (let at: unknown, more = true; more && rows.length <= sorted.length;) {
      const place = forward ? { first: 7, after: at } : { last: 7, before: at };
      const page = await invoke<Page>(query.page, engine.run, {
        from,
        ...place,
      });
      rows.splice(forward ? rows.length : 0, 0, ...page.rows);
      at = forward ? page.endCursor : page.startCursor;
      more = forward ? page.hasNextPage : page.hasPreviousPage;
    }
    expectSorted(`the walk ${forward ? "forward" : "backward"} by`, rows);
  }
}

/**
 * `ORDER BY`, and pages in both directions, give sampled rows as the schema orders them.
 * So does each sortable name. Without a database in the project, it says that it was skipped.
 */
export function pagesInOrder(
  order: Order,
  inSql: (options: never) => InSql,
  columns: readonly Column[],
  dialects: readonly string[],
  load: Load,
): (...context: never[]) => Promise<void> {
  // It declares no parameter, which Jest would take for a callback.
  return async (...[context]: unknown[]) => {
    const faults: string[] = [];
    const engines = await findEngines(load, dialects, faults);
    if (engines.length === 0) {
      const advice =
        "the SQL tests were skipped: they need @electric-sql/pglite or better-sqlite3";
      const note = [advice, ...faults].join("; ");
      Object(globalThis).console.warn(`keygen: ${note}`);
      (context as { skip?: (note: string) => void } | undefined)?.skip?.(note);
    }
    const { shape, label } = order;
    const names = Object.keys(shape.sortable?.() ?? {});
    const sorts = label ? [] : names.flatMap((name) => [name, `-${name}`]);
    const byColumn = columns.flatMap(([name, type]) =>
      type === "locale" ? [[name, { order: "column" }]] : [],
    );
    for (const sort of [undefined, ...sorts]) {
      const own = sort ? sortOrder(order, sort, order) : order;
      const options = { sort, columns: Object.fromEntries(byColumn) };
      for (const engine of engines) {
        const query = inSql({ ...options, dialect: engine.dialect } as never);
        await checkInEngine(engine, columns, query, own);
      }
    }
  };
}
