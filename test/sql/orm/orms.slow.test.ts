import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { seeds } from "../../differential/seeds.js";
import { Random } from "../../reference/random.js";
import {
  emptyPlace,
  openDrizzle,
  openKysely,
  openPrisma,
  PRISMA_MODELS,
} from "../drivers/orms.js";
import { Project } from "../drivers/project.js";
import { ids } from "../items.js";
import { MYSQL_VERSIONS, startMysql, startPostgres } from "../server.js";
import {
  createTracker,
  insertIssues,
  randomIssue,
  trackerSchema,
} from "./tracker.js";
import { checkRandomWalks, walkedRows } from "./walks.js";

const DIALECTS = ["postgres", "sqlite", "mysql"] as const;

let servers: Parameters<typeof emptyPlace>[1];

beforeAll(async () => {
  servers = {
    postgres: startPostgres(),
    mysql: await startMysql(MYSQL_VERSIONS[0]),
    project: new Project(),
  };
  return async () => {
    servers.postgres.stop();
    await servers.mysql.stop();
    servers.project.remove();
  };
});

const made = new Map();

function once<T>(key: string, make: () => T): T {
  if (!made.has(key)) made.set(key, make());
  return made.get(key);
}

/** With ten issues, of which the query leaves out one. */
async function open(release: string, dialect: (typeof DIALECTS)[number]) {
  const orm = /^[a-z]+/.exec(release)[0];
  const { project } = servers;
  const api = await once(release, async () =>
    (await project.generate(trackerSchema(orm), { orm }, release)).load(),
  );
  const place = await emptyPlace(dialect, servers);
  const { engine } = place;
  await createTracker(engine);
  const random = new Random(1);
  await insertIssues(
    engine,
    orm,
    random.list(10, 10, (id) => randomIssue(random, id)),
  );
  const provider = dialect.replace("postgres", "postgresql");
  const opened = await {
    drizzle: () => openDrizzle(place, release),
    kysely: () => openKysely(place, release),
    prisma: () =>
      openPrisma(
        place,
        once(provider, () => project.prismaClient(provider, PRISMA_MODELS)),
      ),
  }[orm]();
  onTestFinished(async () => {
    await opened.close();
    await engine.close();
  });
  const page = (query, options = {}, db = opened.db) =>
    api.pageIssue(db, query, { first: 20, ...options });
  return { orm, api, engine, opened, page, ...opened };
}

describe.each([
  "drizzle-orm",
  "drizzle-orm-next",
  "kysely",
  "kysely-next",
  "prisma",
])("%s", (release) => {
  describe.each(DIALECTS)("on %s", (dialect) => {
    test.each(seeds(1))(
      "random sorts give each row once, as the ORM gives it, with seed %i",
      async (seed) => {
        const random = new Random(
          seed * 1000 + release.length * 10 + dialect.length,
        );
        await checkRandomWalks(await open(release, dialect), random, 12);
      },
    );
  });

  test("bad input gets its error before any query runs", async () => {
    const { api, page, query, count } = await open(release, "sqlite");
    const { endCursor } = await page(query, { sort: "due" });
    const before = count();
    expect(before).toBeGreaterThan(0);
    await expect(
      page(query, { sort: "-due", after: endCursor }),
    ).rejects.toBeInstanceOf(api.CursorError);
    await expect(page(query, { before: "x" })).rejects.toBeInstanceOf(
      api.CursorError,
    );
    await expect(page(query, { sort: "id" })).rejects.toBeInstanceOf(
      api.SortError,
    );
    await expect(
      page(query, { first: 11, maxPageSize: 10 }),
    ).rejects.toBeInstanceOf(RangeError);
    await expect(page(query, { afer: endCursor })).rejects.toThrow(
      'no option "afer"',
    );
    expect(count()).toBe(before);
  });
});

describe.each(["drizzle-orm", "drizzle-orm-next"])("%s", (release) => {
  test("a query with its own order or limit, or without a field, is refused", async () => {
    const { db, page, count, parts } = await open(release, "sqlite");
    const { issues, core } = parts;
    const plain = () => db.select({ id: issues.id }).from(issues);
    await expect(page(plain().orderBy(issues.id))).rejects.toThrow(
      "no `orderBy`",
    );
    await expect(page(plain().limit(0))).rejects.toThrow("no `limit`");
    await expect(page(plain().offset(1))).rejects.toThrow("no `offset`");
    await expect(page(core.union(plain(), plain()).limit(1))).rejects.toThrow(
      "no `limit`",
    );
    await expect(page(plain(), { sort: "due" })).rejects.toThrow(
      'Issue.dueAt: the query must select "dueAt"',
    );
    await expect(page([])).rejects.toThrow("must be a Drizzle `select`");
    expect(count()).toBe(0);
  });

  test.each(DIALECTS)(
    "takes whole tables, unions, subqueries and CTEs, and changes no builder, on %s",
    async (dialect) => {
      const subject = await open(release, dialect);
      const { db, opened } = subject;
      const { orm, core, issues, users } = subject.parts;
      const some = (from: number) =>
        db
          .select({ id: issues.id, title: issues.title })
          .from(issues)
          .where(orm.gt(issues.id, from));
      const cte = db.$with("some").as(some(2));
      const lower = orm.sql`lower(${issues.title})`;
      for (const [query, columns] of [
        [
          db
            .select()
            .from(issues)
            .leftJoin(users, orm.eq(users.id, issues.userId)),
          { id: "issues.id", title: "issues.title" },
        ],
        [core.union(some(5), some(7))],
        [db.select().from(some(4).as("some"))],
        [db.with(cte).select().from(cte)],
        [
          db
            .selectDistinct({
              id: issues.id,
              title: lower,
              n: db.$count(users),
            })
            .from(issues),
        ],
      ]) {
        const text = query.toSQL();
        const rows = await walkedRows(
          { ...subject, opened: { ...opened, query } },
          { first: 2, sort: "-title", columns },
        );
        const own = await query;
        expect(rows).toHaveLength(own.length);
        expect(rows).toEqual(expect.arrayContaining(own));
        expect(query.toSQL()).toEqual(text);
      }
    },
  );

  test.each(["postgres", "mysql"] as const)(
    "runs in the transaction that it is given, on %s",
    async (dialect) => {
      const { db, page, query, parts } = await open(release, dialect);
      await db.transaction(async (tx) => {
        await tx.delete(parts.issues).where(parts.orm.gt(parts.issues.id, 1));
        expect(ids((await page(query, {}, tx)).rows)).toEqual([0, 1]);
        expect((await page(query)).rows).toHaveLength(9);
      });
    },
  );

  test.each(["postgres", "sqlite"] as const)(
    "a table gives the indexes for those names that it holds, on %s",
    async (dialect) => {
      const { api, db, engine, parts } = await open(release, dialect);
      const statements = api
        .sqlIssueOf(db, parts.issues)
        .createIndexes("issues");
      expect(statements).toHaveLength(16);
      for (const statement of statements) await engine.exec(statement);
      const order = api.sqlIssueOf(db, parts.issues, { sort: "-due" });
      expect(order.orderBy).toContain("due_at");
      expect(await order.check(engine.run, "issues")).toEqual([]);
    },
  );
});

describe.each(["kysely", "kysely-next"])("%s", (release) => {
  test("a query with its own order or limit, without a field, or with a name twice, is refused", async () => {
    const { db, page, query, count } = await open(release, "sqlite");
    await expect(page(query.orderBy("id"))).rejects.toThrow("no `orderBy`");
    await expect(page(query.limit(1))).rejects.toThrow("no `limit`");
    await expect(page(query.select("users.id"))).rejects.toThrow(
      'two columns named "id"',
    );
    const plain = db.selectFrom("issues").select("id");
    await expect(page(plain, { sort: "due" })).rejects.toThrow(
      'must select "dueAt"',
    );
    expect(count()).toBe(0);
    const joined = db
      .selectFrom("issues")
      .innerJoin("users", "users.id", "userId")
      .selectAll();
    await expect(page(joined)).rejects.toThrow('two columns named "id"');
  });

  test.each(DIALECTS)(
    "takes `selectAll` and a CTE, in a transaction, on %s",
    async (dialect) => {
      const { db, page } = await open(release, dialect);
      const query = db
        .with("some", (each) => each.selectFrom("issues").selectAll())
        .selectFrom("some")
        .selectAll();
      await db.transaction().execute(async (trx) => {
        await trx.deleteFrom("issues").where("id", "!=", 4).execute();
        const own = await trx.selectFrom("issues").selectAll().execute();
        expect((await page(query, { sort: "due" }, trx)).rows).toEqual(own);
      });
    },
  );
});

describe("prisma", () => {
  test("arguments with their own order or limit, or without a field, are refused", async () => {
    const { page, count } = await open("prisma", "sqlite");
    for (const name of ["orderBy", "take", "skip", "cursor", "distinct"])
      await expect(page({ [name]: 0 })).rejects.toThrow(`no \`${name}\``);
    for (const args of [{ select: { id: true } }, { omit: { dueAt: true } }])
      await expect(page(args, { sort: "due" })).rejects.toThrow(
        'must select "dueAt"',
      );
    await expect(page({}, { sort: "project" })).rejects.toThrow(
      'must select "project.name"',
    );
    expect(count()).toBe(0);
  });

  test("runs in a transaction, and through an extended client", async () => {
    const { page, parts } = await open("prisma", "postgres");
    await parts.prisma.$extends({}).$transaction(async (tx) => {
      await tx.issue.deleteMany({ where: { id: { gt: 1 } } });
      expect((await page({ select: { id: true } }, {}, tx.issue)).rows).toEqual(
        [{ id: 0 }, { id: 1 }],
      );
    });
  });

  test("a walk rejects where it could lose a row", async () => {
    const subject = await open("prisma", "postgres");
    const { engine, page, query } = subject;
    await engine.exec(
      "UPDATE issues SET due_at = timestamptz '2020-01-01Z' + (id + 1) * interval '1 microsecond'",
    );
    const { endCursor: after } = await page(query, { sort: "due", first: 2 });
    await engine.exec(
      "DELETE FROM issues WHERE id = 1; UPDATE issues SET score = 'NaN' WHERE id = 5",
    );
    await expect(page(query, { sort: "due", after })).rejects.toThrow(
      /^Issue\.dueAt: .*precision of 3/,
    );
    await expect(page(query, { sort: "score" })).rejects.toThrow(
      /^Issue\.score: /,
    );

    const strict = await servers.project.generate(
      "types: { Issue: { fields: { id: int, dueAt: date }, key: [dueAt, id], emit: [page] } }",
      { orm: "prisma" },
    );
    await engine.exec("UPDATE issues SET due_at = NULL WHERE id = 0");
    await expect(
      walkedRows({ ...subject, api: await strict.load() }, { first: 2 }),
    ).rejects.toThrow("Issue.dueAt: a row holds null");
  });

  test.each(DIALECTS)(
    "a cursor's enum value may be gone from the table, on %s",
    async (dialect) => {
      const { engine, page, query } = await open("prisma", dialect);
      await engine.exec(`UPDATE issues SET priority = 'low'; UPDATE issues SET priority = 'medium' WHERE id > 3;
      UPDATE issues SET priority = 'high' WHERE id > 6`);
      const { rows, endCursor: after } = await page(query, {
        sort: "priority",
        first: 1,
      });
      const all = (await page(query, { sort: "priority" })).rows;
      await engine.exec(
        `DELETE FROM issues WHERE priority = '${rows[0].priority}'`,
      );
      const next = page(query, { sort: "priority", after });
      // The other values show that the servers' order is not that of Prisma's schema.
      if (dialect !== "sqlite")
        await expect(next).rejects.toThrow("its place is not known");
      else
        expect((await next).rows).toEqual(
          all.filter(({ priority }) => priority !== rows[0].priority),
        );
    },
  );
});
