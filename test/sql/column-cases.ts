/** Cases that hold in every database. */
import { expect, test } from "vitest";
import { select, walk, type Engine } from "./engines.js";
import { ids, items, walkedIds } from "./items.js";

/** @param open Gives an empty database. */
export function casesForAnyDatabase(open: () => Promise<Engine>) {
  test("a walk rejects over nulls in a required column, wherever they stand", async () => {
    const { sqlItem, sqlItemByPin, sqlItemByLength } = await items();
    const engine = await open();
    const { dialect } = engine;
    await engine.exec(`CREATE TABLE t (id int, amt float, n int, text varchar(9));
      INSERT INTO t VALUES (1, NULL, 1, NULL), (2, 2, 1, 'a'), (3, NULL, 1, NULL), (4, NULL, 1, NULL),
        (5, 1, 1, 'b'), (6, 3, 1, 'cc'), (7, 4, 1, 'd'), (8, 5, 1, 'e'), (9, 6, 2, 'f'), (10, 6, 0, 'g')`);
    const orders = [
      ...[
        "amt",
        "amt desc",
        "n, amt",
        "n desc, amt desc",
        "text",
        "n, text desc",
      ].map((orderBy) => [
        sqlItem({ dialect, orderBy }),
        /amt|text/.exec(orderBy)[0],
      ]),
      [sqlItem({ dialect, orderBy: "text", order: "column" }), "text"],
      [sqlItemByPin({ dialect }), "text"],
      [sqlItemByLength({ dialect }), "length(text)"],
    ];
    for (const [order, field] of orders) {
      for (const side of ["first", "last"]) {
        await expect(
          walk(engine, order, { from: "t", [side]: 2 }),
        ).rejects.toThrow(`Item.${field}: a row holds null`);
      }
    }
  });

  test("a decimal goes by its numeric column, as it does in memory", async () => {
    const { sqlItemByPrice, toSortedItemByPrice } = await items();
    const engine = await open();
    const rows = ["10.25", "9.5", "-0.01", "9.50", "100"].map((price, id) => ({
      id,
      price,
    }));
    await engine.exec(`CREATE TABLE t (id int, price numeric(10, 2)); CREATE TABLE u (id int, price varchar(9));
      INSERT INTO t VALUES ${rows.map(({ id, price }) => `(${id}, ${price})`)}; INSERT INTO u VALUES (1, '9.5')`);
    const order = sqlItemByPrice({ dialect: engine.dialect });
    expect(await walkedIds(engine, order)).toEqual([2, 1, 3, 0, 4]);
    expect(ids(toSortedItemByPrice(rows))).toEqual([2, 1, 3, 0, 4]);
    const after = order.after({ price: "+.95e1", id: 1 });
    const later = await select(
      engine,
      "SELECT id FROM t WHERE ",
      after,
      " ORDER BY id",
    );
    expect(ids(later)).toEqual([0, 3, 4]);
    expect(() => order.after({ price: "n/a", id: 1 })).toThrow(
      /price.*cannot store/,
    );
    await expect(
      order.page(engine.run, { from: "u", first: 1 }),
    ).rejects.toThrow();
  });

  test("an instant goes by its column, to the microsecond", async () => {
    const { sqlItemBySeen, toSortedItemBySeen } = await items();
    const engine = await open();
    const { dialect } = engine;
    const times = ["59.123900", null, "59.123100", "58.000000", "59.123100"];
    const rows = times.map((time, id) => ({
      id,
      seen: time && `1969-12-31 23:59:${time}`,
    }));
    const type = {
      postgres: "timestamp",
      sqlite: "text",
      mysql: "datetime(6)",
    }[dialect];
    await engine.exec(`CREATE TABLE t (id int, seen ${type});
      INSERT INTO t VALUES ${rows.map(({ id, seen }) => `(${id}, ${seen && `'${seen}'`})`)}`);
    const order = sqlItemBySeen({ dialect, columns: { seen: { type } } });
    expect(ids(toSortedItemBySeen(rows))).toEqual([3, 2, 4, 0, 1]);
    expect(await walkedIds(engine, sqlItemBySeen({ dialect }))).toEqual([
      3, 2, 4, 0, 1,
    ]);
    const later = await select(
      engine,
      "SELECT id FROM t WHERE ",
      order.after(rows[2]),
      " ORDER BY id",
    );
    expect(ids(later)).toEqual([0, 1, 4]);
  });

  test("a locale needs the column's order, and a pin then matches exactly", async () => {
    const { sqlItemByLocale, sqlItemByPin } = await items();
    const engine = await open();
    const { dialect } = engine;
    const collation = {
      postgres: '"unicode"',
      sqlite: "NOCASE",
      mysql: "utf8mb4_0900_ai_ci",
    };
    await engine.exec(`CREATE TABLE t (id int, text varchar(9) COLLATE ${collation[dialect]});
      INSERT INTO t VALUES (1, 'Zz'), (2, 'a0'), (3, 'b'), (4, 'C'), (5, 'B')`);
    expect(() => sqlItemByLocale({ dialect })).toThrow(
      /^Item\.text .*order: "column"/,
    );
    const columns = { text: { order: "column" } };
    expect(
      await walkedIds(engine, sqlItemByLocale({ dialect, columns })),
    ).toEqual([2, 3, 5, 4, 1]);
    expect(await walkedIds(engine, sqlItemByPin({ dialect, columns }))).toEqual(
      [3, 2, 5, 4, 1],
    );
  });

  test("a whole SELECT is a source, with its parameters and its grouping", async () => {
    const { sqlItem } = await items();
    const engine = await open();
    await engine.exec(`CREATE TABLE t (id int); CREATE TABLE c (item int);
      INSERT INTO t VALUES (1), (2), (3), (4), (5); INSERT INTO c VALUES (2), (2), (4), (5), (1)`);
    const from = {
      strings: [
        "SELECT t.id, count(item) AS amt FROM t LEFT JOIN c ON item = t.id WHERE t.id > ",
        " GROUP BY t.id -- all",
      ],
      values: [1],
    };
    const order = sqlItem({ dialect: engine.dialect, orderBy: "amt desc" });
    expect(await walkedIds(engine, order, { from })).toEqual([2, 4, 5, 3]);
    const where = { strings: ["amt < ", ""], values: [2] };
    expect(
      await walkedIds(engine, order, { from, where, select: ["id"] }),
    ).toEqual([4, 5, 3]);
  });

  test("`check` names each way in which a table misses its schema, and nothing else", async () => {
    const { sqlItem, sqlWord } = await items();
    const engine = await open();
    const { dialect, run } = engine;
    const order = sqlItem({ dialect, orderBy: "level, text desc, amt, n" });
    await engine.exec(`CREATE TABLE bad (id int NOT NULL, amt varchar(9) NOT NULL, level varchar(9), n int);
      CREATE TABLE t (id integer PRIMARY KEY, amt double precision NOT NULL, level varchar(9) NOT NULL, text varchar(9) NOT NULL, n int);
      CREATE VIEW v AS SELECT * FROM t; CREATE UNIQUE INDEX other ON t (text)`);
    expect(await order.check(run, "bad")).toEqual([
      expect.stringMatching(/^Item\.level: the column .level. is nullable/),
      expect.stringMatching(/^Item\.text: the column .text. is missing/),
      expect.stringMatching(
        /^Item\.amt: the column .amt. is of type (varchar|character varying)/,
      ),
      expect.stringMatching(/no index that serves Item/),
      expect.stringMatching(/no unique index/),
    ]);
    expect(await order.check(run, "none")).toEqual([
      expect.stringMatching(/no table .none./),
    ]);
    expect(await order.check(run, "t")).toEqual([
      expect.stringMatching(/no index that serves/),
    ]);
    expect(await order.check(run, "v")).toEqual([]);
    await engine.exec(order.createIndex("t"));
    const schema = { postgres: "public", sqlite: "main", mysql: "d" }[dialect];
    expect(await order.check(run, [schema, "t"])).toEqual([]);

    // Indexes of the user's own count, read either way.
    await engine.exec("CREATE INDEX own ON t (amt DESC, id DESC)");
    const problems = (orderBy?: string) =>
      sqlItem({ dialect, orderBy, order: "column" }).check(run, "t");
    for (const orderBy of [undefined, "amt", "amt desc, id desc", "text desc"])
      expect(await problems(orderBy)).toEqual([]);
    for (const orderBy of ["amt desc", "level"])
      expect(await problems(orderBy)).toHaveLength(1);
    if (dialect !== "mysql") {
      // Text that is unique as it stands may still tie when case is ignored.
      expect(await sqlWord({ dialect }).check(run, "t")).toContainEqual(
        expect.stringMatching(/no unique index/),
      );
    }
  });
}
