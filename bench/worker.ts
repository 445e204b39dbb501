/** Runs one job, with all its shapes live, in a process with no loader. */
import { type Cell, type Job, measure, type Workload } from "./harness.js";
import { type Input, INPUTS, makeBatches, SIZES } from "./inputs.js";
import { isHeadline, judge, type Result } from "./report/result.js";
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
  readonly million: boolean;
  readonly cpu: boolean;
  readonly cold: boolean;
}

interface Subject {
  readonly shape: Shape;
  readonly job: Job;
  readonly generated: Workload["generated"];
}

/** The size at which every input and every library runs. */
const MAIN_SIZE = 100_000;

/** How many of a job's shapes run above that size by default. */
const LARGE_SHAPES = 2;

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
function isWanted({ shape, input, size }: Cell, job: Job): boolean {
  if (request.shape?.includes(shape) === false) return false;
  if (request.input?.includes(input) === false) return false;
  if (request.full || request.size) return true;
  if (size > MAIN_SIZE && !request.million && !request.shape) {
    if (shapes.findIndex(({ name }) => name === shape) >= LARGE_SHAPES)
      return false;
  }
  return size === MAIN_SIZE || (input === "random" && !job.brief);
}

function roundsFor(cell: Cell, job: Job): number {
  const scale = job.brief ? 11 : 1;
  if (request.full) return 9 * scale;
  if (cell.size > MAIN_SIZE || job.target(cell).speed === undefined) return 3;
  return (isHeadline(cell) ? 7 : 5) * scale;
}

/** As `shape: peer`, those that took a quarter longer than another peer at the main size. */
const outrun = new Set<string>();

function noteOutrun(result: Result): void {
  const best = judge(result)?.peer.time ?? Infinity;
  for (const { name, role, time } of result.measurements) {
    if (role === "peer" && time > 1.25 * best)
      outrun.add(`${result.shape}: ${name}`);
  }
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
  const isMain = isHeadline(cell) && cell.size === MAIN_SIZE;
  const isHuge = cell.size > MAIN_SIZE;
  const listed = request.listed && (full || isMain);
  const contenders = entrants(subject, cell, batches, listed).filter(
    ({ name }) => full || !isHuge || !outrun.has(`${shape.name}: ${name}`),
  );
  if (contenders.length === 0) return;
  const rounds = request.rounds ?? roundsFor(cell, job);
  const keys = batches.length * cell.size;
  const result: Result = {
    ...cell,
    target: job.target(cell),
    measurements: await measure(contenders, keys, {
      collects: !job.brief,
      isWarm: isHuge && !cold,
      rounds,
      listedRounds: full ? rounds : 3,
      weighs: job.weighs ?? false,
      cpu,
      cold,
    }),
  };
  if (isMain) noteOutrun(result);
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
      if (isWanted(cell, subject.job)) await run(subject, cell);
    }
  }
}
