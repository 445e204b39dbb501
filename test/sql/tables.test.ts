/** Tables that differ from what a schema would lead one to expect. */
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { build } from "../support/build.js";
import { casesForAnyDatabase } from "./column-cases.js";
import { EMBEDDED, openPglite, openSqlite, select, walk } from "./engines.js";
import { ids, items, walkedIds } from "./items.js";

describe.each(EMBEDDED)("%s", (_, open) => {
  casesForAnyDatabase(open);

  test("a walk goes on past a long value, and a page names one that is too long for a cursor", async () => {
    const { sqlItem } = await items();
    const engine = await open();
    const options = { dialect: engine.dialect, orderBy: "text" };
    await engine.exec(`CREATE TABLE t (id int, text text);
      INSERT INTO t VALUES (1, 'a'), (2, '${"語".repeat(13_000)}'), (3, '誤'), (4, '${"b".repeat(13_000)}')`);
    expect(await walkedIds(engine, sqlItem(options))).toEqual([1, 4, 2, 3]);
    await expect(
      walkedIds(engine, sqlItem({ ...options, maxCursorLength: 16_384 })),
    ).rejects.toThrow(/^Item\.text: .*maxCursorLength is 16384/);
  });
});

describe("PostgreSQL", () => {
  const dialect = "postgres";

  test.each([
    ["timestamp(3) NOT NULL", "timestamp(3)"],
    ["TIMESTAMP WITHOUT TIME ZONE DEFAULT now()", "timestamp"],
    ["timestamp (3) with time zone not null", "timestamptz(3)"],
    ["date NOT NULL", "date"],
    ["timestamptz(3)", "moment"],
    [undefined, "moment"],
  ])("the type %s works, for a column of %s", async (type, column) => {
    const { sqlItem } = await items();
    const engine = await openPglite();
    await engine.exec(`CREATE DOMAIN moment AS timestamptz(3); CREATE TABLE t (id int PRIMARY KEY, at ${column} NOT NULL);
      INSERT INTO t SELECT i, date '2020-01-09' - i FROM generate_series(1, 5) i`);
    const order = sqlItem({
      dialect,
      orderBy: "at",
      columns: { at: { type } },
    });
    await engine.exec(order.createIndex("t"));
    expect(await walkedIds(engine, order)).toEqual([5, 4, 3, 2, 1]);
    expect(await order.check(engine.run, "t")).toEqual([]);
  });

  test("a domain over a float works", async () => {
    const { sqlItem } = await items();
    const engine = await openPglite();
    await engine.exec(`CREATE DOMAIN score AS float8; CREATE DOMAIN rank AS score; CREATE TABLE t (id int, amt rank);
      INSERT INTO t VALUES (1, 1e300), (2, 1e-7), (3, 0.30000000000000004), (4, 0.3), (5, 1e-7)`);
    expect(
      await walkedIds(engine, sqlItem({ dialect, orderBy: "amt" })),
    ).toEqual([2, 5, 4, 3, 1]);
  });

  test("`check` names a type that is not as it was given", async () => {
    const { sqlItem } = await items();
    const engine = await openPglite();
    await engine.exec(
      `CREATE TABLE t (id int PRIMARY KEY, a timestamp NOT NULL, b timestamptz NOT NULL, c text COLLATE "unicode" NOT NULL)`,
    );
    for (const [field, name, type] of [
      ["at", "a", undefined],
      ["at", "b", "timestamp"],
      ["at", "b", "timestamptz(3)"],
      ["text", "c", "uuid"],
      ["text", "c", 'text COLLATE "C"'],
    ]) {
      const orderBy = field === "text" ? "text collate codepoint" : field;
      const order = sqlItem({
        dialect,
        orderBy,
        columns: { [field]: { name, type } },
      });
      expect((await order.check(engine.run, "t"))[0]).toContain(
        `the column "${name}" is of type`,
      );
    }
  });

  test("a key for a timestamp without a zone needs `zone`, unless the host is in UTC", async () => {
    const { sqlItem } = await items();
    const engine = await openPglite();
    await engine.exec(
      `CREATE TABLE t AS SELECT i AS id, timestamp '2024-01-01' + i * interval '1 hour' AS at FROM generate_series(1, 10) i`,
    );
    const after = async (at: Date, zone?: string) => {
      const order = sqlItem({
        dialect,
        orderBy: "at",
        columns: { at: { type: "timestamp", zone } },
      });
      return ids(
        await select(
          engine,
          "SELECT id FROM t WHERE ",
          order.after({ id: 3, at }),
          " ORDER BY id",
        ),
      );
    };
    const [later, utc] = [
      [4, 5, 6, 7, 8, 9, 10],
      new Date("2024-01-01T03:00Z"),
    ];
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("TZ", "America/New_York");
    const local = new Date(2024, 0, 1, 3);
    expect(local).not.toEqual(utc);
    await expect(after(local)).rejects.toThrow(/^Item\.at: .*zone: "local"/);
    expect(await after(local, "local")).toEqual(later);
    expect(await after(utc, "utc")).toEqual(later);
    vi.stubEnv("TZ", "UTC");
    expect(await after(utc)).toEqual(later);
  });

  test.each(["timestamptz", "timestamp"])(
    "a column's own order has the microseconds of a %s, and its enum's order",
    async (type) => {
      const { sqlItem } = await items();
      const engine = await openPglite();
      await engine.exec(`CREATE TYPE level AS ENUM ('high', 'low', 'mid'); CREATE TABLE t (id int, at ${type}, level level);
      INSERT INTO t VALUES (9, '2020-01-01 00:00:00.1231', 'low'), (2, '2020-01-01 00:00:00.1239', 'high'),
        (5, '2020-01-01 00:00:00.1235', 'mid'), (1, '2020-01-01 00:00:00.1235', 'low')`);
      const walked = (orderBy: string, more: object) =>
        walkedIds(engine, sqlItem({ dialect, orderBy, ...more }));
      expect(await walked("at", { columns: { at: { type } } })).toEqual([
        1, 2, 5, 9,
      ]);
      expect(await walked("at", { order: "column" })).toEqual([9, 1, 5, 2]);
      expect(await walked("level", { order: "column" })).toEqual([2, 1, 9, 5]);
      expect(
        await walked("level", {
          order: "column",
          columns: { level: { order: "exact" } },
        }),
      ).toEqual([1, 9, 5, 2]);
    },
  );
});

describe("SQLite", () => {
  const dialect = "sqlite";
  const times = [3, 1, 2, 2, 5].map(
    (hour) => new Date(Date.UTC(2024, 0, 1, hour)),
  );

  test.each([
    ["text", "text", (time: Date) => `'${time.toISOString()}'`],
    [
      "text",
      "datetime",
      (time: Date, i: number) =>
        i % 2
          ? `datetime(${+time / 1000}, 'unixepoch')`
          : `'${new Date(+time + 36e5).toISOString().slice(0, -1)}9+01:00'`,
    ],
    ["seconds", "integer", (time: Date) => +time / 1000],
  ])(
    "dates as %s, in a column of %s, work once `type` says so",
    async (type, column, spell) => {
      const { sqlItem } = await items();
      const engine = await openSqlite();
      await engine.exec(`CREATE TABLE t (id integer PRIMARY KEY, at ${column} NOT NULL);
      INSERT INTO t VALUES ${times.map((time, id) => `(${id}, ${spell(time, id)})`)}`);
      const [problem] = await sqlItem({ dialect, orderBy: "at" }).check(
        engine.run,
        "t",
      );
      expect(problem).toMatch(
        new RegExp(`^Item\\.at: the column "at".*${type}.*\`type\``),
      );

      const order = sqlItem({
        dialect,
        orderBy: "at",
        columns: { at: { type } },
      });
      await engine.exec(order.createIndex("t"));
      expect(await order.check(engine.run, "t")).toEqual([]);
      expect(await walkedIds(engine, order)).toEqual([1, 2, 3, 0, 4]);
      const after = order.after({ id: 2, at: times[2] });
      expect(
        ids(
          await select(
            engine,
            "SELECT id FROM t WHERE ",
            after,
            " ORDER BY id",
          ),
        ),
      ).toEqual([0, 3, 4]);
    },
  );

  test("a plain index serves a column's own order, wherever the nulls go", async () => {
    const { sqlItem } = await items();
    const engine = await openSqlite();
    let visits = 0;
    engine.db.function("visit", () => ++visits);
    await engine.exec(`CREATE TABLE t (id integer PRIMARY KEY, n int); CREATE INDEX own ON t (n);
      WITH RECURSIVE s (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM s WHERE i < 500) INSERT INTO t SELECT i, nullif(i % 3, 0) FROM s;
      CREATE VIEW counted AS SELECT * FROM t WHERE visit()`);
    const order = sqlItem({
      dialect,
      orderBy: "n nulls last",
      order: "column",
    });
    for (const side of ["first", "last"]) {
      visits = 0;
      const pages = await walk(engine, order, { from: "counted", [side]: 10 });
      expect(pages).toHaveLength(50);
      expect(visits).toBeLessThanOrEqual(50 * 12);
    }
  });
});

test("an order of too many terms is refused before a database sees it, naming the limit", async () => {
  const wide = (count: number, type: string) => ({
    fields: Object.fromEntries(
      Array.from({ length: count }, (_, i) => [`f${i}`, type]),
    ),
    emit: ["sql"],
  });
  const api = await build(
    JSON.stringify({
      types: { A: wide(50, "int"), B: wide(150, "int?"), C: wide(80, "int?") },
    }),
  );
  expect(() => api.sqlA({ dialect: "postgres" }).createIndex("t")).toThrow(
    /50 keys.*limit.*PostgreSQL is 32/,
  );
  expect(() => api.sqlA({ dialect: "mysql" }).createIndex("t")).toThrow(
    /MySQL is 16/,
  );
  expect(() => api.sqlB({ dialect: "sqlite" })).toThrow(
    /300 keys in SQLite, and the limit is 160/,
  );

  // One at the limit works.
  const engine = await openSqlite();
  const names = Array.from({ length: 80 }, (_, i) => `f${i}`);
  await engine.exec(`CREATE TABLE t (id, ${names});
    INSERT INTO t VALUES ${[3, 1, 2].map((id) => `(${id}, ${"0, ".repeat(79)}${id})`)}`);
  const order = api.sqlC({ dialect: "sqlite" });
  await engine.exec(order.createIndex("t"));
  expect(await walkedIds(engine, order)).toEqual([1, 2, 3]);
});
