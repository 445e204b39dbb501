/** `--write`: keeps each job's latest figures, and rewrites the tables of the manual and the README from them. */
import { readFile, writeFile } from "node:fs/promises";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { format } from "prettier";
import type { JobReport } from "./result.js";
import { bundleTable, distinct, missesTable, speedTable } from "./tables.js";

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
const HEADLINE = ["sort", "hash-map", "sorted-map", "heap"];

const MARKED = /(<!-- bench:([\w-]+) -->)[^]*?(<!-- \/bench -->)/g;

/** `jobs` gives the order of the rows. A job that did not run keeps its figures. */
export async function writeReport(
  root: string,
  jobs: readonly string[],
  fresh: JobReport,
): Promise<void> {
  const resultsPath = join(root, "bench/results.jsonl");
  const known = (await readFile(resultsPath, "utf8"))
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as JobReport);
  const reports = jobs.flatMap(
    (name) => [fresh, ...known].find((each) => each.name === name) ?? [],
  );
  const machines = distinct(reports.map(({ machine }) => machine));
  const sections = new Map([
    [
      "summary",
      speedTable(reports.filter(({ name }) => HEADLINE.includes(name))),
    ],
    ["bundles", await bundleTable()],
    ["speeds", speedTable(reports)],
    ["misses", missesTable(reports)],
    ["machine", `Measured on ${machines.join("; and on ")}.`],
  ]);
  for (const page of ["docs/performance.md", "README.md"]) {
    const path = join(root, page);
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
