/** The manual's samples compile against the real packages, and do what it says. */
import { randomBytes } from "node:crypto";
import path from "node:path";
import ts from "typescript";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { writeFiles } from "../support/build.js";
import { createProgram, describeErrors } from "../support/compile.js";
import { readPage } from "../support/manual.js";
import { Project } from "./drivers/project.js";
import { startPostgres, type Server } from "./server.js";

const { samples } = readPage("docs/sql.md");
const [withDrizzle, withPrisma, indexes, plain, drivers, codec, ...rest] =
  samples("ts");

let project: Project;
let server: Server;

beforeAll(() => {
  [project, server] = [new Project(), startPostgres()];
  return () => {
    server.stop();
    project.remove();
  };
});

/** Compiles these files beside the manual's schema, and gives a way to run one. */
async function compiled(orm: string, files: Record<string, string>) {
  const { dir } = await project.generate(samples("yaml")[0], { orm });
  const all = {
    ...files,
    "generated/issue.ts": 'export * from "./schema.js";',
  };
  writeFiles(dir, Object.entries(all));
  const program = createProgram(
    Object.keys(all).map((name) => path.join(dir, name)),
    {
      noUnusedLocals: false,
      declaration: false,
      types: ["node"],
      lib: ["lib.esnext.d.ts"],
      target: ts.ScriptTarget.ESNext,
    },
  );
  expect(describeErrors(dir, program)).toEqual([]);
  return (name: string) => import(path.join(dir, name));
}

const SAME =
  "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;";

test("Drizzle, plain SQL and the codec", async () => {
  expect(rest).toEqual([]);
  const run = await compiled("drizzle", {
    "drivers.ts": `
      import type { Database } from "better-sqlite3";
      import type { Pool } from "mysql2/promise";
      import pg from "pg";
      import type { Sql } from "postgres";
      import { sqlIssue } from "./generated/issue.js";
      export const pool = new pg.Pool(${JSON.stringify(server.connection)});
      export const q = sqlIssue({ dialect: "postgres", columns: { dueAt: "due_at" } });
      export declare const mysql: Pool, postgres: Sql, sqlite: Database;`,
    "drizzle.ts": `
      import { drizzle } from "drizzle-orm/node-postgres";
      import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
      import { pool } from "./drivers.js";
      export const db = drizzle({ client: pool, casing: "snake_case" });
      export const issues = pgTable("issues", { id: integer().primaryKey(), title: text().notNull(), dueAt: timestamp({ withTimezone: true }) });
      export const comments = pgTable("comments", { id: integer().primaryKey(), issueId: integer() });`,
    "page.ts": `${withDrizzle}
      export { page, next };
      ${SAME}
      true satisfies Same<typeof page.rows, Awaited<typeof query>>;
      export async function unused() {
        const joined = db.select({ issue: issues, n: count() }).from(issues);
        // @ts-expect-error
        await pageIssue(db, joined, { first: 1 });
        // @ts-expect-error
        await pageIssue(db, db.select().from(issues), { first: 1, columns: { dueAt: { type: "date" } } });
        // @ts-expect-error
        await pageIssue(db, query, { frist: 1 });
        const columns = { id: "issue.id", title: "issue.title", dueAt: "issue.dueAt", comments: { name: "n" } };
        await db.transaction((tx) => pageIssue(tx, joined.$dynamic(), { last: 1, before: null, columns }));
      }`,
    "indexes.ts": indexes,
    "plain.ts": `${plain}\nexport { page };`,
    "others.ts": drivers,
    "codec.ts": `${codec}
      import { sqlIssue } from "./generated/issue.js";
      export const withCodec = (key: Buffer) => sqlIssue({ dialect: "postgres", codec: sealed(key) });`,
  });
  const { pool } = await run("drivers.ts");
  onTestFinished(() => pool.end());
  await pool.query(`CREATE TABLE issues AS SELECT i id, 'Issue ' || i title, timestamptz '2020-01-01' - i * interval '1 day' due_at FROM generate_series(1, 70) i;
    ALTER TABLE issues ADD PRIMARY KEY (id); CREATE TABLE comments AS SELECT i id, j issue_id FROM generate_series(1, 70) j, generate_series(1, j) i`);
  await run("indexes.ts");
  const { page, next } = await run("page.ts");
  const countdown = Array.from({ length: 70 }, (_, i) => 70 - i);
  expect([...page.rows, ...next.rows].map(({ comments }) => comments)).toEqual(
    countdown,
  );

  expect((await run("plain.ts")).page.rows.map(({ id }) => id)).toEqual(
    countdown.slice(0, 50),
  );

  const { withCodec } = await run("codec.ts");
  const order = withCodec(randomBytes(32));
  const read = (subject, after?: string) =>
    subject.page(async (query) => (await pool.query(query)).rows, {
      from: "issues",
      first: 42,
      after,
    });
  const { endCursor } = await read(order);
  expect(endCursor).toMatch(/^[\w-]+$/);
  expect(Buffer.from(endCursor, "base64url").includes('"42"')).toBe(false);
  expect((await read(order, endCursor)).rows[0].id).toBe(43);
  const changed =
    endCursor.slice(0, 45) +
    (endCursor[45] === "A" ? "B" : "A") +
    endCursor.slice(46);
  for (const [subject, after] of [
    [order, changed],
    [order, ""],
    [withCodec(randomBytes(32)), endCursor],
  ])
    await expect(read(subject, after)).rejects.toMatchObject({
      name: "CursorError",
    });
});

test("Kysely's types", async () => {
  await compiled("kysely", {
    "page.ts": `
      import type { Kysely } from "kysely";
      import { pageIssue } from "./generated/issue.js";
      declare const db: Kysely<{ issues: { id: number; title: string; dueAt: Date | null } }>;
      const plain = db.selectFrom("issues").selectAll();
      const query = plain.select((eb) => eb.fn.countAll<string>().as("comments"));
      const page = await db.transaction().execute((trx) => pageIssue(trx, query, { first: 1, sort: "due" }));
      ${SAME}
      true satisfies Same<typeof page.rows, Awaited<ReturnType<typeof query.execute>>>;
      // @ts-expect-error
      await pageIssue(db, plain, { first: 1 });`,
  });
});

test("Prisma's sample and types", async () => {
  const client = project.prismaClient(
    "postgresql",
    "model Issue {\nid Int @id\ntitle String\ndueAt DateTime?\ncomments Int\nlinks Link[]\n}\nmodel Link {\nid Int @id\nissue Issue @relation(fields: [id], references: [id])\n}",
  );
  await compiled("prisma", {
    "prisma.ts": `import type { PrismaClient } from ${JSON.stringify(client.replace(/ts$/, "js"))};
      export declare const prisma: PrismaClient;`,
    "page.ts": `${withPrisma}
      ${SAME}
      const whole = await prisma.issue.findMany({ where });
      true satisfies Same<typeof page.rows, typeof whole>;
      const included = await pageIssue(prisma.issue, { include: { links: true } }, { first: 1 });
      const own = await prisma.issue.findMany({ include: { links: true } });
      true satisfies Same<typeof included.rows, typeof own>;
      const selected = await pageIssue(prisma.issue, { select: { id: true, title: true, dueAt: true, comments: true } }, { first: 1 });
      // @ts-expect-error
      selected.rows[0]?.links;
      // @ts-expect-error
      await pageIssue(prisma.issue, { select: { id: true } }, { first: 1 });
      // @ts-expect-error
      await pageIssue(prisma.issue, { omit: { title: true } }, { first: 1 });
      // @ts-expect-error
      await pageIssue(prisma.issue, { orderBy: { id: "asc" } }, { first: 1 });
      // @ts-expect-error
      await pageIssue(prisma.issue, { where: { nope: 1 } }, { first: 1 });`,
  });
});
