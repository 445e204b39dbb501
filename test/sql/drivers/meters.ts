/** What a database reads for the statements that any library sends it. */
import { readFileSync } from "node:fs";
import Database from "better-sqlite3";
import pg from "pg";
import { handlerReads } from "./index.js";
import type { Place } from "./orms.js";

type Statement = { text: string; values: unknown[] };
type Work = () => Promise<unknown>;

/** Runs `work` with one method replaced. */
async function watching(owner: object, name: string, spy, work: Work) {
  const own = owner[name];
  owner[name] = function (...args: unknown[]) {
    return spy(args, () => own.apply(this, args));
  };
  await work().finally(() => (owner[name] = own));
}

/** Buffers, whether found in the cache or read from disk. */
async function inPostgres({ engine }: Place, work: Work) {
  const sent: Statement[] = [];
  await watching(
    pg.Client.prototype,
    "query",
    ([query, values], run) => {
      sent.push({
        text: query.text ?? query,
        values: Array.isArray(values) ? values : query.values,
      });
      return run();
    },
    work,
  );
  let total = 0;
  for (const { text, values } of sent) {
    const explain = `EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT JSON) ${text}`;
    const [row] = await engine.run({ text: explain, values } as never);
    const [{ Plan }] = row["QUERY PLAN"];
    total += Plan["Shared Hit Blocks"] + Plan["Shared Read Blocks"];
  }
  return total;
}

/** Pages, counted as the reads of a connection whose cache starts empty. Linux only. */
async function inSqlite({ settings }: Place, work: Work) {
  const db = new Database(settings, { readonly: true });
  const statement = Object.getPrototypeOf(
    db.prepare("SELECT 1 FROM sqlite_schema"),
  );
  const calls = () =>
    Number(
      /syscr: (\d+)/.exec(readFileSync("/proc/thread-self/io", "utf8"))[1],
    );
  const sent: Statement[] = [];
  const [all, bind] = [statement.all, statement.bind];
  const bound = new WeakMap();
  statement.bind = function (...values: unknown[]) {
    bound.set(this, values);
    return bind.apply(this, values);
  };
  statement.all = function (...values: unknown[]) {
    sent.push({ text: this.source, values: bound.get(this) ?? values });
    return all.apply(this, values);
  };
  await work().finally(() => Object.assign(statement, { all, bind }));
  const idle = -calls() + calls();
  const before = calls();
  for (const { text, values } of sent) db.prepare(text).all(...values);
  const total = calls() - before - idle;
  db.close();
  return total;
}

/** Rows and index entries. */
async function inMysql({ engine }: Place, work: Work) {
  const idle = -(await handlerReads(engine)) + (await handlerReads(engine));
  const before = await handlerReads(engine);
  await work();
  return (await handlerReads(engine)) - before - idle;
}

export const METERS = {
  postgres: inPostgres,
  sqlite: inSqlite,
  mysql: inMysql,
};
