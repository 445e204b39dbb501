/** `--write`: keeps each job's latest figures, and rewrites the tables of the manual and the README from them. */
import { readFile, writeFile } from "node:fs/promises";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { format } from "prettier";
import type { JobReport } from "./result.js";
import { distinct, jobTables, shapesTable, summaryTable } from "./tables.js";

/** The load average would count the benchmark itself, so this watches the cores during a pause. */
async function isBusy(): Promise<boolean> {
  const worked = (): number =>
    cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  const before = worked();
  await setTimeout(1000);
  return worked() - before > 400;
}

export async function describeMachine(cpuTime: boolean): Promise<string> {
  const memory = Math.round(totalmem() / 2 ** 30);
  const cores = `${availableParallelism()} cores, ${memory} GiB`;
  const busy = (await isBusy()) ? " while other work kept it busy" : "";
  return `${cpus()[0]?.model.trim()} (${cores}), Node ${process.versions.node} on ${process.platform}, by ${cpuTime ? "CPU time" : "the clock"}${busy}`;
}

/** The jobs in the README's table. */
const HEADLINE = [
  "sort",
  "first-sort",
  "hash-map",
  "sorted-map",
  "paths-heap",
  "paths-queue",
];

const MARKED = /(<!-- bench:([\w-]+) -->)[^]*?(<!-- \/bench -->)/g;

/** The page's markers give the order of the jobs. A job that did not run keeps its figures. */
export async function writeReport(
  root: string,
  fresh: readonly JobReport[],
): Promise<void> {
  const resultsPath = join(root, "bench/results.jsonl");
  const pagePath = join(root, "docs/performance.md");
  const page = await readFile(pagePath, "utf8");
  const known = (await readFile(resultsPath, "utf8"))
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as JobReport);
  const names = [...page.matchAll(MARKED)].map((match) => match[2]);
  const lost = fresh.find(({ name }) => !names.includes(name));
  if (lost) throw new Error(`${pagePath} has no <!-- bench:${lost.name} -->`);
  const reports = names.flatMap(
    (name) => [...fresh, ...known].find((each) => each.name === name) ?? [],
  );
  const machines = distinct(reports.map(({ machine }) => machine));
  const sections = new Map([
    [
      "summary",
      summaryTable(reports.filter(({ name }) => HEADLINE.includes(name))),
    ],
    ["shapes", shapesTable(reports)],
    ["machine", `Measured on ${machines.join("; and on ")}.`],
    ...reports.map((report) => [report.name, jobTables(report)] as const),
  ]);
  for (const path of [pagePath, join(root, "README.md")]) {
    const text = (await readFile(path, "utf8")).replace(
      MARKED,
      (_, open: string, name: string, close: string) =>
        `${open}\n\n${sections.get(name) ?? "Not measured yet."}\n\n${close}`,
    );
    await writeFile(path, await format(text, { parser: "markdown" }));
  }
  await writeFile(resultsPath, serialize(reports));
}

/** A line for each job. */
function serialize(reports: readonly JobReport[]): string {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toPrecision(7)) : value;
  return reports.map((job) => `${JSON.stringify(job, rounded)}\n`).join("");
}
