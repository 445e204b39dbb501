/** Runs one job, with all its shapes live, in a process with no loader. */
import { type Cell, type Job, measure, type Workload } from "./harness.js";
import { type Input, INPUTS, makeBatches, SIZES } from "./inputs.js";
import type { Result } from "./report/result.js";
import { SHAPES } from "./shapes/index.js";
import type { Shape } from "./shapes/shape.js";

export interface Request {
  readonly job: string;
  readonly shape: readonly string[] | undefined;
  readonly input: readonly Input[] | undefined;
  readonly size: readonly number[] | undefined;
  readonly rounds: number | undefined;
  readonly listed: boolean;
  readonly full: boolean;
  readonly cpu: boolean;
  readonly cold: boolean;
}

interface Subject {
  readonly shape: Shape;
  readonly job: Job;
  readonly generated: Workload["generated"];
}

const request = JSON.parse(process.argv[2] ?? "") as Request;

async function loadJob(copy: string): Promise<Job> {
  const path = `./jobs/${request.job}.js?${copy}`;
  return ((await import(path)) as { default: Job }).default;
}

async function loadSubject(shape: Shape): Promise<Subject> {
  const path = `../generated/${shape.name}.js`;
  const generated = (await import(path)) as Workload["generated"];
  return { shape, generated, job: await loadJob(shape.name) };
}

/** Unless asked for more, only random input runs at every size. */
function isWanted({ shape, input, size }: Cell): boolean {
  if (request.shape?.includes(shape) === false) return false;
  if (request.input?.includes(input) === false) return false;
  if (request.full || request.size) return true;
  return input === "random" || size === 100_000;
}

function entrants(
  { job, shape, generated }: Subject,
  { input, size }: Omit<Cell, "shape">,
  batches: Workload["batches"],
  listed: boolean,
) {
  return job
    .contenders({ shape, generated, input, size, batches })
    .filter(({ role }) => listed || role !== "listed");
}

/** Lets shared code meet every key type before anything is timed. */
function warmUp(subject: Subject): void {
  for (const size of [10, 5000]) {
    const batches = makeBatches(subject.shape, "random", size, 10_000);
    const cell = { input: "random", size } as const;
    for (const contender of entrants(subject, cell, batches, request.listed)) {
      contender.prepare()();
    }
  }
}

async function run(subject: Subject, cell: Cell): Promise<void> {
  const { job, shape } = subject;
  const { full, cpu, cold } = request;
  const batches = makeBatches(shape, cell.input, cell.size);
  const listed =
    request.listed &&
    (full || (cell.input === "random" && cell.size === 100_000));
  const contenders = entrants(subject, cell, batches, listed);
  if (contenders.length === 0) return;
  const usualRounds = cell.size > 100_000 ? 3 : 7;
  const rounds =
    request.rounds ?? (full ? 9 : usualRounds) * (job.brief ? 11 : 1);
  const keys = batches.length * cell.size;
  const result: Result = {
    ...cell,
    target: job.target(cell),
    measurements: await measure(contenders, keys, {
      collects: !job.brief,
      warmUps: cell.size > 100_000 ? 0 : 1,
      rounds,
      listedRounds: full ? rounds : 3,
      weighs: job.weighs ?? false,
      cpu,
      cold,
    }),
  };
  console.log(
    JSON.stringify({ title: job.title, key: shape.description, result }),
  );
}

const { shapes = SHAPES, inputs = INPUTS, sizes = SIZES } = await loadJob("");
const subjects = await Promise.all(shapes.map(loadSubject));
subjects.forEach(warmUp);
for (const size of request.size ?? sizes) {
  for (const input of inputs) {
    for (const subject of subjects) {
      const cell = { shape: subject.shape.name, input, size };
      if (isWanted(cell)) await run(subject, cell);
    }
  }
}
