/** Each driver and query builder, joined up as the manual shows. */
import Database from "better-sqlite3";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import {
  CamelCasePlugin,
  Kysely,
  PostgresDialect,
  sql as kyselySql,
} from "kysely";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import initSqlJs from "sql.js";
import { onPostgres, type Engine } from "../engines.js";
import type { MysqlServer, Server } from "../server.js";

export type Connected = Engine & { close(): Promise<unknown> };

type Connect = (connection: Server["connection"]) => Connected;

export const POSTGRES_DRIVERS = {
  pg(connection) {
    const pool = new pg.Pool({ ...connection, max: 1, idleTimeoutMillis: 0 });
    const engine = onPostgres(
      (text) => pool.query(text),
      (query) => pool.query(query).then((result) => result.rows),
    );
    return { ...engine, close: () => pool.end() };
  },
  "postgres.js"(connection) {
    const sql = postgres({ ...connection, max: 1, onnotice() {} });
    const engine = onPostgres(
      (text) => sql.unsafe(text),
      ({ strings, values }) => sql(strings, ...values),
    );
    return { ...engine, close: () => sql.end() };
  },
  Kysely(connection) {
    const db = new Kysely({
      dialect: new PostgresDialect({ pool: new pg.Pool(connection) }),
      plugins: [new CamelCasePlugin()],
    });
    const engine = onPostgres(
      (text) => kyselySql.raw(text).execute(db),
      async ({ strings, values }) =>
        (await kyselySql(strings, ...values).execute(db)).rows,
    );
    return { ...engine, close: () => db.destroy() };
  },
  Drizzle(connection) {
    const db = drizzle(new pg.Pool(connection));
    const engine = onPostgres(
      (text) => db.execute(drizzleSql.raw(text)),
      async ({ strings, values }) =>
        (await db.execute(drizzleSql(strings, ...values))).rows,
    );
    return { ...engine, close: () => db.$client.end() };
  },
} satisfies Record<string, Connect>;

export function betterSqlite(file = ":memory:"): Connected {
  const db = new Database(file);
  db.pragma("synchronous = OFF");
  const read = ({ text, values }) => db.prepare(text).all(values);
  return {
    dialect: "sqlite",
    exec: async (text) => db.exec(text),
    async run(query) {
      if (!query.text.startsWith("INSERT")) return read(query);
      db.prepare(query.text).run(query.values);
      return [];
    },
    async prepare({ functions }) {
      for (const [name, body] of Object.entries(functions))
        db.function(name, { deterministic: true }, body);
    },
    close: async () => db.close(),
  };
}

/** On a new, empty database. The tests' statements put names in double quotes; with `plain`, the server takes those for strings. */
export async function mysql2(
  { connection: settings }: MysqlServer,
  method: "query" | "execute",
  plain = false,
): Promise<Connected> {
  const connection = await mysql.createConnection({
    ...settings,
    multipleStatements: true,
    maxPreparedStatements: 200,
  });
  await connection.query(`DROP DATABASE IF EXISTS d; CREATE DATABASE d CHARACTER SET utf8mb4; USE d;
    SET cte_max_recursion_depth = 1000000${plain ? "" : ", sql_mode = CONCAT(@@sql_mode, ',ANSI_QUOTES')"}`);
  return {
    dialect: "mysql",
    exec: (text) => connection.query(text),
    run: async ({ text, values }) =>
      (await connection[method](text, values))[0],
    prepare: async () => {},
    close: () => connection.end(),
  };
}

export async function sqlJs() {
  return new (await initSqlJs()).Database();
}

/** How many rows and index entries MySQL has read, over all connections. */
export async function handlerReads(engine: Engine): Promise<number> {
  const [rows] = (await engine.exec(
    "SHOW GLOBAL STATUS LIKE 'Handler_read%'",
  )) as [{ Value: string }[]];
  return rows.reduce((sum, { Value }) => sum + Number(Value), 0);
}
