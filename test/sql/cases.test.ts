/** Faults that have been reported of hand-written SQL, each on both databases where both can have it. */
import { beforeAll, describe, expect, test } from "vitest";
import { build, type Exports } from "../support/build.js";
import {
  EMBEDDED,
  openPglite,
  openSqlite,
  param,
  select,
  walk,
  type Engine,
  type Row,
} from "./engines.js";
import { expectSeeks } from "./plans.js";

let api: Exports;

const ODD = `a"; DROP TABLE t; -- $1 ? '\\`;

beforeAll(async () => {
  api = await build(`
enums:
  Mood: ${JSON.stringify(["z", ODD, "a"])}
types:
  Item:
    fields: { id: int, n: number?, at: date, text: string, note: string?, big: bigint }
    key: [id]
    orderings:
      byAt: { by: [at], emit: [sql] }
      byText: { by: [text], emit: [sql] }
      byPoint: { by: [text collate codepoint], emit: [sql] }
      byBig: { by: [big], emit: [sql] }
    emit: [orderBy, sql]
  Odd:
    fields: { ${JSON.stringify(ODD)}: Mood, __proto__: int }
    emit: [sql]
  FileName: { of: string, key: [this collate natural], emit: [sql] }
  Tally: { of: "tuple<string, int?>", key: [this desc], emit: [sort, sql] }
  Upload:
    fields: { file: FileName?, tally: Tally, id: int }
    key: [{ field: file, pin: [readme] }, tally, id]
    emit: [sort, sql]
`);
});

async function walked(engine: Engine, order: Exports, request: Row = {}) {
  const read = (side: string) =>
    walk(engine, order, { from: "t", [side]: 2, ...request });
  const rows = (await read("first")).flatMap((page) => page.rows);
  expect((await read("last")).reverse().flatMap((page) => page.rows)).toEqual(
    rows,
  );
  return rows;
}

const ids = (rows: Row[]) => rows.map(({ id }) => id);

describe.each(EMBEDDED)("%s", (_, open) => {
  test("four rows with a null all come, in each direction and placement", async () => {
    const engine = await open();
    await engine.exec(`CREATE TABLE t (id int, n float);
      INSERT INTO t VALUES (1, NULL), (2, 5), (3, NULL), (4, NULL), (5, 1), (6, NULL), (7, 5)`);
    for (const [orderBy, expected] of [
      ["n", [5, 2, 7, 1, 3, 4, 6]],
      ["n desc", [2, 7, 5, 1, 3, 4, 6]],
      ["n nulls first", [1, 3, 4, 6, 5, 2, 7]],
      ["n desc nulls first", [1, 3, 4, 6, 2, 7, 5]],
    ] as const) {
      const order = api.sqlItem({ dialect: engine.dialect, orderBy });
      // Nor need the sort field be selected.
      expect(await walked(engine, order, { select: ["id"] })).toEqual(
        expected.map((id) => ({ id })),
      );
    }
  });

  test("U+1F600 precedes U+FF04 by code unit, and follows it by code point", async () => {
    const engine = await open();
    const { dialect } = engine;
    await engine.exec(
      "CREATE TABLE t (id int, text text); INSERT INTO t VALUES (1, '\uff04'), (2, '😀')",
    );
    expect(ids(await walked(engine, api.sqlItemByText({ dialect })))).toEqual([
      2, 1,
    ]);
    expect(ids(await walked(engine, api.sqlItemByPoint({ dialect })))).toEqual([
      1, 2,
    ]);
  });

  test("integers that a double cannot tell apart stay apart", async () => {
    const engine = await open();
    const values = [3, 1, 4, 0, 2].map(
      (i) => `(${i}, ${2n ** 62n - BigInt(i)})`,
    );
    await engine.exec(
      `CREATE TABLE t (id int, big bigint); INSERT INTO t VALUES ${values}`,
    );
    const order = api.sqlItemByBig({ dialect: engine.dialect });
    expect(ids(await walked(engine, order))).toEqual([4, 3, 2, 1, 0]);
  });

  test("names and values stay text", async () => {
    const engine = await open();
    const name = `"${ODD.replaceAll('"', '""')}"`;
    await engine.exec(
      `CREATE TABLE t (id int); CREATE TABLE ${name} (${name} text, "__proto__" int)`,
    );
    for (const mood of ["a", ODD, "z"])
      await select(engine, `INSERT INTO ${name} VALUES (`, param(mood), ", 1)");
    const order = api.sqlOdd({ dialect: engine.dialect, alias: `${ODD}2` });
    await engine.exec(order.createIndex(ODD));
    const rows = await walked(engine, order, { from: ODD, select: [ODD] });
    expect(rows).toEqual([{ [ODD]: "z" }, { [ODD]: ODD }, { [ODD]: "a" }]);
    expect(await select(engine, "SELECT * FROM t")).toEqual([]);

    const { text, values, strings } = api
      .sqlItemByText({ dialect: engine.dialect })
      .after({ text: ODD, id: 1 });
    expect(text).not.toContain("DROP");
    expect(values).toContain(ODD);
    expect(text.split(/\$\d+|\?/)).toEqual(strings);
  });

  test("an index is named for its definition, in any schema, and made once", async () => {
    const engine = await open();
    const { dialect } = engine;
    const table = [dialect === "sqlite" ? "main" : "public", "é".repeat(30)];
    await engine.exec(
      `CREATE TABLE "${table[1]}" (id int, n float, text text)`,
    );
    for (const orderBy of ["n", "n desc", "text", "n"])
      await engine.exec(api.sqlItem({ dialect, orderBy }).createIndex(table));
    const indexes =
      dialect === "sqlite"
        ? "sqlite_schema WHERE type = 'index'"
        : "pg_indexes WHERE schemaname = 'public'";
    expect(await select(engine, `SELECT 1 FROM ${indexes}`)).toHaveLength(3);
    expect(
      await walked(engine, api.sqlItem({ dialect }), { from: table }),
    ).toEqual([]);
  });

  test("bare types and tuples bring their order, with a column for each part", async () => {
    const engine = await open();
    const { dialect } = engine;
    const uploads = ["a10", "readme", null, "a9"]
      .flatMap((file) =>
        [
          ["x", 1],
          ["x", null],
          ["y", 2],
          ["x", 2],
        ].map((tally) => ({ file, tally })),
      )
      .map((upload, id) => ({ ...upload, id }));
    await engine.exec(
      'CREATE TABLE t (id int, file text, word text, "tally.1" int)',
    );
    for (const { id, file, tally } of uploads) {
      await select(
        engine,
        `INSERT INTO t VALUES (${id}, `,
        param(file),
        `, '${tally[0]}', ${tally[1]})`,
      );
    }
    const order = api.sqlUpload({ dialect, columns: { "tally.0": "word" } });
    await engine.prepare(order);
    expect(ids(await walked(engine, order))).toEqual(
      ids(api.toSortedUpload(uploads)),
    );
    const where = order.prefix({ file: "a9", tally: ["x", null] });
    expect(ids(await walked(engine, order, { where }))).toEqual([13]);

    const names = api.sqlFileName({ dialect, columns: { this: "file" } });
    const later = await select(
      engine,
      "SELECT id FROM t WHERE ",
      names.after("a9"),
      " ORDER BY id",
    );
    expect(ids(later)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    const tallies = api.sqlTally({
      dialect,
      columns: { 0: "word", 1: "tally.1" },
    });
    const earlier = await select(
      engine,
      "SELECT id FROM t WHERE id < 4 AND ",
      tallies.before(["x", 2]),
      ` ORDER BY ${tallies.orderBy}`,
    );
    expect(ids(earlier)).toEqual([2, 1]);
  });

  test("an index that was there before serves a plain order", async () => {
    const engine = await open();
    const { dialect } = engine;
    const [text, at] =
      dialect === "sqlite" ? ["text", "1"] : ['text COLLATE "C"', "now()"];
    await engine.exec(`CREATE TABLE t (id int, text text, at ${dialect === "sqlite" ? "int" : "timestamptz(3)"});
      INSERT INTO t VALUES (1, 'a', ${at}); CREATE INDEX a ON t (${text}, id); CREATE INDEX b ON t (at, id)`);
    const options = { dialect, columns: { at: { type: "timestamptz(3)" } } };
    for (const order of [
      api.sqlItemByPoint(options),
      api.sqlItemByAt(options),
    ]) {
      const { endCursor } = await order.page(engine.run, {
        from: "t",
        first: 1,
      });
      await expectSeeks(engine, order, {
        from: "t",
        first: 1,
        after: endCursor,
      });
    }
  });
});

describe("PostgreSQL", () => {
  test.each([undefined, "timestamptz(3)"])(
    "microseconds neither repeat nor lose a row, with the type %s",
    async (type) => {
      const engine = await openPglite();
      const times = [".061789", ".061001", ".062", ".0615", ".060999"];
      await engine.exec(`CREATE TABLE t (id int, at timestamptz);
      INSERT INTO t VALUES (5, 'infinity'), (6, '-infinity'), ${times.map((time, id) => `(${id}, '1969-12-31 23:59:59${time}Z')`)}`);
      const order = api.sqlItemByAt({
        dialect: "postgres",
        columns: { at: { type } },
      });
      // A type that is not true gives the column's own order.
      expect(ids(await walked(engine, order, { select: ["id"] }))).toEqual(
        type ? [6, 4, 1, 3, 0, 2, 5] : [6, 4, 0, 1, 3, 2, 5],
      );
    },
  );

  test("a timestamp without a time zone must be declared", async () => {
    const engine = await openPglite();
    await engine.exec(
      "CREATE TABLE t (id int, at timestamp); INSERT INTO t VALUES (1, '2020-01-01')",
    );
    await expect(
      walked(engine, api.sqlItemByAt({ dialect: "postgres" })),
    ).rejects.toThrow(/^Item\.at: .*timestamptz/);
  });

  test("a key may hold a number that its column could not", async () => {
    const engine = await openPglite();
    await engine.exec(
      "CREATE TABLE t (id smallint); INSERT INTO t VALUES (1), (2)",
    );
    const order = api.sqlItem({ dialect: "postgres" });
    const after = async (id: number) =>
      ids(
        await select(
          engine,
          "SELECT id FROM t WHERE ",
          order.after({ id }),
          " ORDER BY id",
        ),
      );
    expect(await after(1.1)).toEqual([2]);
    expect(await after(-1e300)).toEqual([1, 2]);
    for (const id of [2 ** 40 + 1, Infinity, NaN])
      expect(await after(id)).toEqual([]);
  });
});

test("SQLite pages through text that is not UTF-8", async () => {
  const engine = await openSqlite();
  const values = ["61", "61EDA0BD", "61EDA0BE", "61FF", "62"].map(
    (hex, i) => `(${-i}, CAST(x'${hex}' AS TEXT))`,
  );
  await engine.exec(
    `CREATE TABLE t (id int, text text); INSERT INTO t VALUES ${values}`,
  );
  const rows = await walked(engine, api.sqlItemByPoint({ dialect: "sqlite" }));
  expect(ids(rows)).toEqual([0, -1, -2, -3, -4]);
});

test("SQLite reads no more of a prefix than the page, even at its end", async () => {
  const engine = await openSqlite();
  let visits = 0;
  engine.db.function("visit", () => ++visits);
  await engine.exec(`CREATE TABLE t (id int, text text);
    WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 900)
      INSERT INTO t SELECT i, i % 3 FROM n;
    CREATE VIEW counted AS SELECT * FROM t WHERE visit()`);
  const order = api.sqlItemByText({ dialect: "sqlite" });
  await engine.exec(order.createIndex("t"));
  const request = { from: "counted", where: order.prefix({ text: "1" }) };
  const { endCursor } = await order.page(engine.run, {
    ...request,
    first: 298,
  });
  expect(visits).toBe(299);
  const { rows } = await order.page(engine.run, {
    ...request,
    first: 5,
    after: endCursor,
  });
  expect(ids(rows)).toEqual([895, 898]);
  expect(visits).toBe(302);
});

test("SQLite seeks past nulls in a column that has a collation of its own", async () => {
  const engine = await openSqlite();
  await engine.exec(`CREATE TABLE t (id int, note text COLLATE NOCASE);
    INSERT INTO t VALUES (1, 'a'), (2, ''), (3, NULL), (4, '!'), (5, NULL)`);
  const order = api.sqlItem({
    dialect: "sqlite",
    orderBy: "note collate codepoint nulls first",
  });
  await engine.exec(order.createIndex("t"));
  expect(ids(await walked(engine, order))).toEqual([3, 5, 2, 4, 1]);
  const { endCursor } = await order.page(engine.run, { from: "t", first: 1 });
  await expectSeeks(engine, order, { from: "t", first: 1, after: endCursor });
});

test("SQLite's functions see the whole of a text, whatever the driver", async () => {
  const engine = await openSqlite();
  const values = ["", "41", "610041", "610062", "EFBBBF41"].map(
    (hex, i) => `(${-i}, CAST(x'${hex}' AS TEXT))`,
  );
  await engine.exec(
    `CREATE TABLE t (id int, text text); INSERT INTO t VALUES ${values}`,
  );
  const order = api.sqlItem({
    dialect: "sqlite",
    orderBy: "text collate nocase",
  });
  await engine.prepare(order);
  expect(ids(await walked(engine, order))).toEqual([0, -1, -2, -3, -4]);
});
