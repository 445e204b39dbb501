/** An issue tracker in each database: its schema, its tables and random rows. */
import type { Random } from "../../reference/random.js";
import type { Engine } from "../engines.js";

/** Prisma has no expressions, aggregates or optional relations to order by. */
export function trackerSchema(orm: string): string {
  const beyondPrisma = `
      comments: comments
      assignee: assignee nulls first
      rank: ["coalesce(score, 0) desc", { field: priority, pin: [high] }]`;
  return `
enums:
  Priority: [low, medium, high]
types:
  Project: { fields: { name: string }, emit: [] }
  Issue:
    fields:
      { id: int, title: string, priority: Priority, dueAt: date?, score: number?, price: string, done: boolean,
        big: bigint, assignee: string?, comments: int, project: Project }
    key: [id]
    sortable:
      title: title collate asciiNocase
      priority: priority
      due: dueAt
      score: score desc nulls first
      price: price collate decimal
      done: done
      big: big${orm === "prisma" ? "\n      project: project.name" : beyondPrisma}
    emit: [page]
`;
}

export const SORT_NAMES = [
  "title",
  "priority",
  "due",
  "score",
  "price",
  "done",
  "big",
];

const USERS = ["ada", "Bo", "Åsa"];
const PROJECTS = ["b", "a", "c"];

export function randomIssue(random: Random, id: number) {
  const maybe = <T>(values: T[]) =>
    random.oneIn(3) ? null : random.pick(values);
  return {
    id,
    title: random.pick(["a", "A", "b", "Zz", "é", "\uff04", "😀", "it's"]),
    priority: random.pick(["low", "medium", "high"]),
    dueAt: maybe([0, 1000, 2000, 9e11].map((time) => new Date(1e11 + time))),
    score: maybe([0.1, -2.5, 0, 1e21]),
    price: random.pick(["9.5", "10.25", "-1"]),
    done: random.oneIn(2),
    big: 2n ** 62n + BigInt(random.below(3)),
    assignee: maybe(USERS),
    comments: random.below(3),
    project: { name: random.pick(PROJECTS) },
  };
}

export type Issue = ReturnType<typeof randomIssue>;

/** The database's enum is in another order than the schema's, or Prisma's. */
export async function createTracker({ dialect, exec }: Engine) {
  const [priority, time] = {
    postgres: ["priority", "timestamptz"],
    sqlite: ["text", "datetime"],
    mysql: ["enum('medium', 'high', 'low')", "datetime(6)"],
  }[dialect];
  const values = (names: string[]) =>
    names.map((name, i) => `(${i}, '${name}')`);
  if (dialect === "postgres")
    await exec("CREATE TYPE priority AS ENUM ('medium', 'high', 'low')");
  await exec(`
    CREATE TABLE users (id integer PRIMARY KEY, title varchar(20) NOT NULL);
    CREATE TABLE projects (id integer PRIMARY KEY, name varchar(20) NOT NULL);
    CREATE TABLE comments (issue_id integer NOT NULL);
    CREATE TABLE issues (id integer PRIMARY KEY, title varchar(20) NOT NULL, priority ${priority} NOT NULL,
      due_at ${time}, score double precision, price decimal${dialect === "sqlite" ? "" : "(10, 2)"} NOT NULL, done boolean NOT NULL,
      big bigint NOT NULL, user_id integer, project_id integer NOT NULL);
    INSERT INTO users VALUES ${values(USERS)};
    INSERT INTO projects VALUES ${values(PROJECTS)};
    CREATE VIEW listed AS SELECT i.*, i.due_at AS due, u.title AS assignee, p.name AS project,
      (SELECT count(*) FROM comments WHERE issue_id = i.id) AS comments
      FROM issues i JOIN projects p ON p.id = project_id LEFT JOIN users u ON u.id = user_id`);
}

/** How each ORM keeps a date in SQLite. */
const IN_SQLITE = {
  drizzle: (date: Date) => +date / 1000,
  kysely: (date: Date) => +date,
  prisma: (date: Date) => `'${date.toISOString().replace("Z", "+00:00")}'`,
};

/** @param micros Digits to put after a date's milliseconds, where a column has room. */
export async function insertIssues(
  { dialect, exec }: Engine,
  orm: string,
  issues: readonly Issue[],
  micros: (issue: Issue) => string = () => "",
) {
  const date = (issue: Issue) =>
    dialect === "sqlite"
      ? IN_SQLITE[orm](issue.dueAt)
      : `'${issue.dueAt.toISOString().slice(0, -1)}${micros(issue)}${dialect === "postgres" ? "Z" : ""}'`;
  const rows = issues.map((issue) => [
    issue.id,
    `'${issue.title.replace("'", "''")}'`,
    `'${issue.priority}'`,
    issue.dueAt ? date(issue) : "NULL",
    issue.score ?? "NULL",
    issue.price,
    issue.done,
    issue.big,
    issue.assignee ? USERS.indexOf(issue.assignee) : "NULL",
    PROJECTS.indexOf(issue.project.name),
  ]);
  const comments = issues.flatMap(({ id, comments }) =>
    Array(comments).fill(`(${id})`),
  );
  await exec(`INSERT INTO issues VALUES ${rows.map((row) => `(${row})`)}`);
  if (comments.length > 0)
    await exec(`INSERT INTO comments VALUES ${comments}`);
}
