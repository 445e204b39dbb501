import type { Build, Cell, Measurement, Target } from "../harness.js";

export interface Result extends Cell {
  readonly targets: readonly Target[];
  readonly measurements: readonly Measurement[];
}

export interface JobReport {
  readonly name: string;
  readonly title: string;
  readonly machine: string;
  readonly results: readonly Result[];
}

/** The rival's time over the build's, if both ran. By default, the rival is the fastest peer. */
export function ratioOf(
  { measurements }: Result,
  build: Build,
  { against, of = "time" }: Omit<Target, "ratio"> = {},
): number | undefined {
  const own = measurements.find(({ name }) => name === build);
  const [rival] = measurements
    .filter(({ name, role }) => (against ? name === against : role === "peer"))
    .sort((a, b) => a.time - b.time);
  return own && rival && (rival[of] ?? NaN) / (own[of] ?? NaN);
}

/** A target, and the ratio that was reached. */
export interface Verdict extends Target {
  readonly build: Build;
  readonly reached: number;
}

/** Wherever a baseline runs, `speed` may lose a tenth to it. */
const KEEPS_UP: Target = { ratio: 0.9, against: "baseline" };

export function judge(result: Result): Verdict[] {
  return [...result.targets, KEEPS_UP].flatMap((target) => {
    const { build = "speed" } = target;
    const reached = ratioOf(result, build, target);
    return reached === undefined ? [] : { ...target, build, reached };
  });
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** "41.3 +2%". */
export function formatTime({ time, spread }: Measurement): string {
  const digits = time < 100 ? time.toFixed(1) : formatCount(Math.round(time));
  return `${digits} +${Math.round(spread * 100)}%`;
}

/** One line for the terminal. */
export function formatResult(result: Result): string {
  const ratios = (["speed", "size", "baseline"] as const).flatMap((build) => {
    const ratio = ratioOf(result, build);
    return ratio === undefined
      ? []
      : `${build} ${formatRatio(ratio).padStart(5)}`;
  });
  const figures = result.measurements.map((measurement) => {
    const { name, bytes } = measurement;
    const weight = bytes === undefined ? "" : ` ${bytes.toFixed(1)} B`;
    return `${name} ${formatTime(measurement)}${weight}`;
  });
  const misses = judge(result)
    .filter(({ reached, ratio }) => reached < ratio)
    .map(
      ({ build, reached, against = "peer" }) =>
        `MISS: ${build} ${formatRatio(reached)} ${against}`,
    );
  const cell = [
    result.shape.padEnd(8),
    result.input.padEnd(8),
    formatCount(result.size).padStart(9),
  ];
  return [[...cell, ...ratios].join(" "), ...figures, ...misses].join(" | ");
}
