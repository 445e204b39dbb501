import { PGlite } from "@electric-sql/pglite";
import { count, eq } from "drizzle-orm";
import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";

export const db = drizzle({ client: new PGlite(), casing: "snake_case" });

export const issues = pgTable("issues", {
  id: integer().primaryKey(),
  title: text().notNull(),
  priority: text({ enum: ["urgent", "normal", "low"] }).notNull(),
  dueAt: timestamp({ withTimezone: true }),
  userId: integer(),
});

const users = pgTable("users", {
  id: integer().primaryKey(),
  name: text().notNull(),
});

const comments = pgTable("comments", { issueId: integer().notNull() });

export const listIssues = db
  .select({
    id: issues.id,
    title: issues.title,
    priority: issues.priority,
    dueAt: issues.dueAt,
    assignee: users.name,
    comments: count(comments.issueId),
  })
  .from(issues)
  .leftJoin(users, eq(users.id, issues.userId))
  .leftJoin(comments, eq(comments.issueId, issues.id))
  .groupBy(issues.id, users.id);

export type IssueRow = Awaited<typeof listIssues>[number];
