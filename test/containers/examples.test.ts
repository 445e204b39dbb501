import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/build.js";

function run(example: string): string {
  const args = ["--import", "tsx", `examples/${example}.ts`];
  return execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
}

test("the lockfile example indexes this project's packages", () => {
  const lockfile = JSON.parse(
    readFileSync(path.join(ROOT, "package-lock.json"), "utf8"),
  );
  const entries = Object.entries<Record<string, string>>(
    lockfile.packages,
  ).slice(1);
  const releases = new Map(
    entries.map(([folder, { name, version, license }]) => [
      `${name ?? folder.split("node_modules/").at(-1)}@${version?.split("+")[0]}`,
      license,
    ]),
  );
  const mit = [...releases.values()].filter((license) => license === "MIT");
  const output = run("lockfile");
  expect(output).toContain(
    `${releases.size} releases in ${entries.length} folders`,
  );
  expect(output).toContain(`Under the MIT licence: ${mit.length}\n`);
});

test("the A* example finds the shortest way", () => {
  expect(run("a-star")).toMatch(/^43 steps\n/);
});

test("the leaderboard example keeps every index in step", () => {
  expect(run("leaderboard").trim().split("\n")).toEqual([
    "Overall: wolf 950, Otter9 950, otter10 820, puffin 400",
    "Sweden: wolf 950, otter10 820",
    "By handle: Otter9 950, otter10 820, puffin 400, wolf 950",
    "otter10 is number 3, behind Otter9",
    "WOLF is taken, so there are still 4 players",
  ]);
});
