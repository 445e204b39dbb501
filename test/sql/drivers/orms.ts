/** The tracker through each ORM, on each database. */
import path from "node:path";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import Database from "better-sqlite3";
import mysql from "mysql2";
import pg from "pg";
import type { Exports } from "../../support/build.js";
import type { Engine } from "../engines.js";
import type { MysqlServer, Server } from "../server.js";
import {
  betterSqlite,
  mysql2,
  POSTGRES_DRIVERS,
  type Connected,
} from "./index.js";
import type { Project } from "./project.js";

/** An empty database: a plain connection to it, and what an ORM needs to make its own. */
export interface Place {
  readonly engine: Connected;
  readonly settings: Exports;
}

let files = 0;

export async function emptyPlace(
  dialect: Engine["dialect"],
  servers: { postgres: Server; mysql: MysqlServer; project: Project },
): Promise<Place> {
  if (dialect === "sqlite") {
    const file = path.join(servers.project.dir, `${files++}.db`);
    return { engine: betterSqlite(file), settings: file };
  }
  if (dialect === "mysql") {
    const settings = { ...servers.mysql.connection, database: "d" };
    return { engine: await mysql2(servers.mysql, "query", true), settings };
  }
  const engine = POSTGRES_DRIVERS.pg(servers.postgres.connection);
  await engine.exec("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
  // Prisma's adapter takes every time for UTC.
  return {
    engine,
    settings: { ...servers.postgres.connection, options: "-c TimeZone=UTC" },
  };
}

export interface Opened {
  /** The first argument of the page function. */
  readonly db: Exports;
  /** With a join, a count and a filter that leaves out the issue 3. */
  readonly query: Exports;
  /** Its rows, as the ORM gives them. */
  all(): Promise<Exports[]>;
  /** How many statements it has run. */
  count(): number;
  close(): Promise<unknown>;
  /** For further queries. */
  readonly parts: Exports;
}

export async function openDrizzle(
  { engine, settings }: Place,
  release = "drizzle-orm",
): Promise<Opened> {
  const { dialect } = engine;
  const [family, driver] = {
    postgres: ["pg", "node-postgres"],
    sqlite: ["sqlite", "better-sqlite3"],
    mysql: ["mysql", "mysql2"],
  }[dialect];
  const orm = await import(release);
  const core = await import(`${release}/${family}-core`);
  const { drizzle } = await import(`${release}/${driver}`);
  const [table, int, text] = [
    core[`${family}Table`],
    core.integer ?? core.int,
    core.text,
  ];
  const own = {
    postgres: () => ({
      dueAt: core.timestamp("due_at", { withTimezone: true }),
      score: core.doublePrecision(),
      done: core.boolean(),
      big: core.bigint({ mode: "bigint" }),
    }),
    sqlite: () => ({
      dueAt: int("due_at", { mode: "timestamp" }),
      score: core.real(),
      done: int({ mode: "boolean" }),
      big: int(),
    }),
    mysql: () => ({
      dueAt: core.datetime("due_at", { fsp: 6 }),
      score: core.double(),
      done: core.boolean(),
      big: core.bigint({ mode: "bigint" }),
    }),
  }[dialect]();
  const issues = table("issues", {
    id: int().primaryKey(),
    title: text(),
    priority: text(),
    price: (core.numeric ?? core.decimal)(),
    userId: int("user_id"),
    ...own,
  });
  const users = table("users", { id: int().primaryKey(), title: text() });
  const comments = table("comments", { issueId: int("issue_id") });
  const client = {
    postgres: () => new pg.Pool(settings),
    sqlite: () => new Database(settings),
    mysql: () => mysql.createPool(settings).promise(),
  }[dialect]();
  let statements = 0;
  const db = drizzle({ client, logger: { logQuery: () => statements++ } });
  const query = db
    .select({
      ...orm.getTableColumns(issues),
      assignee: users.title,
      user: { id: users.id, title: users.title },
      comments: orm.count(comments.issueId),
    })
    .from(issues)
    .leftJoin(users, orm.eq(users.id, issues.userId))
    .leftJoin(comments, orm.eq(comments.issueId, issues.id))
    .where(orm.ne(issues.id, 3))
    .groupBy(issues.id, users.id);
  return {
    db,
    query,
    all: async () => query,
    count: () => statements,
    close: async () => ("end" in client ? client.end() : client.close()),
    parts: { orm, core, issues, users },
  };
}

export async function openKysely(
  { engine, settings }: Place,
  release = "kysely",
): Promise<Opened> {
  const orm = await import(release);
  let statements = 0;
  const db = new orm.Kysely({
    dialect: {
      postgres: () => new orm.PostgresDialect({ pool: new pg.Pool(settings) }),
      sqlite: () => new orm.SqliteDialect({ database: new Database(settings) }),
      mysql: () => new orm.MysqlDialect({ pool: mysql.createPool(settings) }),
    }[engine.dialect](),
    plugins: [new orm.CamelCasePlugin()],
    log: () => void statements++,
  });
  const query = db
    .selectFrom("issues")
    .leftJoin("users", "users.id", "issues.userId")
    .leftJoin("comments", "comments.issueId", "issues.id")
    .select([
      "issues.id",
      "issues.title",
      "priority",
      "dueAt",
      "score",
      "price",
      "done",
      "big",
    ])
    .select((eb) => [
      "users.title as assignee",
      eb.fn.count("issueId").as("comments"),
    ])
    .where("issues.id", "!=", 3)
    .groupBy(["issues.id", "users.id"]);
  return {
    db,
    query,
    all: () => query.execute(),
    count: () => statements,
    close: () => db.destroy(),
    parts: { orm },
  };
}

export const PRISMA_MODELS = `
enum Priority {
  low
  medium // The } of a comment ends nothing.
  high

  @@map("priority")
}
model Project {
  id     Int     @id
  name   String
  issues Issue[]

  @@map("projects")
}
model Issue {
  id        Int       @id
  title     String    @default("}")
  priority  Priority
  dueAt     DateTime? @map("due_at")
  score     Float?
  price     Decimal
  done      Boolean
  big       BigInt
  projectId Int       @map("project_id")
  project   Project   @relation(fields: [projectId], references: [id])

  @@map("issues")
}`;

export async function connectPrisma(
  { engine, settings }: Place,
  client: string,
) {
  const { PrismaClient } = await import(client);
  const adapter = {
    postgres: () => new PrismaPg(settings),
    sqlite: () => new PrismaBetterSqlite3({ url: settings }),
    mysql: () => new PrismaMariaDb(settings),
  }[engine.dialect]();
  return new PrismaClient({
    adapter,
    log: [{ emit: "event", level: "query" }],
  });
}

export async function openPrisma(
  place: Place,
  client: string,
): Promise<Opened> {
  const prisma = await connectPrisma(place, client);
  let statements = 0;
  prisma.$on("query", () => statements++);
  const query = Object.freeze({
    where: { id: { not: 3 } },
    include: { project: true },
  });
  return {
    db: prisma.issue,
    query,
    all: () => prisma.issue.findMany(query),
    count: () => statements,
    close: () => prisma.$disconnect(),
    parts: { prisma },
  };
}
