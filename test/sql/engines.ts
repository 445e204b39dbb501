/** Real databases behind one small interface. */
import { PGlite } from "@electric-sql/pglite";
import sqlite from "node-sqlite3-wasm";
import type { SqlFragment } from "../../src/runtime/sql/fragment.js";
import type { Exports } from "../support/build.js";

export type Row = Record<string, Exports>;

export interface Engine {
  readonly dialect: "postgres" | "sqlite" | "mysql";
  /** Runs a statement that has no parameters. */
  exec(text: string): Promise<unknown>;
  run(query: SqlFragment): Promise<Row[]>;
  /** Does what an order needs first. */
  prepare(order: Exports): Promise<void>;
}

export function onPostgres(exec: Engine["exec"], run: Engine["run"]): Engine {
  return {
    dialect: "postgres",
    exec,
    run,
    async prepare({ setup }) {
      for (const statement of setup) await exec(statement);
    },
  };
}

let shared: Promise<PGlite> | undefined;

/** Empty. It takes seconds to start, so a worker's tests take turns with one. */
export async function openPglite(): Promise<Engine> {
  const db = await (shared ??= PGlite.create());
  await db.exec(`RESET ALL; DROP SCHEMA public CASCADE; CREATE SCHEMA public;
    SET TIME ZONE 'Pacific/Chatham'; SET DateStyle = 'SQL, DMY'; SET extra_float_digits = 0`);
  return onPostgres(
    (text) => db.exec(text),
    async ({ text, values }) => (await db.query<Row>(text, values)).rows,
  );
}

export async function openSqlite(): Promise<Engine & { db: sqlite.Database }> {
  const db = new sqlite.Database();
  return {
    db,
    dialect: "sqlite",
    exec: async (text) => db.exec(text),
    async run({ text, values }) {
      // This driver would take booleans, which others refuse.
      if (values.some((value) => typeof value === "boolean"))
        throw new TypeError("A boolean cannot be bound.");
      return db.all(text, values as sqlite.JSValue[]);
    },
    async prepare({ functions }) {
      for (const [name, body] of Object.entries<Exports>(functions))
        db.function(name, body, { deterministic: true });
    },
  };
}

export const EMBEDDED = [
  ["PGlite", openPglite],
  ["SQLite", openSqlite],
] as const;

/** A statement from text and fragments. */
export function compose(engine: Engine, ...pieces: Exports[]): SqlFragment {
  const strings = [""];
  const values: unknown[] = [];
  for (const piece of pieces) {
    const [first, ...rest] =
      typeof piece === "string" ? [piece] : piece.strings;
    strings.push(strings.pop() + first, ...rest);
    values.push(...(piece.values ?? []));
  }
  const text = strings.reduce(
    (all, next, i) =>
      all + (engine.dialect === "postgres" ? `$${i}` : "?") + next,
  );
  return { text, values, strings: Object.assign(strings, { raw: strings }) };
}

export function param(value: unknown) {
  return { strings: ["", ""], values: [value] };
}

export function select(engine: Engine, ...pieces: Exports[]): Promise<Row[]> {
  return engine.run(compose(engine, ...pieces));
}

/** Every page, in the order in which they were read. */
export async function walk(
  engine: Engine,
  order: Exports,
  request: Row,
  between?: (page: Exports) => Promise<void>,
) {
  const forward = "first" in request;
  const pages = [];
  for (let cursor = null; pages.length < 200;) {
    const page = await order.page(engine.run, {
      ...request,
      [forward ? "after" : "before"]: cursor,
    });
    pages.push(page);
    if (!(forward ? page.hasNextPage : page.hasPreviousPage)) return pages;
    cursor = forward ? page.endCursor : page.startCursor;
    await between?.(page);
  }
  throw new Error("The pages never end.");
}
