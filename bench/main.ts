/** `npm run bench`: compiles the benchmark, then runs each job in its own process. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, rm, symlink } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import yargs from "yargs";
import { OPTIMIZE } from "../src/schema/vocabulary.js";
import { compile, ROOT } from "./compile.js";
import { INPUTS } from "./inputs.js";
import { formatResult, type JobReport, type Result } from "./report/result.js";
import { describeMachine, writeReport } from "./report/write.js";
import type { Request } from "./worker.js";

/** The files in `bench/jobs/`, in the order of the manual's rows. */
const jobs =
  `sort first-sort sort-bare order-by sweep sweep-order-by hash-map hash-again
  iterate construct sorted-map sorted-build heap paths-heap paths-queue compare
  equals bytes bytes-into group-by unique diff`.split(/\s+/);

const options = await yargs(process.argv.slice(2))
  .scriptName("npm run bench --")
  .options({
    job: { type: "string", array: true, choices: jobs, default: jobs },
    optimize: {
      type: "string",
      array: true,
      choices: OPTIMIZE,
      default: [...OPTIMIZE],
    },
    baseline: {
      type: "string",
      describe: "A commit whose output also runs, and is a rival to speed",
    },
    shape: { type: "string", array: true, describe: "Schemas to measure" },
    input: { type: "string", array: true, choices: INPUTS },
    size: { type: "number", array: true, describe: "Keys per array" },
    rounds: { type: "number", describe: "Timed runs per contender" },
    full: { type: "boolean", describe: "Run the entire matrix" },
    listed: {
      type: "boolean",
      default: false,
      describe: "Also run the libraries that are no peers",
    },
    cpu: { type: "boolean", describe: "Count CPU time, on a busy machine" },
    cold: {
      type: "boolean",
      describe: "Let weakly held scratch memory go before each run",
    },
    write: {
      type: "boolean",
      describe: "Put the figures in docs/performance.md and the README",
      conflicts: ["shape", "input", "size", "cold"],
    },
    node: {
      type: "string",
      array: true,
      describe: "Flags for Node, as in --node=--cpu-prof",
    },
  })
  .version(false)
  .strict()
  .parse();

async function runJob(folder: string, job: string): Promise<JobReport> {
  const { shape, input, size, rounds, listed } = options;
  const { full = false, cpu = false, cold = false, node = [] } = options;
  const request: Request = {
    job,
    builds: [
      ...options.optimize,
      ...(options.baseline ? (["baseline"] as const) : []),
    ],
    shape,
    input,
    size,
    rounds,
    listed,
    full,
    cpu,
    cold,
  };
  const machine = await describeMachine(cpu);
  const worker = spawn(
    process.execPath,
    [
      ...["--expose-gc", "--max-old-space-size=8192", ...node],
      join(folder, "bench/worker.js"),
      JSON.stringify(request),
    ],
    { stdio: ["ignore", "pipe", "inherit"] },
  );
  const closed = once(worker, "close");
  const report = {
    name: job,
    title: job,
    machine,
    results: [] as Result[],
  };
  console.log(
    `\n${job}: times as fast as the fastest peer; nanoseconds per key`,
  );
  for await (const line of createInterface(worker.stdout)) {
    if (!line.startsWith('{"title"')) {
      console.log(line);
      continue;
    }
    const message = JSON.parse(line) as {
      title: string;
      result: Result;
    };
    report.title = message.title;
    report.results.push(message.result);
    console.log(formatResult(message.result));
  }
  await closed;
  if (worker.exitCode !== 0) throw new Error(`The ${job} job failed`);
  return report;
}

await mkdir(join(ROOT, ".tmp"), { recursive: true });
const folder = await mkdtemp(join(ROOT, ".tmp/bench-"));
try {
  await compile(folder, options.baseline);
  await symlink(
    join(ROOT, "bench/node_modules"),
    join(folder, "node_modules"),
    "junction",
  );
  for (const job of options.job) {
    const report = await runJob(folder, job);
    if (options.write) await writeReport(ROOT, jobs, report);
  }
} finally {
  await rm(folder, { recursive: true });
}
