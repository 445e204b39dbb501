import { describe, expect, onTestFinished, test } from "vitest";
import { seeds } from "../differential/seeds.js";
import { build } from "../support/build.js";
import { betterSqlite, POSTGRES_DRIVERS, sqlJs } from "./drivers/index.js";
import { select, walk } from "./engines.js";
import { items } from "./items.js";
import { checkRandomTables } from "./random-checks.js";
import { ownPostgres } from "./own-postgres.js";

const { connect } = ownPostgres();

describe.each(seeds(2))("random schema %i", (seed) => {
  test.each(Object.entries(POSTGRES_DRIVERS))(
    "through %s",
    async (name, driver) => {
      // Each driver gets schemas of its own.
      await checkRandomTables(
        await connect(driver),
        seed * 100 + name.length,
        12,
      );
    },
  );

  test("through better-sqlite3", async () => {
    const engine = betterSqlite();
    onTestFinished(async () => void (await engine.close()));
    await checkRandomTables(engine, seed * 100, 24);
  });
});

test("the database's default collation has no say", async () => {
  const engine = await connect();
  const { sqlWord } = await build(
    "types: { Word: { fields: { w: string }, emit: [sql] } }",
  );
  await engine.exec("CREATE TABLE words AS VALUES ('a0'), ('Zz')");
  const { orderBy } = sqlWord({
    dialect: "postgres",
    columns: { w: "column1" },
  });
  const first = async (order: string) =>
    (await select(engine, `SELECT * FROM words ORDER BY ${order}`))[0].column1;
  expect(await first("column1")).toBe("a0");
  expect(await first(orderBy)).toBe("Zz");
});

test("a page's ranges keep their order when the planner would rather work in parallel", async () => {
  const engine = await connect();
  const { sqlCell } = await build(
    "types: { Cell: { fields: { a: int?, b: int, id: int }, key: [a, b desc, id], emit: [sql] } }",
  );
  await engine.exec(`CREATE TABLE cells AS
      SELECT nullif(i % 4, 0) a, i % 7 b, i id FROM generate_series(1, 20000) i;
    ANALYZE cells;
    SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0`);
  const order = sqlCell({ dialect: "postgres" });
  const plans: string[] = [];
  const explaining = {
    ...engine,
    async run(query) {
      plans.push(JSON.stringify(await select(engine, "EXPLAIN ", query)));
      return engine.run(query);
    },
  };
  const pages = await walk(explaining, order, { from: "cells", first: 1500 });
  expect(plans.at(-1)).toContain("Gather");
  expect(pages.flatMap((page) => page.rows)).toEqual(
    await select(engine, `SELECT * FROM cells ORDER BY ${order.orderBy}`),
  );
});

test("sql.js, which reads a name in double quotes as a string, finds a column missing", async () => {
  const db = await sqlJs();
  db.run("CREATE TABLE t (id, due_at); INSERT INTO t VALUES (1, 2)");
  const { sqlItem } = await items();
  expect(db.exec('SELECT "at" FROM t')[0].values).toEqual([["at"]]);
  for (const alias of [undefined, "t"]) {
    const order = sqlItem({ dialect: "sqlite", orderBy: "at", alias });
    const { text } = order.after({ id: 1, at: new Date(0) });
    for (const tail of [`ORDER BY ${order.orderBy}`, `WHERE ${text}`])
      expect(() => db.exec(`SELECT * FROM t ${tail}`)).toThrow(
        "no such column",
      );
    const page = order.page(({ text }) => db.exec(text), {
      from: "t",
      first: 1,
    });
    await expect(page).rejects.toThrow("no such column");
  }
});
