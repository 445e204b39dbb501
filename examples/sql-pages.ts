// Serves a list of tickets from PGlite. Each heading sorts it, and links lead to the next and previous page.
// Run with: npm run example:sql
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { PGlite } from "@electric-sql/pglite";
import { sqlTicket, type Ticket } from "../generated-examples/tickets.js";

const db = await PGlite.create();
await db.exec(`
  CREATE TABLE tickets (id integer PRIMARY KEY, title text NOT NULL, priority text NOT NULL, due_at timestamptz);
  INSERT INTO tickets SELECT
    i,
    (ARRAY['Crash in step ', 'crash in <form> ', 'Écran ', 'Typo on page '])[1 + i % 4] || i * 37 % 120,
    (ARRAY['low', 'urgent', 'normal'])[1 + i % 3],
    CASE WHEN i % 5 > 0 THEN timestamptz '2030-01-01Z' + i % 40 * interval '1 day 0.000789 seconds' END
  FROM generate_series(1, 500) i`);

// Only these can be asked for, so that each has its index.
const HEADINGS = {
  id: "id",
  title: "title collate naturalNocase",
  priority: "priority",
  due: "dueAt",
};
const orders = new Map<string, ReturnType<typeof sqlTicket>>();
for (const [heading, term] of Object.entries(HEADINGS)) {
  for (const direction of ["asc", "desc"]) {
    const order = sqlTicket({
      dialect: "postgres",
      columns: { dueAt: "due_at" },
      orderBy: `${term} ${direction}`,
      maxPageSize: 100,
    });
    for (const statement of order.setup) await db.exec(statement);
    await db.exec(order.createIndex("tickets"));
    orders.set(`${heading}-${direction}`, order);
  }
}

type Row = Omit<Ticket, "dueAt"> & { due_at: Date | null };

const escape = (text: unknown): string =>
  String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

async function list(query: URLSearchParams): Promise<string> {
  const sort = query.get("sort") ?? "id-asc";
  const order = orders.get(sort);
  if (order === undefined)
    throw new RangeError(`Sort by one of ${[...orders.keys()].join(", ")}.`);
  const size = Number(query.get("size") ?? 20);
  const page = await order.page(
    async ({ text, values }) => (await db.query<Row>(text, values)).rows,
    query.has("before")
      ? { from: "tickets", last: size, before: query.get("before") }
      : { from: "tickets", first: size, after: query.get("after") },
  );

  const link = (label: string, to: Record<string, string>): string =>
    `<a href="?${escape(new URLSearchParams({ sort, size: String(size), ...to }))}">${label}</a>`;
  const headings = Object.keys(HEADINGS).map((heading) =>
    link(heading, {
      sort: `${heading}-${sort === `${heading}-asc` ? "desc" : "asc"}`,
    }),
  );
  const rows = page.rows.map(({ id, title, priority, due_at }) =>
    [id, title, priority, due_at?.toISOString() ?? ""].map(escape),
  );
  const { startCursor: before, endCursor: after } = page;
  return [
    "<!doctype html><title>Tickets</title><table>",
    `<tr><th>${headings.join("<th>")}`,
    ...rows.map((cells) => `<tr><td>${cells.join("<td>")}`),
    "</table>",
    page.hasPreviousPage && before ? link("Previous", { before }) : "",
    page.hasNextPage && after ? link("Next", { after }) : "",
  ].join("\n");
}

const server = createServer(async (request, response) => {
  try {
    const html = await list(new URLSearchParams(request.url?.split("?")[1]));
    response
      .writeHead(200, { "content-type": "text/html; charset=utf-8" })
      .end(html);
  } catch (error) {
    const { name, message } = error as Error;
    const status = name === "CursorError" || name === "RangeError" ? 400 : 500;
    response
      .writeHead(status, { "content-type": "text/plain; charset=utf-8" })
      .end(message);
  }
});
server.listen(Number(process.env["PORT"] ?? 0), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
