import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { orderTicketBy } from "../../generated-examples/tickets.js";
import { ROOT } from "../support/build.js";

const unescape = (html: string) =>
  html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

test("the example serves every ticket once, in the order of each heading, both ways", async ({
  onTestFinished,
}) => {
  const child = spawn(
    process.execPath,
    ["--import", "tsx", "examples/sql-pages.ts"],
    {
      cwd: ROOT,
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  onTestFinished(() => void child.kill());
  const [printed] = await Promise.race([
    once(child.stdout, "data"),
    once(child, "exit"),
  ]);
  const home = String(printed).trim();
  expect(home).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);

  const open = async (query: string) => {
    const html = await (await fetch(home + query)).text();
    const tickets = Array.from(html.matchAll(/^<tr><td>(.*)/gm), ([, row]) => {
      const [id, title, priority, due] = row.split("<td>").map(unescape);
      return {
        id: Number(id),
        title,
        priority,
        dueAt: due ? new Date(due) : null,
      };
    });
    const link = (label: string) =>
      unescape(new RegExp(`"([^"]*)">${label}<`).exec(html)?.[1] ?? "");
    return { tickets, link };
  };
  const follow = async (
    start: Awaited<ReturnType<typeof open>>,
    label: string,
  ) => {
    const pages = [start];
    for (let at = start; at.link(label) && pages.length < 20; pages.push(at))
      at = await open(at.link(label));
    return pages;
  };

  let page = await open("?size=90");
  for (const [heading, terms] of [
    ["title", "title collate naturalNocase"],
    ["priority", "priority"],
    ["due", "dueAt"],
    ["due", "dueAt desc"],
  ]) {
    page = await open(page.link(heading));
    const pages = await follow(page, "Next");
    const tickets = pages.flatMap((each) => each.tickets);
    expect(new Set(tickets.map(({ id }) => id)).size).toBe(500);
    expect(tickets).toEqual(tickets.toSorted(orderTicketBy(terms)));
    const back = await follow(pages.at(-1), "Previous");
    expect(back.reverse().flatMap((each) => each.tickets)).toEqual(tickets);
  }

  for (const query of [
    "?after=x",
    "?size=101",
    "?sort=secret",
    page.link("Next").replace("due", "id"),
  ])
    expect((await fetch(home + query)).status).toBe(400);
});
