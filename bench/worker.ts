/** Runs one job, with all its shapes live, in a process with no loader. */
import {
  type Build,
  type Cell,
  type Contender,
  type Job,
  measure,
  type Workload,
} from "./harness.js";
import { type Input, makeBatches, SIZES } from "./inputs.js";
import type { Result } from "./report/result.js";
import { SHAPES, SMALL_SHAPES } from "./shapes/index.js";
import type { Shape } from "./shapes/shape.js";

export interface Request {
  readonly job: string;
  readonly builds: readonly Build[];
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
  /** A copy of the job for each build, so that no loop sees two. The first also runs the rivals. */
  readonly copies: readonly Copy[];
}

interface Copy extends Pick<Workload, "build" | "generated"> {
  readonly job: Job;
}

/** The size at which every input and every library runs. */
const MAIN_SIZE = 100_000;

const request = JSON.parse(process.argv[2] ?? "") as Request;

async function loadJob(copy: string): Promise<Job> {
  const path = `./jobs/${request.job}.js?${copy}`;
  return ((await import(path)) as { default: Job }).default;
}

async function loadSubject(shape: Shape): Promise<Subject> {
  const copies = builds.map(async (build) => {
    const path = `../generated/${build}/${shape.schema ?? shape.name}.js`;
    const generated = (await import(path)) as Workload["generated"];
    return { build, generated, job: await loadJob(shape.name + build) };
  });
  return { shape, copies: await Promise.all(copies) };
}

/** Unless asked for more, only the first shapes run above the main size, or on input that is not random. */
function isWanted({ shape, input, size }: Cell): boolean {
  if (request.shape?.includes(shape) === false) return false;
  if (request.full || request.shape || request.input) return true;
  const isFirst =
    shapes.findIndex(({ name }) => name === shape) < SMALL_SHAPES.length;
  return input === "random"
    ? size <= MAIN_SIZE || isFirst
    : size === MAIN_SIZE && isFirst;
}

function roundsFor({ size }: Cell): number {
  if (job.brief) return 99;
  return size < MAIN_SIZE ? 15 : request.full ? 9 : 5;
}

function entrants(
  { shape, copies }: Subject,
  { input, size }: Omit<Cell, "shape">,
  batches: Workload["batches"],
  listed: boolean,
): Contender[] {
  return copies.flatMap(({ job: copy, build, generated }, i) =>
    copy
      .contenders({ shape, build, generated, input, size, batches })
      .flatMap((contender) => {
        if (contender.role === "keygen") return { ...contender, name: build };
        return i === 0 && (listed || contender.role === "peer")
          ? contender
          : [];
      }),
  );
}

/** Lets shared code meet every key type before anything is timed. */
function warmUp(subject: Subject): void {
  if (job.keysPerRun === 1) return;
  for (const size of [10, 5000, 100, 1000, 5000]) {
    const batches = makeBatches(subject.shape, "random", size, 10_000);
    const cell = { input: "random", size } as const;
    for (const contender of entrants(subject, cell, batches, request.listed)) {
      contender.prepare()();
    }
  }
}

async function run(subject: Subject, cell: Cell): Promise<void> {
  const { shape } = subject;
  const { full, cpu, cold } = request;
  const batches = makeBatches(shape, cell.input, cell.size, job.keysPerRun);
  const isMain = cell.input === "random" && cell.size === MAIN_SIZE;
  const listed = request.listed && (full || isMain);
  const contenders = entrants(subject, cell, batches, listed);
  if (contenders.length === 0) return;
  const rounds = request.rounds ?? roundsFor(cell);
  const isSmall = cell.size < MAIN_SIZE && !cold;
  const keys = batches.length * cell.size;
  const result: Result = {
    ...cell,
    targets: job.targets?.(cell) ?? [],
    measurements: await measure(contenders, keys, {
      collects: job.brief ? undefined : isSmall ? "young" : "all",
      isWarm: cell.size >= MAIN_SIZE && !cold,
      rounds,
      listedRounds: full ? rounds : 1,
      weighs: job.weighs ?? false,
      cpu,
      cold,
    }),
  };
  console.log(JSON.stringify({ title: job.title, result }));
}

const job = await loadJob("");
const { shapes = SHAPES, inputs = ["random"] as const, sizes = SIZES } = job;
const builds = request.builds.filter(
  (build) => build !== "size" || !job.ignoresOptimize,
);
const subjects = await Promise.all(shapes.map(loadSubject));
subjects.forEach(warmUp);
for (const size of request.size ?? sizes) {
  for (const input of request.input ?? inputs) {
    for (const subject of subjects) {
      const cell = { shape: subject.shape.name, input, size };
      if (isWanted(cell)) await run(subject, cell);
    }
  }
}
