/** `npm run bench:sql [DIALECT…]`: what a database reads for a page, at many depths of a million rows. */
import assert from "node:assert/strict";
import { METERS } from "../test/sql/drivers/meters.js";
import { emptyPlace, type Place } from "../test/sql/drivers/orms.js";
import { openPagers, type Pager } from "../test/sql/drivers/pagers.js";
import { Project } from "../test/sql/drivers/project.js";
import { select } from "../test/sql/engines.js";
import {
  MYSQL_VERSIONS,
  startMysql,
  startPostgres,
} from "../test/sql/server.js";

const ROWS = 1_000_000;
const PAGE = 50;

/** Each is descending, and followed by `id`. `state` and `seq` follow the primary key. */
const FIELDS = {
  score: "a number",
  due: "a nullable number",
  state: "three values",
  seq: "the table's own order",
};

/** Near both ends, and on each side of where `state` changes and where the nulls of `due` begin. */
const DEPTHS = [
  100, 333_320, 333_340, 500_000, 666_660, 666_680, 749_990, 750_010, 999_980,
];

async function fill({ engine }: Place): Promise<void> {
  const digits = `WITH RECURSIVE d (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM d WHERE n < 999),
    s (i) AS (SELECT a.n * 1000 + b.n + 1 FROM d a, d b)`;
  await engine.exec(`CREATE TABLE tasks (id integer PRIMARY KEY, score integer NOT NULL, due integer,
      state varchar(9) NOT NULL, seq integer NOT NULL, note varchar(40) NOT NULL);
    INSERT INTO tasks ${digits} SELECT i, i * 2003 % 100003, CASE WHEN i % 4 > 0 THEN i * 1999 % 50021 END,
      CASE WHEN i <= 333333 THEN 'done' WHEN i <= 666666 THEN 'held' ELSE 'open' END, i, 'What a task is about, in a few words'
    FROM s ORDER BY i`);
}

/** Whether a walk over the nulls gives each of 200 rows once. */
async function keepsNulls(pager: Pager): Promise<boolean> {
  const seen: number[] = [];
  for (let cursor: unknown; seen.length <= 200;) {
    const page = await pager({ field: "due", size: 7, cursor, ids: [1, 200] });
    if (page.rows.length === 0) break;
    seen.push(...page.rows.map(({ id }) => id));
    cursor = page.cursor;
  }
  return seen.length === 200 && new Set(seen).size === 200;
}

async function measure(place: Place, project: Project): Promise<void> {
  const { engine } = place;
  const { dialect } = engine;
  await fill(place);
  const { pagers, inSql, close } = await openPagers(place, project);
  const cells = new Map(
    Object.keys(pagers).map((name) => [name, [] as string[]]),
  );
  for (const field of Object.keys(FIELDS)) {
    const order = inSql(`-${field}`);
    await engine.exec(order.createIndex("tasks"));
    // The peers place nulls in other ways, and get the indexes for those.
    for (const nulls of dialect === "postgres"
      ? ["", " NULLS LAST"]
      : field === "due"
        ? [""]
        : [])
      await engine.exec(
        `CREATE INDEX ${field}_${nulls.length} ON tasks (${field} DESC${nulls}, id)`,
      );
    await engine.exec(
      dialect === "mysql" ? "ANALYZE TABLE tasks" : "ANALYZE tasks",
    );
    const sorted = (
      await select(engine, `SELECT id FROM tasks ORDER BY ${order.orderBy}`)
    ).map(({ id }) => id);
    assert.equal(sorted.length, ROWS);

    for (const [name, pager] of Object.entries(pagers)) {
      const isOurs = name.startsWith("keygen");
      const reads = (from: number, request: object): Promise<number> =>
        METERS[dialect](place, async () => {
          const { rows } = await pager({ field, size: PAGE, ...request });
          if (isOurs)
            assert.deepEqual(
              rows.map(({ id }) => id),
              sorted.slice(Math.max(from, 0), from + PAGE),
            );
        });
      const first = await reads(0, {});
      let worst = 0;
      for (const depth of isOurs ? DEPTHS : [500_000, 666_660]) {
        const id = sorted[depth];
        const { cursor } = await pager({ field, size: 1, ids: [id, id] });
        worst = Math.max(worst, await reads(depth + 1, { cursor }));
        if (isOurs)
          worst = Math.max(
            worst,
            await reads(depth - PAGE, { cursor, backward: true }),
          );
      }
      cells
        .get(name)
        ?.push(
          [first, worst].map((count) => count.toLocaleString("en")).join(" → "),
        );
    }
  }
  console.log(
    `\n| ${dialect} | ${Object.values(FIELDS).join(" | ")} | Keeps nulls |`,
  );
  console.log("| :-- | --: | --: | --: | --: | :-- |");
  for (const [name, pager] of Object.entries(pagers))
    console.log(
      `| ${name} | ${cells.get(name)?.join(" | ")} | ${(await keepsNulls(pager)) ? "yes" : "no"} |`,
    );
  await close();
}

const project = new Project();
const chosen = process.argv.slice(2);
for (const dialect of ["postgres", "sqlite", "mysql"] as const) {
  if (chosen.length > 0 && !chosen.includes(dialect)) continue;
  const postgres = dialect === "postgres" ? startPostgres() : undefined;
  const mysql =
    dialect === "mysql" ? await startMysql(MYSQL_VERSIONS[0]) : undefined;
  try {
    const place = await emptyPlace(dialect, { postgres, mysql, project });
    await measure(place, project).finally(place.engine.close);
  } finally {
    postgres?.stop();
    await mysql?.stop();
  }
}
project.remove();
