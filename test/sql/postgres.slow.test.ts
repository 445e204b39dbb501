/** What only a real server shows: plans, foreign tables, policies and time zones. */
import { expect, onTestFinished, test, vi } from "vitest";
import type { Exports } from "../support/build.js";
import { POSTGRES_DRIVERS } from "./drivers/index.js";
import { select, type Engine } from "./engines.js";
import { ids, items, walkedIds } from "./items.js";
import { ownPostgres } from "./own-postgres.js";

const dialect = "postgres";

const { connect, connection } = ownPostgres();

/** For one page, as a prepared statement. The planner's own reads are left out. */
async function buffers(engine: Engine, order: Exports, request: object) {
  let total = 0;
  await order.page(
    async (query) => {
      const args = query.values.map((value) => `'${value}'`);
      await engine.exec(`DEALLOCATE ALL; PREPARE page AS ${query.text}`);
      const explain = `EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) EXECUTE page${args.length > 0 ? `(${args})` : ""}`;
      const [{ Plan }] = (await select(engine, explain))[0]["QUERY PLAN"];
      total += Plan["Shared Hit Blocks"] + Plan["Shared Read Blocks"];
      return engine.run(query);
    },
    { from: "t", ...request },
  );
  return total;
}

/** The first page's buffers, and the most that a page on either side of these rows reads. */
async function cost(
  engine: Engine,
  order: Exports,
  places: number[],
  request = {},
) {
  const all = [];
  for (const id of places) {
    const where = { strings: [`id = ${id}`], values: [] };
    const { endCursor } = await order.page(engine.run, {
      from: "t",
      where,
      first: 1,
    });
    all.push(
      await buffers(engine, order, { ...request, first: 50, after: endCursor }),
    );
    all.push(
      await buffers(engine, order, { ...request, last: 50, before: endCursor }),
    );
  }
  return {
    first: await buffers(engine, order, { ...request, first: 50 }),
    worst: Math.max(...all),
  };
}

test.each([
  ["status", {}],
  ["status desc", { order: "column" }],
  ["level, id desc", {}],
  ["status, level", { order: "column" }],
  ["status, n", { order: "column" }],
])(
  "a deep page by %s %j stays cheap where that follows the primary key, in any kind of plan",
  async (orderBy, options) => {
    const engine = await connect();
    const order = (await items()).sqlItem({ dialect, orderBy, ...options });
    await engine.exec(`CREATE TABLE t (id int PRIMARY KEY, status text NOT NULL, level text NOT NULL, n int);
    INSERT INTO t SELECT i, CASE WHEN i <= 1e5 THEN 'done' ELSE 'open' END, CASE WHEN i <= 5e4 THEN 'low' ELSE 'mid' END,
      CASE WHEN i % 100000 BETWEEN 1 AND 50000 THEN i END FROM generate_series(1, 200000) i;
    CREATE INDEX ON t (n, id); ${order.createIndex("t")}; ANALYZE t`);
    const places = [10, 49_990, 50_010, 99_990, 100_010, 149_990, 199_990];
    for (const mode of ["custom", "generic"]) {
      await engine.exec(`SET plan_cache_mode = force_${mode}_plan`);
      const { first, worst } = await cost(engine, order, places);
      expect(worst, `${mode}, against ${first}`).toBeLessThan(
        Math.min(4 * first, 20),
      );
    }
  },
);

test("a prefix keeps that cost", async () => {
  const engine = await connect();
  const order = (await items()).sqlItemByStatus({ dialect });
  await engine.exec(`CREATE TABLE t (id int PRIMARY KEY, status text NOT NULL);
    INSERT INTO t SELECT i, CASE WHEN i <= 1e5 THEN 'done' ELSE 'open' END FROM generate_series(1, 200000) i;
    ${order.createIndex("t")}; ANALYZE t`);
  const where = order.prefix({ status: "open" });
  const { first, worst } = await cost(engine, order, [100_010, 199_990], {
    where,
  });
  expect(Math.max(first, worst)).toBeLessThan(20);
});

test("a walk over a foreign table that is read asynchronously gives every row", async () => {
  const engine = await connect();
  const { host, port, user } = connection();
  await engine.exec(`CREATE EXTENSION postgres_fdw;
    CREATE TABLE home AS SELECT i id, i % 5 amt, nullif(i % 3, 0) n FROM generate_series(1, 600) i;
    CREATE SERVER self FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '${host}', port '${port}', dbname 'postgres', async_capable 'true');
    CREATE USER MAPPING FOR ${user} SERVER self OPTIONS (user '${user}');
    CREATE FOREIGN TABLE t (id int, amt int, n int) SERVER self OPTIONS (table_name 'home')`);
  const order = (await items()).sqlItem({ dialect, orderBy: "amt, n desc" });
  const expected = ids(
    await select(engine, `SELECT id FROM home ORDER BY ${order.orderBy}`),
  );
  expect(await walkedIds(engine, order, {}, 7)).toEqual(expected);
});

test("under row-level security, a column's own order seeks", async () => {
  const engine = await connect();
  const order = (await items()).sqlItem({
    dialect,
    orderBy: "at",
    order: "column",
  });
  await engine.exec(`CREATE TABLE t (id int PRIMARY KEY, at timestamptz NOT NULL);
    INSERT INTO t SELECT i, to_timestamp(i * 1.000001) FROM generate_series(1, 200000) i;
    CREATE INDEX ON t (at, id); ANALYZE t;
    CREATE ROLE reader; GRANT USAGE ON SCHEMA public TO reader; GRANT SELECT ON t TO reader;
    ALTER TABLE t ENABLE ROW LEVEL SECURITY; CREATE POLICY most ON t USING (id % 10 <> 5); SET ROLE reader`);
  const { first, worst } = await cost(engine, order, [180_000]);
  expect(worst).toBeLessThan(4 * first);
});

test.each([
  ["timestamp", "hour"],
  ["date", "day"],
])(
  "a key that pg read from a %s in New York finds its place",
  async (type, unit) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("TZ", "America/New_York");
    const engine = await connect();
    await engine.exec(
      `CREATE TABLE t AS SELECT i id, (timestamp '2024-01-01' + i * interval '1 ${unit}')::${type} "at" FROM generate_series(1, 10) i`,
    );
    const [row] = await select(engine, "SELECT * FROM t WHERE id = 3");
    const order = (await items()).sqlItem({
      dialect,
      orderBy: "at",
      zone: "local",
      columns: { at: { type } },
    });
    const later = await select(
      engine,
      "SELECT id FROM t WHERE ",
      order.after(row),
      " ORDER BY id",
    );
    expect(ids(later)).toEqual([4, 5, 6, 7, 8, 9, 10]);
  },
);

test.each(Object.entries(POSTGRES_DRIVERS))(
  "a citext column keeps its own order, and `check` runs, through %s",
  async (_, driver) => {
    const engine = await connect(driver);
    await engine.exec("CREATE EXTENSION citext");
    await engine.exec(
      "CREATE TABLE t (id int NOT NULL, text citext NOT NULL UNIQUE)",
    );
    await engine.exec(
      "INSERT INTO t VALUES (1, 'b'), (2, 'C'), (3, 'A'), (4, 'd'), (5, 'E')",
    );
    const order = (await items()).sqlWord({ dialect, order: "column" });
    expect(await walkedIds(engine, order)).toEqual([3, 1, 2, 4, 5]);
    expect(await order.check(engine.run, "t")).toEqual([]);
  },
);
