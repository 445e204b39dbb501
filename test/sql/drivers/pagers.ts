/** The benchmark's table through each way of paging it: keygen's, and its peers'. */
import { generateCursor } from "drizzle-cursor";
import { and, between } from "drizzle-orm";
import * as mysqlCore from "drizzle-orm/mysql-core";
import * as pgCore from "drizzle-orm/pg-core";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import * as kyselyCursor from "kysely-cursor";
import type { Exports } from "../../support/build.js";
import { connectPrisma, openDrizzle, openKysely, type Place } from "./orms.js";
import type { Project } from "./project.js";

export interface Request {
  /** Ordered by this, descending, and then by `id`. */
  readonly field: string;
  readonly size: number;
  readonly cursor?: unknown;
  readonly backward?: boolean;
  /** Only the rows whose id is in this range. */
  readonly ids?: readonly [number, number];
}

/** `cursor` is that of the page's last row. */
export type Pager = (
  request: Request,
) => Promise<{ rows: Exports[]; cursor: unknown }>;

const SCHEMA = `
types:
  Task:
    fields: { id: int, score: int, due: int?, state: string, seq: int }
    key: [id]
    sortable: { score: score, due: due, state: state, seq: seq }
    emit: [page]`;

const MODEL = `model Task {\nid Int @id\nscore Int\ndue Int?\nstate String\nseq Int\nnote String\n@@map("tasks")\n}`;

export async function openPagers(place: Place, project: Project) {
  const { engine } = place;
  const { dialect } = engine;
  const api: Exports = {};
  for (const orm of ["drizzle", "kysely", "prisma"] as const)
    api[orm] = await (await project.generate(SCHEMA, { orm })).load();
  const [drizzle, kysely] = [await openDrizzle(place), await openKysely(place)];
  const prisma = await connectPrisma(
    place,
    project.prismaClient(dialect.replace("postgres", "postgresql"), MODEL),
  );

  const core: Exports = {
    postgres: pgCore,
    sqlite: sqliteCore,
    mysql: mysqlCore,
  }[dialect];
  const [int, text] = [core.integer ?? core.int, core.text];
  const tasks = (core.pgTable ?? core.sqliteTable ?? core.mysqlTable)("tasks", {
    id: int(),
    score: int(),
    due: int(),
    state: text(),
    seq: int(),
    note: text(),
  });
  const inDrizzle = ({ ids }: Request, more?) =>
    drizzle.db
      .select()
      .from(tasks)
      .where(and(ids && between(tasks.id, ...ids), more));
  const inKysely = ({ ids }: Request) =>
    kysely.db
      .selectFrom("tasks")
      .selectAll()
      .$if(!!ids, (query) => query.where((eb) => eb.between("id", ...ids)));
  const inPrisma = ({ ids }: Request) =>
    ids ? { where: { id: { gte: ids[0], lte: ids[1] } } } : {};

  const ours =
    (page: (request: Request, options: Exports) => Promise<Exports>): Pager =>
    async (request) => {
      const { field, size, cursor, backward } = request;
      const place = backward
        ? { last: size, before: cursor }
        : { first: size, after: cursor };
      const { rows, endCursor } = await page(request, {
        ...place,
        sort: `-${field}`,
        order: "column",
      });
      return { rows, cursor: endCursor };
    };
  const paginator = kyselyCursor.createPaginator({
    dialect: {
      postgres: kyselyCursor.PostgresPaginationDialect,
      sqlite: kyselyCursor.SqlitePaginationDialect,
      mysql: kyselyCursor.MysqlPaginationDialect,
    }[dialect],
  });
  const inSql = (sort: string) =>
    api.kysely.sqlTask({ dialect, sort, order: "column" });

  const pagers: Record<string, Pager> = {
    "keygen, plain SQL": ours(({ ids }, { sort, ...request }) =>
      inSql(sort).page(engine.run, {
        ...request,
        from: "tasks",
        where: ids && {
          strings: [`id BETWEEN ${ids.join(" AND ")}`],
          values: [],
        },
      }),
    ),
    "keygen, Drizzle": ours((request, options) =>
      api.drizzle.pageTask(drizzle.db, inDrizzle(request), options),
    ),
    "keygen, Kysely": ours((request, options) =>
      api.kysely.pageTask(kysely.db, inKysely(request), options),
    ),
    "keygen, Prisma": ours((request, options) =>
      api.prisma.pageTask(prisma.task, inPrisma(request), options),
    ),
    async "kysely-cursor"(request) {
      const { items, endCursor } = await paginator.paginate({
        query: inKysely(request),
        sorts: [
          { col: request.field, dir: "desc" },
          { col: "id", dir: "asc" },
        ],
        limit: request.size,
        cursor: request.cursor ? { nextPage: request.cursor } : undefined,
      });
      return { rows: items, cursor: endCursor };
    },
    async "drizzle-cursor"(request) {
      const { field, size, cursor } = request;
      const order = generateCursor({
        cursors: [{ key: field, schema: tasks[field], order: "DESC" }],
        primaryCursor: { key: "id", schema: tasks.id, order: "ASC" },
      });
      const rows = await inDrizzle(request, order.where(cursor))
        .orderBy(...order.orderBy)
        .limit(size);
      return { rows, cursor: rows.at(-1) };
    },
    async "Prisma's `cursor`"(request) {
      const { field, size, cursor } = request;
      const rows = await prisma.task.findMany({
        ...inPrisma(request),
        ...(cursor !== undefined && { cursor: { id: cursor }, skip: 1 }),
        orderBy: [{ [field]: "desc" }, { id: "asc" }],
        take: size,
      });
      return { rows, cursor: rows.at(-1)?.id };
    },
  };
  const close = () =>
    Promise.all([drizzle.close(), kysely.close(), prisma.$disconnect()]);
  return { pagers, inSql, close };
}
