import type { Cell, Measurement, Target } from "../harness.js";

export interface Result extends Cell {
  readonly target: Target;
  readonly measurements: readonly Measurement[];
}

export interface JobReport {
  readonly name: string;
  readonly title: string;
  readonly machine: string;
  /** What each shape's key is. */
  readonly shapes: Readonly<Record<string, string>>;
  readonly results: readonly Result[];
}

/** How keygen did against the fastest peer. */
export interface Verdict {
  readonly keygen: Measurement;
  readonly peer: Measurement;
  /** The peer's time over keygen's. */
  readonly speed: number;
  /** Keygen's bytes over the peer's. */
  readonly bytes: number | undefined;
  /** The same as `speed`, against the peer that the target names. */
  readonly aimed: number;
  readonly tooSlow: boolean;
  readonly tooBig: boolean;
}

/** Undefined where keygen has no peer. */
export function judge({ measurements, target }: Result): Verdict | undefined {
  const keygen = measurements.find(({ role }) => role === "keygen");
  const [peer] = measurements
    .filter(({ role }) => role === "peer")
    .sort((a, b) => a.time - b.time);
  if (!keygen || !peer) return undefined;
  const speed = peer.time / keygen.time;
  const bytes = keygen.bytes && peer.bytes && keygen.bytes / peer.bytes;
  const named = measurements.find(({ name }) => name === target.against);
  const aimed = (named ?? peer).time / keygen.time;
  return {
    aimed,
    keygen,
    peer,
    speed,
    bytes,
    tooSlow: aimed < (target.speed ?? 0),
    tooBig: (bytes ?? 0) > (target.bytes ?? Infinity),
  };
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** "41.3 ±2%". */
export function formatTime({ time, spread }: Measurement): string {
  const digits = time < 100 ? time.toFixed(1) : formatCount(Math.round(time));
  return `${digits} ±${Math.round(spread * 100)}%`;
}

/** One line for the terminal. */
export function formatResult(result: Result): string {
  const verdict = judge(result);
  const figures = result.measurements.map((measurement) => {
    const { name, bytes } = measurement;
    const weight = bytes === undefined ? "" : ` ${bytes.toFixed(1)} B`;
    return `${name} ${formatTime(measurement)}${weight}`;
  });
  const misses = [verdict?.tooSlow && "SLOW", verdict?.tooBig && "BIG"];
  return [
    result.shape.padEnd(8),
    result.input.padEnd(8),
    formatCount(result.size).padStart(9),
    (verdict ? formatRatio(verdict.speed) : "").padStart(6),
    (verdict && result.target.against
      ? formatRatio(verdict.aimed)
      : ""
    ).padStart(6),
    misses.filter(Boolean).join(" ").padEnd(8),
    figures.join(" | "),
  ].join(" ");
}
