/** What a database says of how it will read a page. */
import { expect } from "vitest";
import type { SqlFragment } from "../../src/runtime/sql/fragment.js";
import type { Exports } from "../support/build.js";
import { select, type Engine, type Row } from "./engines.js";

/** Every condition of every range bounds a search of an index, and no range is sorted. */
export async function expectSeeks(
  engine: Engine,
  order: Exports,
  request: Row,
) {
  await order.page(async (query: SqlFragment) => {
    await (engine.dialect === "sqlite" ? inSqlite : inPostgres)(engine, query);
    return engine.run(query);
  }, request);
}

async function inPostgres(engine: Engine, query: SqlFragment) {
  // On a few rows, these would be cheaper.
  const set = (to: string) =>
    engine.exec(
      `SELECT set_config('enable_' || way, '${to}', false) FROM unnest('{seqscan,bitmapscan,sort,incremental_sort}'::text[]) way`,
    );
  await set("off");
  const lines = await select(engine, "EXPLAIN ", query);
  await set("on");
  const all = lines.flatMap(Object.values).join("\n");
  // The page itself is sorted, and a search for a required field's nulls names its column too.
  const plan = all
    .replace(/^[^]*?CTE keygen_1/, "")
    .replace(
      /(Index Cond: .*IS NULL\)+\n) *Filter: \([^()]* IS NULL\)$/gm,
      "$1",
    );
  expect(plan, all).toContain("Index");
  expect(plan, all).not.toMatch(/Seq Scan|Sort|(?<!One-Time )Filter/);
}

async function inSqlite(engine: Engine, query: SqlFragment) {
  const lines = await select(engine, "EXPLAIN QUERY PLAN ", query);
  const plan = lines.map(({ detail }) => detail as string);
  expect(plan.join("\n"), query.text).not.toContain("TEMP B-TREE");

  let text = query.text.replace(/'[^']*'/g, "");
  while (text.includes("CASE"))
    text = text.replace(/CASE(?:(?!CASE).)*?END/gs, "");
  const count = (conditions: string) => conditions.split(" AND ").length;
  const wanted = Array.from(
    text.matchAll(/ WHERE (.*?) LIMIT/gs),
    ([, where]) => count(where),
  );
  const searched = plan.filter((line) => line.startsWith("SEARCH")).map(count);
  expect(searched, `${query.text}\n${plan.join("\n")}`).toEqual(wanted);
}
