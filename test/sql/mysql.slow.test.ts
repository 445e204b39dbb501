import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { seeds } from "../differential/seeds.js";
import { casesForAnyDatabase } from "./column-cases.js";
import { select, walk } from "./engines.js";
import { ids, items, walkedIds } from "./items.js";
import { handlerReads, mysql2 } from "./drivers/index.js";
import { checkRandomTables } from "./random-checks.js";
import { MYSQL_VERSIONS, startMysql, type MysqlServer } from "./server.js";

const dialect = "mysql";

describe.each(MYSQL_VERSIONS)("MySQL %s", (version) => {
  let server: MysqlServer;

  beforeAll(async () => {
    server = await startMysql(version);
    return server.stop;
  });

  async function connect(method: "query" | "execute", plain = true) {
    const engine = await mysql2(server, method, plain);
    onTestFinished(async () => void (await engine.close()));
    return engine;
  }

  describe.each(["query", "execute"] as const)("through %s", (method) => {
    test.each(seeds(1))("random schema %i", async (seed) => {
      const own = seed * 1000 + Number(version) * 10 + method.length;
      await checkRandomTables(await connect(method, false), own, 6);
    });

    casesForAnyDatabase(() => connect(method));

    test.each([
      ["status", {}],
      ["status desc, n", {}],
      ["level desc", {}],
      ["level", { order: "column" }],
      ["level desc, status", { order: "column" }],
      ["n", {}],
      ["n desc nulls first", { order: "column" }],
      ["seen", {}],
      ["seen desc collate asciiNocase", {}],
      ["at desc", {}],
      ["amt desc, id desc", {}],
      ["maybe", { order: "column" }],
    ])(
      "a deep page by %s %j reads under four times the first",
      async (orderBy, options) => {
        const engine = await connect(method);
        const order = (await items()).sqlItem({ dialect, orderBy, ...options });
        // An index on the same expressions must not hide the order's own.
        const rival = (await items()).sqlItem({
          dialect,
          orderBy: `${orderBy.replace(", id desc", "")}, price`,
          ...options,
        });
        await engine.exec(`CREATE TABLE t (id int PRIMARY KEY, status varchar(9) NOT NULL, level enum('mid', 'high', 'low') NOT NULL,
          n int, seen varchar(9), at datetime(6) NOT NULL, amt double NOT NULL, maybe enum('high', 'low', 'mid'), price char(1) NOT NULL);
        INSERT INTO t WITH RECURSIVE s (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM s WHERE i < 45000)
          SELECT i, IF(i > 15000, 'open', 'done'), 1 + (i > 15000) + (i > 30000), IF(i > 30000, NULL, i % 50), IF(i > 15000, i, NULL),
            '2020-01-01' + INTERVAL i * 1234 MICROSECOND, i % 1000 / 7e0, NULLIF(i % 3, 0), i % 7 FROM s;
        ${rival.createIndex("t")}; ${order.createIndex("t")}; ANALYZE TABLE t`);
        const sorted = ids(
          await select(engine, `SELECT id FROM t ORDER BY ${order.orderBy}`),
        );
        // Asking reads some rows too.
        const idle =
          -(await handlerReads(engine)) + (await handlerReads(engine));
        const reads = async (request: object, from: number) => {
          const before = await handlerReads(engine);
          const { rows } = await order.page(engine.run, {
            from: "t",
            ...request,
          });
          expect(ids(rows)).toEqual(sorted.slice(Math.max(from, 0), from + 50));
          return (await handlerReads(engine)) - before - idle;
        };
        const first = await reads({ first: 50 }, 0);
        expect(first).toBeLessThan(120);
        for (const at of [10, 14_990, 15_010, 22_000, 29_990, 30_010, 44_990]) {
          const where = { strings: [`id = ${sorted[at]}`], values: [] };
          const { endCursor } = await order.page(engine.run, {
            from: "t",
            where,
            first: 1,
          });
          expect(
            await reads({ first: 50, after: endCursor }, at + 1),
          ).toBeLessThan(4 * first);
          expect(
            await reads({ last: 50, before: endCursor }, at - 50),
          ).toBeLessThan(4 * first);
        }
      },
    );
  });

  test("text that differs late, or only in case, accents or trailing spaces, keeps its order", async () => {
    const engine = await connect("query");
    const long = "a".repeat(3000);
    const texts = [
      "😀",
      "\uff04",
      "a ",
      "a",
      "A",
      "á",
      `${long}c`,
      `${long}b`,
      `${long}d`,
    ];
    await engine.exec(`CREATE TABLE t (id int, text text COLLATE utf8mb4_general_ci);
      INSERT INTO t VALUES ${texts.map((text, id) => `(${id}, '${text}')`)}`);
    const { sqlItem } = await items();
    const walked = (options: object) =>
      walkedIds(engine, sqlItem({ dialect, orderBy: "text", ...options }));
    expect(await walked({})).toEqual([4, 3, 2, 7, 6, 8, 5, 0, 1]);
    expect(await walked({ order: "column" })).toEqual([
      2, 3, 4, 5, 7, 6, 8, 1, 0,
    ]);
    await engine.exec("INSERT INTO t VALUES (9, REPEAT('a', 9000))");
    await expect(walked({ order: "column" })).rejects.toThrow(
      /^Item\.text: .*16,384/,
    );
  });

  test("every digit of a number counts", async () => {
    const engine = await connect("execute");
    const values = [
      -Number.MAX_VALUE,
      -1.2345678901234568e-300 * (1 + Number.EPSILON),
      -1.2345678901234568e-300,
      5e-324,
      1.2345678901234567e-14,
      0.1,
      1,
      2 ** 70,
    ];
    await engine.exec(`CREATE TABLE t (id int, amt double, n float);
      INSERT INTO t VALUES ${values.map((value, id) => `(${id}, ${value.toExponential()}, 0.1234567 + ${id >> 1} * 1e-7)`)}`);
    const { sqlItem } = await items();
    for (const orderBy of ["amt", "n"])
      expect(
        await walkedIds(engine, sqlItem({ dialect, orderBy }), {}, 1),
      ).toEqual([...values.keys()]);
  });

  test("an ENUM's own order is followed, and a value that the schema lacks is met", async () => {
    const engine = await connect("query");
    const type = "enum('mid', 'a', 'b', 'high', 'low', 'new')";
    await engine.exec(
      `CREATE TABLE t (id int, level ${type}); INSERT INTO t VALUES (1, 'low'), (2, 'high'), (3, 'mid'), (4, 'mid'), (5, 'low')`,
    );
    const { sqlItem } = await items();
    const options = { dialect, orderBy: "level", order: "column" };
    expect(await walkedIds(engine, sqlItem(options))).toEqual([3, 4, 2, 1, 5]);
    const key = { id: 2, level: "high" };
    expect(() => sqlItem(options).after(key)).toThrow(
      "give its column's `type`",
    );
    const after = sqlItem({ ...options, columns: { level: { type } } }).after(
      key,
    );
    expect(ids(await select(engine, "SELECT id FROM t WHERE ", after))).toEqual(
      [1, 5],
    );
    await engine.exec("INSERT INTO t VALUES (6, 'new')");
    await expect(
      walk(engine, sqlItem(options), { from: "t", first: 2 }),
    ).rejects.toThrow(/^Item\.level/);
  });

  test("a collation that needs a function is refused by name", async () => {
    const { sqlWord } = await items();
    expect(() => sqlWord({ dialect })).toThrow(
      /^Word\.text: MySQL .* the collation nocase/,
    );
    expect(sqlWord({ dialect, order: "column" }).orderBy).toBe("`text`");
  });
});
