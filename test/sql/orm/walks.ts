/** Random sorts through one ORM, walked both ways, with writes between pages. */
import { expect } from "vitest";
import type { Random } from "../../reference/random.js";
import type { Exports } from "../../support/build.js";
import type { Opened } from "../drivers/orms.js";
import { select, walk, type Engine } from "../engines.js";
import { ids } from "../items.js";
import { checkWindow } from "../windows.js";
import {
  insertIssues,
  randomIssue,
  SORT_NAMES,
  type Issue,
} from "./tracker.js";

export interface Subject {
  readonly orm: string;
  readonly api: Exports;
  readonly engine: Engine;
  readonly opened: Opened;
}

/** Every row, in forward order. */
export async function walkedRows(
  { api, engine, opened }: Subject,
  request: object,
  between?: (page: Exports) => Promise<void>,
) {
  const order = {
    page: (_, each) => api.pageIssue(opened.db, opened.query, each),
  };
  const read = await walk(engine, order, request, between);
  const pages = "first" in request ? read : read.toReversed();
  if (!between) {
    expect(
      pages.map((page) => [page.hasPreviousPage, page.hasNextPage]),
    ).toEqual(pages.map((_, i) => [i > 0, i < pages.length - 1]));
  }
  return pages.flatMap((page) => page.rows);
}

/** As the database itself orders the columns. */
async function inColumnOrder({ api, engine }: Subject, sort: string) {
  const columns = { dueAt: "due", "project.name": "project" };
  const { dialect } = engine;

  const { orderBy } = api.sqlIssue({ dialect, sort, order: "column", columns });
  return ids(
    await select(
      engine,
      `SELECT id FROM listed WHERE id <> 3 ORDER BY ${orderBy}`,
    ),
  );
}

export async function checkRandomWalks(
  subject: Subject,
  random: Random,
  count: number,
) {
  const { orm, api, engine, opened } = subject;
  const names = [
    ...SORT_NAMES,
    ...(orm === "prisma" ? ["project"] : ["comments", "assignee", "rank"]),
  ];
  for (let n = 0; n < count; n++) {
    // Each name leads once, and then any may.
    const chosen = new Set([
      names[n] ?? random.pick(names),
      ...random.shuffled(names).slice(0, random.below(3)),
    ]);
    const sort = [...chosen]
      .map((name) => random.pick(["", "-"]) + name)
      .join();
    const byColumn = orm === "prisma" || random.oneIn(3);
    const options = { sort, ...(byColumn && { order: "column" }) };
    const issues = random.shuffled(
      random.list(36, 36, (id) => randomIssue(random, id)),
    );
    const expectedOf = async (held: Issue[]) =>
      byColumn
        ? inColumnOrder(subject, sort)
        : ids(
            api
              .parseIssueSort(sort)
              .toSorted(held.filter(({ id }) => id !== 3)),
          );
    try {
      await engine.exec("DELETE FROM issues; DELETE FROM comments");
      const hasMicros = random.oneIn(2);
      const insert = (some: Issue[]) =>
        insertIssues(engine, orm, some, ({ id }) =>
          hasMicros ? ["", "999", "001", "500"][id % 4] : "",
        );
      await insert(issues);
      const expected = await expectedOf(issues);
      const all = await opened.all();
      for (const side of ["first", "last"]) {
        const rows = await walkedRows(subject, {
          ...options,
          [side]: 2 + random.below(8),
        });
        expect(ids(rows)).toEqual(expected);
        expect(rows).toStrictEqual(
          expected.map((id) => all.find((row) => row.id === id)),
        );
      }
      await checkWindow(random, expected, (request) =>
        api.pageIssue(opened.db, opened.query, { ...options, ...request }),
      );
      // Prisma cannot place a row that is gone among finer times, and says so.
      if (orm !== "prisma" || !hasMicros)
        await checkWrites(subject, random, options, issues, expected, insert);
    } catch (error) {
      (error as Error).message += `\nwith ${JSON.stringify(options)}`;
      throw error;
    }
  }
}

/** Between pages, rows come and go, the cursor's own among them. */
async function checkWrites(
  subject: Subject,
  random: Random,
  options: object,
  issues: Issue[],
  expected: number[],
  insert: (some: Issue[]) => Promise<void>,
) {
  const { engine } = subject;
  const remove = (doomed: number[]) =>
    engine.exec(
      `DELETE FROM issues WHERE id IN (${doomed}); DELETE FROM comments WHERE issue_id IN (${doomed})`,
    );
  const waiting = issues.slice(0, 8);
  const unsteady = ids(waiting);
  await remove(unsteady);
  const forward = random.oneIn(2);
  const request = { ...options, [forward ? "first" : "last"]: 4 };
  const rows = await walkedRows(subject, request, async (page) => {
    const doomed = ids([
      random.pick(issues),
      ...(random.oneIn(2) ? [page.rows.at(forward ? -1 : 0)] : []),
    ]);
    unsteady.push(...doomed);
    await remove(doomed);
    if (waiting.length > 0) await insert(waiting.splice(0, 2));
  });
  const seen = ids(rows);
  expect(seen).toEqual(
    expected.filter((id) => seen.includes(id) || !unsteady.includes(id)),
  );
}
