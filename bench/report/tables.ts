/** The Markdown tables of docs/performance.md and the README. */
import { BUDGETS, bundleBytes } from "../bundle.js";
import type { Build } from "../harness.js";
import {
  formatCount,
  formatRatio,
  type JobReport,
  judge,
  ratioOf,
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

/** The mean and the range of a build's ratios. */
function speedCell(results: readonly Result[], build: Build): string {
  const ratios = results.flatMap((result) => ratioOf(result, build) ?? []);
  if (ratios.length === 0) return "";
  const range = distinct(
    [Math.min(...ratios), Math.max(...ratios)].map((each) => each.toFixed(1)),
  );
  const mean = formatRatio(geometricMean(ratios));
  return range.length > 1 ? `${mean} (${range.join("–")})` : mean;
}

/** A line for each job, with both settings on small and on large random input. */
export function speedTable(reports: readonly JobReport[]): string {
  const rows = reports.map(({ title, results }) => {
    const random = results.filter(({ input }) => input === "random");
    const small = random.filter(({ size }) => size <= 1000);
    const large = random.filter(({ size }) => size > 1000);
    const peers = random
      .flatMap(({ measurements }) => measurements)
      .filter(({ role }) => role === "peer");
    return [
      title,
      distinct(peers.map(({ name }) => name)).join("; "),
      ...(["size", "speed"] as const).flatMap((build) =>
        [small, large].map((some) => speedCell(some, build)),
      ),
    ];
  });
  const header = ["size", "speed"].flatMap((build) => [
    `\`${build}\`, up to 1,000 keys`,
    `\`${build}\`, more`,
  ]);
  return table(["Job", "Against the fastest of", ...header], rows, 2);
}

/** A line for each target that some case misses, with the worst of them. */
export function missesTable(reports: readonly JobReport[]): string {
  const rows = reports.flatMap(({ title, results }) => {
    const cases = results.flatMap((result) =>
      judge(result).map(({ build, ratio, against, of, reached }) => ({
        target: `\`${build}\`: ${ratio}× ${against ?? "the fastest peer"}${of ? `, in ${of}` : ""}`,
        where: `${result.shape}, ${formatCount(result.size)}${result.input === "random" ? "" : ` ${result.input}`}`,
        isMet: reached >= ratio,
        reached,
      })),
    );
    return distinct(cases.map(({ target }) => target)).flatMap((target) => {
      const all = cases.filter((each) => each.target === target);
      const missed = all.filter(({ isMet }) => !isMet);
      const [worst] = missed.sort((a, b) => a.reached - b.reached);
      if (!worst) return [];
      const share = `${missed.length} of ${all.length}`;
      return [[title, target, worst.where, formatRatio(worst.reached), share]];
    });
  });
  return rows.length > 0
    ? table(["Job", "Target", "Worst case", "Reached", "Missed"], rows, 3)
    : "Every target is met.";
}

export async function bundleTable(): Promise<string> {
  const rows: string[][] = [];
  for (const { job, name } of BUDGETS) {
    const sizes = [
      await bundleBytes(name, "size"),
      await bundleBytes(name, "speed"),
    ];
    rows.push([job, ...sizes.map((each) => `${(each / 1000).toFixed(1)} kB`)]);
  }
  return table(["One import", "`size`", "`speed`"], rows);
}
