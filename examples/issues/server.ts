// A list of issues: each heading sorts it, and more rows load on demand.
// Run with: npm run example:sql
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { db, issues, listIssues } from "./db.js";
import {
  CursorError,
  pageIssue,
  SortError,
  sqlIssueOf,
} from "./generated/issue.js";

const read = (name: string): string =>
  readFileSync(new URL(name, import.meta.url), "utf8");

await db.$client.exec(read("seed.sql"));
for (const statement of sqlIssueOf(db, issues).createIndexes("issues"))
  await db.$client.exec(statement);

const server = createServer(async (request, response) => {
  const [path, search] = (request.url ?? "").split("?");
  const send = (status: number, type: string, body: string): void => {
    response
      .writeHead(status, { "content-type": `${type}; charset=utf-8` })
      .end(body);
  };
  if (path !== "/issues") return send(200, "text/html", read("index.html"));
  try {
    const query = new URLSearchParams(search);
    const page = await pageIssue(db, listIssues, {
      first: 25,
      after: query.get("after"),
      sort: query.get("sort"),
    });
    send(200, "application/json", JSON.stringify(page));
  } catch (error) {
    if (error instanceof SortError || error instanceof CursorError)
      return send(400, "text/plain", error.message);
    console.error(error);
    send(500, "text/plain", "The server failed.");
  }
});
server.listen(Number(process.env["PORT"] ?? 0), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
