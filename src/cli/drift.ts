import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import path from "node:path";
import type { GenerateResult } from "../generate.js";
import { withLf, type Change } from "../output/changes.js";
import { relativePath } from "../project/paths.js";
import { plural } from "./report.js";

/** Diffing takes time by the square of the lines that differ, and nobody reads more than this. */
const MOST_CHANGED_LINES = 2000;

/** What `--check` prints: diffs from the disk to the right text, then the files, then what to do. */
export function describeDrift(
  { changes, keyChanges, outDir }: GenerateResult,
  cwd: string,
  withDiffs: boolean,
): string {
  const shown = (change: Change): string =>
    relativePath(cwd, path.join(outDir, change.path));
  const advice =
    keyChanges.length === 0
      ? "Run keygen without --check to update."
      : "Updating would break stored keys: undo the edit, or run keygen --accept-key-change.";
  return [
    ...changes
      .filter((change) => withDiffs && change.kind === "changed")
      .map((change) => diffOf(change, shown(change))),
    ...changes.map((change) => `${change.kind.padEnd(8)} ${shown(change)}`),
    ...keyChanges.map(({ message }) => `keygen: ${message}`),
    `keygen: ${plural(changes.length, "file")} out of date. ${advice}`,
  ].join("\n");
}

function diffOf(change: Change, file: string): string {
  const before = withLf(change.before);
  const after = withLf(change.after);
  if (before === after) return `${file}: only the line endings differ.\n`;
  const patch = createTwoFilesPatch(
    `a/${file}`,
    `b/${file}`,
    before,
    after,
    undefined,
    undefined,
    {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
      maxEditLength: MOST_CHANGED_LINES,
    },
  );
  return patch ?? `${file}: more than ${MOST_CHANGED_LINES} lines differ.\n`;
}
