/** `npm run bench:sql`: the buffers that PostgreSQL reads for a page, at many depths of a million rows. */
import assert from "node:assert/strict";
import { POSTGRES_DRIVERS } from "../test/sql/drivers/index.js";
import { select, type Row } from "../test/sql/engines.js";
import { startPostgres } from "../test/sql/server.js";
import { build, type Exports } from "../test/support/build.js";

const ROWS = 1_000_000;
const PAGE = 50;

/** By the leading column. Only `createdAt` follows the table's own order. */
const ORDERS: Record<string, string[]> = {
  "A number": ["score desc"],
  "Nullable date": ["dueAt desc"],
  "Three-valued enum": ["state", "score desc"],
  "Three values, then two, then nullable": [
    "state desc",
    "starred",
    "dueAt nulls first",
  ],
  Text: ["title"],
  "Text, `nocase`": ["title collate nocase"],
  "The table's own order": ["createdAt desc"],
};

const api = await build(
  JSON.stringify({
    enums: { State: ["open", "held", "closed"] },
    types: {
      Task: {
        fields: {
          id: "int",
          state: "State",
          starred: "boolean",
          score: "number",
          title: "string",
          dueAt: "date?",
          createdAt: "date",
        },
        key: ["id"],
        orderings: Object.fromEntries(
          Object.values(ORDERS).map((by, i) => [
            `by${i}`,
            { by, emit: ["sql"] },
          ]),
        ),
        emit: [],
      },
    },
  }),
);

const server = startPostgres();
const db = POSTGRES_DRIVERS.pg(server.connection);

/** Those found in the cache and those read from disk. */
async function buffers(...query: Exports[]): Promise<number> {
  const [row] = await select(
    db,
    "EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT JSON) ",
    ...query,
  );
  const [{ Plan }] = (row as Row)["QUERY PLAN"];
  return Plan["Shared Hit Blocks"] + Plan["Shared Read Blocks"];
}

/** The items of an `ORDER BY`. */
function keysOf(
  orderBy: string,
): { key: string; desc: boolean; nullsLast: boolean }[] {
  let depth = 0;
  const marked = orderBy.replace(/[(),]/g, (mark) => {
    depth += Number(mark === "(") - Number(mark === ")");
    return mark === "," && depth === 0 ? "\n" : mark;
  });
  return marked.split("\n").map((item) => ({
    key: item.replace(/ DESC| NULLS \w+/g, ""),
    desc: item.includes(" DESC"),
    nullsLast: item.includes("dueAt") && !item.includes("NULLS FIRST"),
  }));
}

/** `a > 1 OR (a = 1 AND b > 2) OR …`, as it is usually written, with nulls put right. */
async function orChain(orderBy: string, id: number): Promise<string> {
  const ways: string[] = [];
  const equal: string[] = [];
  for (const { key, desc, nullsLast } of keysOf(orderBy)) {
    const [row] = await select(
      db,
      `SELECT quote_literal(${key}) v FROM tasks WHERE id = ${id}`,
    );
    const value = row?.["v"];
    const beyond =
      value === null
        ? nullsLast
          ? "false"
          : `${key} IS NOT NULL`
        : `${key} ${desc ? "<" : ">"} ${value}${nullsLast ? ` OR ${key} IS NULL` : ""}`;
    ways.push([...equal, `(${beyond})`].join(" AND "));
    equal.push(value === null ? `${key} IS NULL` : `${key} = ${value}`);
  }
  return ways.join(" OR ");
}

async function measure(order: Exports, leading: string): Promise<number[]> {
  const tail = ` ORDER BY ${order.orderBy} LIMIT ${PAGE + 1}`;
  const sorted = await select(
    db,
    `SELECT id, ${leading} AS leading FROM tasks ORDER BY ${order.orderBy}`,
  );
  const idsOf = (rows: Row[]): number[] => rows.map(({ id }) => id);
  const cursorAt = async (depth: number): Promise<string> => {
    const where = { strings: ["id = ", ""], values: [sorted[depth]?.["id"]] };
    return (await order.page(db.run, { from: "tasks", where, first: 1 }))
      .endCursor;
  };
  const page = async (request: Row, start: number): Promise<number> => {
    let total = 0;
    const run: typeof db.run = async (query) => {
      total += await buffers(query);
      return db.run(query);
    };
    const { rows } = await order.page(run, { from: "tasks", ...request });
    assert.deepEqual(
      idsOf(rows),
      idsOf(sorted.slice(Math.max(start, 0), start + PAGE)),
    );
    return total;
  };

  // Every hundredth of the table, and on both sides of each place where the leading columns change.
  const edges = sorted.flatMap((row, i) =>
    i > 0 && row["leading"] !== sorted[i - 1]?.["leading"]
      ? [i - PAGE / 2, i - 1, i, i + PAGE / 2]
      : [],
  );
  const spread = Array.from({ length: 99 }, (_, i) => ((i + 1) * ROWS) / 100);
  const pages: number[] = [];
  const first = await page({ first: PAGE }, 0);
  for (const depth of [...spread, ...edges, ROWS - PAGE]) {
    const cursor = await cursorAt(depth);
    pages.push(await page({ first: PAGE, after: cursor }, depth + 1));
    pages.push(await page({ last: PAGE, before: cursor }, depth - PAGE));
  }
  pages.sort((a, b) => a - b);

  const offsets: number[] = [];
  const chains: number[] = [];
  for (const depth of [ROWS * 0.6, ROWS * 0.9]) {
    const chain = await orChain(order.orderBy, sorted[depth]?.["id"]);
    const chained = `SELECT * FROM tasks WHERE ${chain}${tail}`;
    const [next] = await select(db, chained);
    assert.equal(next?.["id"], sorted[depth + 1]?.["id"]);
    chains.push(await buffers(chained));
    offsets.push(await buffers(`SELECT * FROM tasks${tail} OFFSET ${depth}`));
  }
  const median = pages[pages.length >> 1] as number;
  return [
    first,
    median,
    ...[pages, offsets, chains].map((all) => Math.max(...all)),
  ];
}

try {
  await db.exec(`SELECT setseed(0.5);
    CREATE UNLOGGED TABLE tasks AS SELECT
      (i::bigint * 611953 % 1000003)::integer AS id,
      (ARRAY['open', 'held', 'closed'])[1 + floor(random() * 3)] AS state,
      random() < 0.5 AS starred,
      random() AS score,
      initcap(md5(random()::text)) AS title,
      CASE WHEN random() < 0.7 THEN timestamptz '2020-01-01Z' + random() * interval '2000 days' END AS "dueAt",
      timestamptz '2020-01-01Z' + i * interval '61.789123 seconds' AS "createdAt"
    FROM generate_series(1, ${ROWS}) i;
    ALTER TABLE tasks ADD PRIMARY KEY (id); SET jit = off`);
  const [version] = await select(db, "SHOW server_version");
  console.log(
    `PostgreSQL ${version?.["server_version"]}, ${ROWS} rows, ${PAGE} to a page\n`,
  );
  console.log(
    "| Leading column | First page | Median page | Worst page | Worst ÷ first | `OFFSET` | `OR` chain |",
  );
  console.log("| :-- | --: | --: | --: | --: | --: | --: |");
  for (const [i, [label, by]] of Object.entries(ORDERS).entries()) {
    const order = api[`sqlTaskBy${i}`]({ dialect: "postgres" });
    await db.prepare(order);
    await db.exec(order.createIndex("tasks"));
    await db.exec("ANALYZE tasks");
    const groups = by.flatMap(
      (term) =>
        term.match(/state|starred/) ??
        (term.includes("dueAt") ? '"dueAt" IS NULL' : []),
    );
    const [first = 0, median, worst = 0, ...peers] = await measure(
      order,
      `ROW(${groups.join()})::text`,
    );
    const cells = [
      first,
      median,
      worst,
      `${(worst / first).toFixed(2)}×`,
      ...peers,
    ];
    console.log(
      `| ${label} | ${cells.map((cell) => cell?.toLocaleString("en")).join(" | ")} |`,
    );
  }
} finally {
  await db.close();
  server.stop();
}
