/** What a job in `bench/jobs/` is, and how its contenders are measured. */
import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Input } from "./inputs.js";
import type { Shape } from "./shapes/shape.js";

/** The generated code under each setting of `optimize`, and that of the commit given as `--baseline`. */
export type Build = "speed" | "size" | "baseline";

/** One cell of the matrix. */
export interface Cell {
  readonly shape: string;
  readonly input: Input;
  readonly size: number;
}

export interface Workload {
  readonly shape: Shape;
  readonly input: Input;
  readonly size: number;
  /** Arrays of `size` keys. One run works through them all, changing none. */
  readonly batches: readonly (readonly object[])[];
  readonly build: Build;
  /** The exports of the module generated from the shape's schema. */
  readonly generated: Readonly<Record<string, unknown>>;
}

export interface Contender<Result = unknown> {
  readonly name: string;
  /** `keygen` runs once for each build, under its name. A `listed` one does other work, or is known to be slower. */
  readonly role: "keygen" | "peer" | "listed";
  /** Does the untimed set-up of one run, and returns the timed part. */
  prepare(): () => Result;
  /** What all contenders must agree on, untimed. By default, the result. */
  digest?(result: Result): unknown;
  /** Nanoseconds, where the run times itself. */
  elapsed?(result: Result): number;
  /** Bytes in all, where they are not what the result keeps alive. */
  bytes?(result: Result): number;
}

export interface Target {
  /** By default, `speed`. */
  readonly build?: Build;
  /** The least that the rival's time over the build's may be. */
  readonly ratio: number;
  /** The rival's name. By default, the fastest peer. */
  readonly against?: string;
  /** By default, `time`. */
  readonly of?: "time" | "bytes";
}

/**
 * The default export of a file in `bench/jobs/`. The file is loaded once per
 * shape, so its loops see one key type, as a program's own loops do. What it
 * imports is shared by all shapes, as a program's libraries are.
 */
export interface Job {
  readonly title: string;
  /** The keys in one timed run, at least. By default, `KEYS_PER_RUN`. */
  readonly keysPerRun?: number;
  /** Whether to report bytes per key. */
  readonly weighs?: boolean;
  /** By default, all of `SHAPES`. */
  readonly shapes?: readonly Shape[];
  /** By default, `random` alone. */
  readonly inputs?: readonly Input[];
  /** By default, all of `SIZES`. */
  readonly sizes?: readonly number[];
  /** Whether a run is brief and leaves no garbage. It is then timed many times, with no collection between. */
  readonly brief?: boolean;
  /** Whether `optimize` changes nothing that it runs. */
  readonly ignoresOptimize?: boolean;
  targets?(cell: Cell): Target[];
  /** One `keygen` and its rivals, or none to skip the workload. */
  contenders(workload: Workload): Contender[];
}

export interface Measurement {
  readonly name: string;
  readonly role: Contender["role"];
  /** The median in nanoseconds per key, once each round is corrected for the machine's pace. */
  readonly time: number;
  /** How far the upper quartile is above that, as a share of it. */
  readonly spread: number;
  /** Per key. */
  readonly bytes?: number;
}

export interface Method {
  /** Whether the run that checks the results counts as the first round. If not, one more untimed run follows it. */
  readonly isWarm: boolean;
  readonly rounds: number;
  readonly listedRounds: number;
  /** What to collect before each run, so that none pays for the garbage of another. */
  readonly collects: "all" | "young" | undefined;
  readonly weighs: boolean;
  /** Whether to count CPU time, which a busy machine disturbs less. */
  readonly cpu: boolean;
  /** Whether to end the task before each run, which lets weak references go. */
  readonly cold: boolean;
}

/** Checks that the contenders agree, then times them in turns. */
export async function measure(
  contenders: readonly Contender[],
  keys: number,
  method: Method,
): Promise<Measurement[]> {
  const trials = contenders.map((contender) => {
    const { time, ...found } = examine(contender, method);
    return { contender, times: method.isWarm ? [time / keys] : [], ...found };
  });
  for (const { contender, digest } of trials) {
    if (!isDeepStrictEqual(digest, trials[0]?.digest)) {
      throw new Error(`${contender.name} and ${contenders[0]?.name} disagree`);
    }
  }
  for (const { contender } of method.isWarm ? [] : trials) {
    if (contender.role !== "listed") contender.prepare()();
  }
  for (let round = method.isWarm ? 1 : 0; round < method.rounds; round++) {
    const first = round % trials.length;
    for (const { contender, times } of [
      ...trials.slice(first),
      ...trials.slice(0, first),
    ]) {
      if (contender.role === "listed" && round >= method.listedRounds) continue;
      if (method.cold) await setImmediate();
      const run = contender.prepare();
      if (method.collects) collectGarbage(method.collects);
      times.push(timed(contender, run, method).time / keys);
    }
  }
  const paces = pacesOf(trials.map(({ times }) => times));
  return trials.map(({ contender: { name, role }, times, bytes }) => {
    const steady = times.map((time, round) => time / (paces[round] ?? NaN));
    const time = quantile(steady, 0.5);
    const spread = quantile(steady, 0.75) / time - 1;
    return { name, role, time, spread, ...(bytes && { bytes: bytes / keys }) };
  });
}

/**
 * How slow the machine was in each round, where 1 is a good round. A shared machine
 * changes pace by half from one second to the next, for all contenders alike.
 */
function pacesOf(all: readonly number[][]): number[] {
  const rounds = Math.max(...all.map(({ length }) => length));
  const slowdowns = all
    .filter(({ length }) => length === rounds)
    .map((times) => times.map((time) => time / quantile(times, 0.25)));
  return Array.from({ length: rounds }, (_, round) =>
    slowdowns.reduce(
      (pace, each) => pace * (each[round] ?? NaN) ** (1 / slowdowns.length),
      1,
    ),
  );
}

function examine(
  contender: Contender,
  method: Method,
): { time: number; digest: unknown; bytes: number | undefined } {
  const run = contender.prepare();
  const before = method.weighs ? liveBytes() : 0;
  const { time, result } = timed(contender, run, method);
  const bytes = method.weighs
    ? (contender.bytes?.(result) ?? liveBytes() - before)
    : undefined;
  const digest = contender.digest ? contender.digest(result) : result;
  return { time, digest, bytes };
}

/** In nanoseconds. */
function timed(
  contender: Contender,
  run: () => unknown,
  { cpu }: Method,
): { time: number; result: unknown } {
  const now = cpu ? cpuTime : () => performance.now() * 1e6;
  const start = now();
  const result = run();
  const time = now() - start;
  return { time: contender.elapsed?.(result) ?? time, result };
}

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1e3;
}

export function liveBytes(): number {
  // Buffers that one collection finds dead are not freed until the next.
  collectGarbage("all");
  collectGarbage("all");
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function collectGarbage(what: "all" | "young"): void {
  if (!globalThis.gc) throw new Error("Benchmarks need node --expose-gc");
  if (what === "all") globalThis.gc();
  // What survives twice is old, and is not copied again during the run.
  else for (let i = 0; i < 2; i++) globalThis.gc({ type: "minor" });
}

function quantile(values: readonly number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.floor(share * (sorted.length - 1))] ?? NaN;
}
