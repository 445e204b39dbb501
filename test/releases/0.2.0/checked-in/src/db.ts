import { integer, pgEnum, pgTable } from "drizzle-orm/pg-core";

export const priority = pgEnum("priority", ["low", "medium", "high"]);
export const issues = pgTable("issues", {
  id: integer().primaryKey(),
  priority: priority().notNull(),
});
export type IssueRow = typeof issues.$inferSelect;
