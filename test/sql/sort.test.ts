/** The `sort` option, against the parser that orders in memory. */
import { beforeAll, describe, expect, test, vi } from "vitest";
import { Random } from "../reference/random.js";
import { build, type Exports } from "../support/build.js";
import { EMBEDDED, openSqlite, select } from "./engines.js";
import { ids, walkedIds } from "./items.js";

let api: Exports;

beforeAll(async () => {
  api = await build(`
types:
  Spot: { fields: { x: int, y: int? }, emit: [] }
  Issue:
    fields: { id: int, title: string, due: int?, spot: Spot?, secret: int }
    key: [id]
    sortable:
      title: title collate nocase
      due: due desc nulls first
      spot: spot
      both: [due, length(title) desc]
    orderings:
      byDue: { by: [due], ties: keep, emit: [sql] }
    emit: [sql]
`);
});

const random = new Random(7);
const maybe = () => random.pick([null, 1, 2]);
const ROWS = Array.from({ length: 24 }, (_, id) => ({
  id,
  title: random.pick(["ada", "Bo", "bo", "É"]),
  due: maybe(),
  spot: random.oneIn(4) ? null : { x: random.below(2), y: maybe() },
}));

const TABLE = `CREATE TABLE t (id int PRIMARY KEY, title text NOT NULL, due int, "spot.x" int, "spot.y" int);
  INSERT INTO t VALUES ${ROWS.map(({ id, title, due, spot }) => `(${id}, '${title}', ${due}, ${spot?.x ?? null}, ${spot?.y ?? null})`)}`;

describe.each(EMBEDDED)("%s", (_, open) => {
  test("gives the parser's order, and one call's indexes serve each name both ways", async () => {
    const engine = await open();
    const { dialect } = engine;
    await engine.exec(TABLE);
    const base = api.sqlIssue({ dialect });
    if (dialect === "sqlite") await engine.prepare(base);
    for (const statement of base.createIndexes("t"))
      await engine.exec(statement);
    expect(base.createIndexes("t", ["due"])).toHaveLength(
      base.setup.length + 2,
    );

    const single = ["title", "due", "spot", "both"].flatMap((name) => [
      name,
      `-${name}`,
    ]);
    const others = [
      undefined,
      "",
      "-due,title",
      "spot:desc,both",
      [{ id: "due", desc: true }],
      api.parseIssueSort("-title"),
    ];
    for (const sort of [...single, ...others]) {
      const order = api.sqlIssue({ dialect, sort });
      const expected = ids(api.parseIssueSort(sort).toSorted(ROWS));
      expect(
        ids(await select(engine, `SELECT id FROM t ORDER BY ${order.orderBy}`)),
      ).toEqual(expected);
      expect(await walkedIds(engine, order)).toEqual(expected);
      if (single.includes(sort as string))
        expect(await order.check(engine.run, "t")).toEqual([]);
    }
  });
});

test("a sort replaces a named ordering, and an empty one leaves it", async () => {
  const engine = await openSqlite();
  await engine.exec(TABLE);
  const byDue = (sort: string) =>
    api.sqlIssueByDue({ dialect: "sqlite", sort });
  expect(await walkedIds(engine, byDue("-spot"))).toEqual(
    ids(api.parseIssueSort("-spot").toSorted(ROWS)),
  );
  expect(byDue("").orderBy).toBe("(`due` IS NULL), `due`");
});

test("a cursor is tied to its sort, and a bad sort is a SortError that shows no other field", async () => {
  const engine = await openSqlite();
  await engine.exec(TABLE);
  const bySort = (sort: unknown) => api.sqlIssue({ dialect: "sqlite", sort });
  const { endCursor: after } = await bySort("due").page(engine.run, {
    from: "t",
    first: 1,
  });
  const run = vi.fn();
  for (const sort of ["-due", "both", ""])
    await expect(
      bySort(sort).page(run, { from: "t", first: 1, after }),
    ).rejects.toBeInstanceOf(api.CursorError);
  expect(run).not.toHaveBeenCalled();
  for (const sort of ["id", "due,due", 5]) {
    expect(() => bySort(sort)).toThrow(api.SortError);
    expect(() => bySort(sort)).toThrow(/Choose from title, due, spot, both\.$/);
  }
});
