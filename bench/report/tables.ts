/** The Markdown tables of docs/performance.md and the README. */
import {
  formatCount,
  formatRatio,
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

function geometricMean(ratios: readonly number[]): number {
  return Math.exp(
    ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length,
  );
}

function speedCell(result: Result | undefined): string {
  const verdict = result && judge(result);
  if (!verdict) return "";
  const { speed, aimed, tooSlow } = verdict;
  const text =
    formatRatio(speed) + (aimed === speed ? "" : ` (${formatRatio(aimed)})`);
  return tooSlow ? `**${text} ✗**` : text;
}

/** A column for each shape, a row for each size and input, and the libraries that are no peers. */
export function jobTables({ results }: JobReport): string {
  const caseOf = ({ input, size }: Result): string =>
    formatCount(size) + (input === "random" ? "" : `, ${input}`);
  const shapes = distinct(results.map(({ shape }) => shape));
  const cells = (
    name: string,
    cell: (result: Result | undefined) => string,
  ): string[] =>
    shapes.map((shape) =>
      cell(
        results.find((each) => each.shape === shape && caseOf(each) === name),
      ),
    );
  const cases = distinct(results.map(caseOf));
  const rows = cases.map((name) => [name, ...cells(name, speedCell)]);
  const weights = cells(cases.at(-1) ?? "", (result) => {
    const { keygen, peer } = (result && judge(result)) ?? {};
    return keygen?.bytes && peer?.bytes
      ? `${Math.round(keygen.bytes)} : ${Math.round(peer.bytes)}`
      : "";
  });
  if (weights.some(Boolean))
    rows.push(["Bytes a key, keygen : peer", ...weights]);

  const listed = results.flatMap(({ measurements }) => {
    const own = measurements.find(({ role }) => role === "keygen")?.time ?? NaN;
    return measurements
      .filter(({ role }) => role === "listed")
      .map(({ name, time }) => ({ name, ratio: time / own }));
  });
  const others = distinct(listed.map(({ name }) => name)).map((name) => {
    const ratios = listed
      .filter((each) => each.name === name)
      .map(({ ratio }) => ratio);
    return `${name} ${formatRatio(geometricMean(ratios))}`;
  });
  const line =
    others.length > 0
      ? `\n\nAgainst others, as a mean at 100,000: ${others.join(", ")}.`
      : "";
  return table(["Keys", ...shapes], rows) + line;
}

/** A line for each job, with the mean and the range of its speeds on small and on large random input. */
export function summaryTable(reports: readonly JobReport[]): string {
  const rows = reports.map(({ title, results }) => {
    const random = results.filter(({ input }) => input === "random");
    const cell = (fits: (size: number) => boolean): string => {
      const speeds = random
        .filter(({ size }) => fits(size))
        .flatMap((result) => judge(result)?.speed ?? []);
      if (speeds.length === 0) return "";
      const range = [Math.min(...speeds), Math.max(...speeds)]
        .map((speed) => speed.toFixed(1))
        .join("–");
      return `${formatRatio(geometricMean(speeds))} (${range})`;
    };
    const peers = random
      .flatMap(({ measurements }) => measurements)
      .filter(({ role }) => role === "peer");
    return [
      title,
      distinct(peers.map(({ name }) => name)).join("; "),
      cell((size) => size <= 1000),
      cell((size) => size > 1000),
    ];
  });
  return table(
    ["Job", "Against the fastest of", "Up to 1,000 keys", "10,000 to 400,000"],
    rows,
    2,
  );
}

export function shapesTable(reports: readonly JobReport[]): string {
  const keys = new Map(reports.flatMap(({ shapes }) => Object.entries(shapes)));
  return table(["Shape", "Key"], [...keys], 2);
}
