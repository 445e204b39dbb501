/** `npm run bench`: compiles the benchmark, then runs each job in its own process. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, rm, symlink } from "node:fs/promises";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import yargs from "yargs";
import { compile, filesUnder, ROOT } from "./compile.js";
import { INPUTS } from "./inputs.js";
import { formatResult, type JobReport, type Result } from "./report/result.js";
import { describeMachine, writeReport } from "./report/write.js";
import type { Request } from "./worker.js";

const jobs = (await filesUnder("bench/jobs", ".ts")).map((file) =>
  basename(file, ".ts"),
);

const options = await yargs(process.argv.slice(2))
  .scriptName("npm run bench --")
  .options({
    job: { type: "string", array: true, choices: jobs, default: jobs },
    shape: { type: "string", array: true, describe: "Schemas to measure" },
    input: { type: "string", array: true, choices: INPUTS },
    size: { type: "number", array: true, describe: "Keys per array" },
    rounds: { type: "number", describe: "Timed runs per contender" },
    full: { type: "boolean", describe: "Run the entire matrix" },
    listed: {
      type: "boolean",
      default: true,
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
      conflicts: ["shape", "input", "cold"],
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
    shapes: {} as Record<string, string>,
    results: [] as Result[],
  };
  console.log(`\n${job}: times faster than the peer; nanoseconds per key`);
  for await (const line of createInterface(worker.stdout)) {
    if (!line.startsWith('{"title"')) {
      console.log(line);
      continue;
    }
    const message = JSON.parse(line) as {
      title: string;
      key: string;
      result: Result;
    };
    report.title = message.title;
    report.shapes[message.result.shape] = message.key;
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
  await compile(folder);
  await symlink(
    join(ROOT, "bench/node_modules"),
    join(folder, "node_modules"),
    "junction",
  );
  for (const job of options.job) {
    const report = await runJob(folder, job);
    if (options.write) await writeReport(ROOT, [report]);
  }
} finally {
  await rm(folder, { recursive: true });
}
