import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/build.js";
import { launchChromium } from "./chromium.js";

const EXAMPLE = path.join(ROOT, "examples/issues");

async function start(): Promise<string> {
  // In a group of its own, so that the server ends with npm.
  const child = spawn("npm", ["run", "--silent", "example:sql"], {
    cwd: ROOT,
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
    detached: true,
  });
  onTestFinished(() => void process.kill(-child.pid));
  const [printed] = await Promise.race([
    once(child.stdout, "data"),
    once(child, "exit"),
  ]);
  expect(String(printed)).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  return String(printed).trim();
}

test("the example's headings sort, and its rows load on demand", async () => {
  const home = await start();
  const { parseIssueSort } = await import(
    path.join(EXAMPLE, "generated/issue.ts")
  );
  const page = await (await launchChromium()).newPage();
  page.setDefaultTimeout(120_000);
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  const rows = page.locator("tbody tr");
  const loadAll = async () => {
    for (let count = 25; count <= 200; count += 25) {
      await expect.poll(() => rows.count(), { timeout: 30_000 }).toBe(count);
      if (count < 200) await page.getByRole("button").click();
    }
    expect(await page.getByRole("button").count()).toBe(0);
    const cells = await rows.evaluateAll((all) =>
      all.map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
    return cells.map(([id, title, priority, due, assignee, comments]) => ({
      id: Number(id),
      title,
      priority,
      dueAt: due ? new Date(due) : null,
      assignee: assignee || null,
      comments: Number(comments),
    }));
  };

  await page.goto(home);
  const issues = await loadAll();
  expect(issues.map(({ id }) => id)).toEqual(
    Array.from({ length: 200 }, (_, i) => i + 1),
  );
  expect(issues[0]).toMatchObject({
    title: "crash in <form> 37",
    assignee: "ada",
    comments: 1,
  });
  for (const sort of [
    "title",
    "priority",
    "due",
    "-due",
    "assignee",
    "comments",
    "-comments",
  ]) {
    await page.getByRole("link", { name: sort.replace("-", "") }).click();
    await page.waitForURL(`${home}?sort=${sort}`);
    expect(await loadAll()).toEqual(parseIssueSort(sort).toSorted(issues));
  }

  await page.goto(`${home}?sort=secret`);
  await expect
    .poll(() => page.getByRole("alert").textContent(), { timeout: 30_000 })
    .toContain("Choose from title");
  expect((await fetch(`${home}issues?after=x`)).status).toBe(400);
  expect(errors).toEqual([]);
});
