/** `--write`: keeps each job's latest figures, and rewrites the manual's tables and chart from them. */
import { readFile, writeFile } from "node:fs/promises";
import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { join } from "node:path";
import { format } from "prettier";
import { chart } from "./chart.js";
import type { JobReport } from "./result.js";
import { distinct, jobTables, shapesTable, summaryTable } from "./tables.js";

export function describeMachine(cpuTime: boolean): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  const cores = `${availableParallelism()} cores, ${memory} GiB`;
  const [load = 0] = loadavg();
  const busy =
    load > availableParallelism() + 0.5 ? " while other work kept it busy" : "";
  return `${cpus()[0]?.model.trim()} (${cores}), Node ${process.versions.node} on ${process.platform}, by ${cpuTime ? "CPU time" : "the clock"}${busy}`;
}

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
    ["summary", summaryTable(reports)],
    ["shapes", shapesTable(reports)],
    ["machine", `Measured on ${machines.join("; and on ")}.`],
    ...reports.map((report) => [report.name, jobTables(report)] as const),
  ]);
  const text = page.replace(
    MARKED,
    (_, open: string, name: string, close: string) =>
      `${open}\n\n${sections.get(name) ?? "Not measured yet."}\n\n${close}`,
  );
  await writeFile(pagePath, await format(text, { parser: "markdown" }));
  await writeFile(join(root, "docs/performance.svg"), chart(reports));
  await writeFile(resultsPath, serialize(reports));
}

/** A line for each job. */
function serialize(reports: readonly JobReport[]): string {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toPrecision(7)) : value;
  return reports.map((job) => `${JSON.stringify(job, rounded)}\n`).join("");
}
