/** `from` reads an enum's declared order through the libraries that people declare rows with. */
import { cpSync, symlinkSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { required } from "../../src/ir/optional.js";
import { Project, project } from "../cli/project.js";
import { failure, load } from "../model/support.js";
import { readPage } from "../support/manual.js";
import { tool } from "./set-up.js";

const UP = ["low", "medium", "high"];
const DOWN = ["medium", "high", "low"];
const MODULES = { node_modules: { linkTo: tool("") } };

const DB = `
import * as pg from "drizzle-orm/pg-core";
import * as my from "drizzle-orm/mysql-core";
import * as lite from "drizzle-orm/sqlite-core";
import { createSelectSchema } from "drizzle-zod";
import { z } from "zod-3";

// The compiler meets the values in this order first.
export type Decoy = "high" | "low" | "medium";
export const priority = pg.pgEnum("high", ["low", "medium", "high"]);
export const LEVELS = ["medium", "high", "low"] as const;
export const issues = pg.pgTable("issues", {
  id: pg.integer().primaryKey(),
  down: pg.text("low", { enum: ["medium", "high", "low"] }).default("low"),
  up: priority("up").notNull().default("high"),
});
export const others = pg.pgTable("others", {
  up: pg.varchar({ enum: LEVELS }).references(() => issues.up),
  down: priority().array(),
});
export const inMysql = my.mysqlTable("t", { up: my.mysqlEnum("up", ["low", "medium", "high"]), down: my.mysqlEnum(LEVELS) });
export const inSqlite = lite.sqliteTable("t", (t) => ({ up: t.text({ enum: priority.enumValues }), down: t.text({ enum: [...LEVELS] }) }));
export const derived = createSelectSchema(issues);
export const third = z.object({ up: z.enum(["low", "medium", "high"]), down: z.enum(LEVELS).optional() });
`;

const ROWS = {
  Select: "typeof db.issues.$inferSelect",
  Insert: "typeof db.issues.$inferInsert",
  Indexed: '(typeof db.issues)["$inferSelect"]',
  Model: "InferSelectModel<typeof db.issues>",
  Picked: 'Pick<Select, "up" | "down">',
  Joined: "Select & { comments: number }",
  Mysql: "typeof db.inMysql.$inferSelect",
  Sqlite: "typeof db.inSqlite.$inferSelect",
  Fields: '{ up: Select["up"]; down: Select["down"] }',
  Values:
    "{ up: (typeof db.priority.enumValues)[number]; down: (typeof db.LEVELS)[number] }",
  Derived: "z.infer<typeof db.derived>",
  Zod: "z.infer<typeof fourth>",
  Zod3: "z3.infer<typeof db.third>",
  Valibot: "v.InferOutput<typeof picked>",
  Queried: "Awaited<ReturnType<typeof all>>[number]",
  Chosen: "Awaited<ReturnType<typeof chosen>>[number]",
  Renamed: "Awaited<ReturnType<typeof renamed>>[number]",
  Related: "Awaited<ReturnType<typeof related>>[number]",
  Kysely: "Selectable<Table>",
};

const MODEL = `
import type { InferSelectModel } from "drizzle-orm";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import type { Generated, Selectable } from "kysely";
import * as v from "valibot";
import { z } from "zod";
import type { z as z3 } from "zod-3";
import * as db from "./db.js";
import { issues, others } from "./db.js";

declare const orm: PgliteDatabase<{ issues: typeof issues }>;
const all = () => orm.select().from(issues);
const chosen = () => orm.select({ up: issues.up, down: issues.down }).from(issues);
const renamed = () => orm.select({ down: others.up, up: issues.up }).from(issues).leftJoin(others, undefined);
const related = () => orm.query.issues.findMany();
const fourth = z.object({ down: z.enum(db.issues.down.enumValues).nullable(), up: z.enum(db.priority.enumValues) });
const picked = v.object({ down: v.picklist(db.LEVELS), up: v.optional(v.picklist(db.priority.enumValues)) });
interface Table { down: Generated<"medium" | "high" | "low">; up: "low" | "medium" | "high" }
${Object.entries(ROWS)
  .map(([name, type]) => `export type ${name} = ${type};`)
  .join("\n")}
`;

const SCHEMA = `types:\n${Object.keys(ROWS)
  .map((name) => `  ${name}: { from: ./model.ts#${name}, key: [up, down] }`)
  .join("\n")}`;

async function compiled() {
  const p = new Project({ "db.ts": DB });
  symlinkSync(tool(""), p.path("node_modules"), "junction");
  const flags =
    "--declaration --emitDeclarationOnly --skipLibCheck --strict --module preserve";
  await p.succeed(process.execPath, [
    tool("typescript/bin/tsc"),
    "db.ts",
    ...flags.split(" "),
  ]);
  const text = p.read("db.d.ts");
  p.remove();
  return { "db.d.ts": text };
}

describe.each([
  ["source", async () => ({ "db.ts": DB })],
  ["compiled declarations", compiled],
])("from %s", (_, files) => {
  let model;
  beforeAll(async () => {
    model = await load({
      ...MODULES,
      ...(await files()),
      "model.ts": MODEL,
      "schema.yaml": SCHEMA,
    });
  });

  test.each(Object.keys(ROWS))("%s is ordered as declared", (name) => {
    const orders = model
      .record(name)
      .fields.map((field) => [field.name, required(field.type).decl?.values]);
    expect(Object.fromEntries(orders)).toMatchObject({ up: UP, down: DOWN });
  });

  test("with no warning", () => {
    expect(
      model.warnings.map(({ place, message }) => `${place.line}: ${message}`),
    ).toEqual([]);
  });
});

test.each([
  ["issues", "export type Issues = typeof issues.$inferSelect"],
  ["Table", 'export type TableRow = Table["$inferSelect"]'],
  ["third", "export type Third = z.infer<typeof third>"],
])(
  "the hint for %s, which is no row, is its own library's",
  async (name, hint) => {
    const { diagnostics } = await failure(
      load({
        ...MODULES,
        "db.ts": `${DB}export type Table = typeof issues;`,
        "schema.yaml": `types: { A: { from: ./db.ts#${name}, key: [up] } }`,
      }),
    );
    expect(diagnostics[0].hint).toContain(hint);
  },
);

describe("after 0.2.0, which ordered a Drizzle enum by its letters", () => {
  function released() {
    const p = project();
    cpSync(new URL("../releases/0.2.0/checked-in", import.meta.url), p.root, {
      recursive: true,
    });
    symlinkSync(
      tool("drizzle-orm"),
      p.path("node_modules/drizzle-orm"),
      "junction",
    );
    return p;
  }

  test("the guard names the byte keys and the cursors, and writes nothing", async () => {
    const p = released();
    const before = p.texts();
    const { problems } = await p.generate().catch((error) => error);
    expect(problems.slice(0, 2)).toEqual([
      expect.stringMatching(
        /^stored byte keys of Issue .*\n {2}was IssuePriority: "high", "low", "medium"\n {2}now IssuePriority: "low", "medium", "high"$/,
      ),
      'stored cursors and indexes of IssueByUrgency no longer fit: `priority` has another order.\n  was "high", "low", "medium"\n  now "low", "medium", "high"',
    ]);
    expect(p.texts()).toEqual(before);
    await p.generate({ acceptKeyChange: true });
    expect((await p.generate()).keyChanges).toEqual([]);
  });

  test("the manual's step keeps what that release stored", async () => {
    const p = released();
    const step = readPage("docs/upgrading.md").samples("yaml")[0];
    const orderings = p
      .read("schemas/issues.yaml")
      .replace(/^[^]*?(?= {4}emit)/, "");
    p.write({ "schemas/issues.yaml": step + orderings });
    expect((await p.generate()).keyChanges).toEqual([]);
    const keys = p.load("generated/issues.ts");
    expect(keys.IssueKeyFingerprint).toBe("v1-5b6f8bf8ffd1.1.e13e263044e1");
    expect(
      keys.decodeIssueKey(Buffer.from("02bff0000000000000", "hex")),
    ).toEqual({ priority: "low", id: 1 });
    expect(
      keys.sqlIssueByUrgency({ dialect: "postgres" }).createIndex("issues"),
    ).toContain('"issues_IssueByUrgency_f3dcb01e"');
  });
});
