/** The Markdown tables of docs/performance.md. */
import type { Measurement } from "../harness.js";
import {
  formatCount,
  formatRatio,
  formatTime,
  isHeadline,
  type JobReport,
  judge,
  type Result,
} from "./result.js";

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

/** The first `words` columns hold text, and the rest figures. */
function table(
  header: readonly string[],
  rows: readonly string[][],
  words = 1,
): string {
  const alignment = header.map((_, i) => (i < words ? ":--" : "--:"));
  return [header, alignment, ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function marked(ratio: number | undefined, missed = false): string {
  if (ratio === undefined) return "";
  return missed ? `**${formatRatio(ratio)} ✗**` : formatRatio(ratio);
}

function speedCell(result: Result | undefined): string {
  const verdict = result && judge(result);
  return marked(verdict?.speed, verdict?.tooSlow);
}

function figures(measurement: Measurement | undefined): string {
  if (!measurement) return "";
  const { bytes } = measurement;
  const weight = bytes === undefined ? "" : `, ${Math.round(bytes)} B`;
  return formatTime(measurement) + weight;
}

/** Every contender's figures on large random input. */
function headlineTable(results: readonly Result[]): string {
  const names = distinct(
    results.flatMap(({ measurements }) => measurements.map(({ name }) => name)),
  );
  const weighs = results.some((result) => judge(result)?.bytes !== undefined);
  const rows = results.map((result) => {
    const verdict = judge(result);
    const { speed } = result.target;
    return [
      result.shape,
      formatCount(result.size),
      speedCell(result),
      speed === undefined ? "" : `${Number(speed.toFixed(2))}×`,
      ...(weighs ? [marked(verdict?.bytes, verdict?.tooBig)] : []),
      ...names.map((name) =>
        figures(result.measurements.find((each) => each.name === name)),
      ),
    ];
  });
  const size = weighs ? ["Bytes"] : [];
  return table(["Shape", "Keys", "Speed", "Target", ...size, ...names], rows);
}

/** Only the speed, with a column for each shape. */
function restTable(results: readonly Result[]): string {
  const caseOf = ({ input, size }: Result): string =>
    `${input}, ${formatCount(size)}`;
  const shapes = distinct(results.map(({ shape }) => shape));
  const rows = distinct(results.map(caseOf)).map((name) => [
    name,
    ...shapes.map((shape) =>
      speedCell(results.find((r) => r.shape === shape && caseOf(r) === name)),
    ),
  ]);
  return table(["Input, keys", ...shapes], rows);
}

export function jobTables({ results }: JobReport): string {
  const headline = results.filter(isHeadline);
  const rest = results.filter((result) => !isHeadline(result));
  return [
    ...(headline.length > 0 ? [headlineTable(headline)] : []),
    ...(rest.length > 0 ? [restTable(rest)] : []),
  ].join("\n\n");
}

/** A line for each job. */
export function summaryTable(reports: readonly JobReport[]): string {
  const rows = reports.map(({ title, results }) => {
    const verdicts = results.filter(isHeadline).flatMap((r) => judge(r) ?? []);
    const speeds = verdicts.map(({ speed }) => speed);
    const mean = Math.exp(
      speeds.reduce((sum, speed) => sum + Math.log(speed), 0) / speeds.length,
    );
    const aimed = results
      .filter(({ target }) => (target.speed ?? target.bytes) !== undefined)
      .flatMap((result) => judge(result) ?? []);
    const met = aimed.filter(({ tooSlow, tooBig }) => !tooSlow && !tooBig);
    return [
      title,
      distinct(verdicts.map(({ peer }) => peer.name)).join(", "),
      ...[mean, Math.min(...speeds), Math.max(...speeds)].map(formatRatio),
      `${met.length} of ${aimed.length}`,
    ];
  });
  const header = ["Geometric mean", "Least", "Most", "Targets met, all cases"];
  return table(["Job", "Peer", ...header], rows, 2);
}

export function shapesTable(reports: readonly JobReport[]): string {
  const keys = new Map(reports.flatMap(({ shapes }) => Object.entries(shapes)));
  return table(["Shape", "Key"], [...keys], 2);
}
