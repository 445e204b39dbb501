/**
 * Prints src/runtime/text/fold-table.ts, derived from Unicode's CaseFolding.txt:
 *
 *     npx tsx scripts/fold-table.ts CaseFolding.txt > src/runtime/text/fold-table.ts
 *
 * Stored byte keys hold folded text, so another Unicode version is a breaking change.
 */
import { readFileSync } from "node:fs";
import { readCaseFolding } from "./case-folding.js";

/** The code points from `first` to `last`, `step` apart, whose foldings rise with them. */
interface Run {
  readonly first: number;
  last: number;
  step: number;
  readonly folding: readonly number[];
}

function toRuns(foldings: ReadonlyMap<number, readonly number[]>): Run[] {
  const runs: Run[] = [];
  for (const [point, folding] of foldings) {
    const run = runs.at(-1);
    if (run && continues(run, point, folding)) {
      run.step = point - run.last;
      run.last = point;
    } else {
      runs.push({ first: point, last: point, step: 1, folding });
    }
  }
  return runs;
}

function continues(
  run: Run,
  point: number,
  folding: readonly number[],
): boolean {
  const step = point - run.last;
  const expected = run.folding.map((target, index) =>
    index === 0 ? target + point - run.first : target,
  );
  return (
    (run.first === run.last ? step <= 2 : step === run.step) &&
    expected.join() === folding.join()
  );
}

function spell({ first, last, step, folding }: Run): string {
  const hex = (value: number): string => value.toString(16);
  const end = last > first ? `-${hex(last)}` : "";
  const stride = step > 1 ? `/${hex(step)}` : "";
  return `${hex(first)}${end}${stride}:${folding.map(hex).join()}`;
}

const [path, ...extra] = process.argv.slice(2);
if (path === undefined || extra.length > 0) {
  console.error("Usage: tsx scripts/fold-table.ts CaseFolding.txt");
  process.exit(2);
}
const { version, copyright, foldings } = readCaseFolding(
  readFileSync(path, "utf8"),
);
const lines = toRuns(foldings)
  .map(spell)
  .join(" ")
  .replace(/(.{1,80})(?: |$)/g, "$1\n");

process.stdout.write(`/**
 * Full case folding (statuses C and F), derived from CaseFolding-${version}.txt
 * of the Unicode Character Database. ${copyright}
 * Used under the Unicode License v3: https://www.unicode.org/license.txt
 *
 * An entry is \`FIRST[-LAST[/STEP]]:FOLDING\`, in hexadecimal. Along a range, the
 * first code point of the folding rises in step.
 */
export const FOLD_TABLE = \`
${lines}\`;
`);
