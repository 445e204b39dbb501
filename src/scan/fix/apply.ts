/** `--fix`: puts the fixes into the files. */
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { remove, retrying } from "../../output/retry.js";
import { scratchName } from "../../output/scratch.js";
import { codeOf, messageOf } from "../../project/usage-error.js";
import type { Finding } from "../analyse.js";
import { readSource } from "../source/text.js";
import { spliced } from "./draft.js";
import type { Change } from "./index.js";

export interface Rewrite {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

export interface Applied {
  readonly rewrites: readonly Rewrite[];
  /** For each finding that has a fix: why it was not made, or undefined if it was. */
  readonly outcomes: ReadonlyMap<Finding, string | undefined>;
}

/** Only the files that were scanned are changed. */
export function applyFixes(
  findings: readonly Finding[],
  files: readonly string[],
  isDryRun: boolean,
): Applied {
  const outcomes = new Map<Finding, string | undefined>();
  const changes: Change[] = [];
  for (const finding of findings) {
    const { fix } = finding;
    if (typeof fix !== "object") continue;
    // Two calls of one comparator ask for the same change.
    const fresh = fix.filter(
      (each) => !changes.some((other) => isDeepStrictEqual(each, other)),
    );
    const overlaps = ({ file, start, end }: Change): boolean =>
      changes.some(
        (other) =>
          other.file === file && other.start <= end && start <= other.end,
      );
    let reason: string | undefined;
    if (fresh.some(({ file }) => !files.includes(file)))
      reason = "the comparator is in a file that was not scanned";
    else if (fresh.some(overlaps)) reason = "another fix changes the same code";
    else changes.push(...fresh);
    outcomes.set(finding, reason);
  }
  const rewrites = [...new Set(changes.map(({ file }) => file))].flatMap(
    (file) => {
      try {
        return rewrite(
          file,
          changes.filter((each) => each.file === file),
          isDryRun,
        );
      } catch (error) {
        const reason = `${path.basename(file)} cannot be written: ${codeOf(error) ?? messageOf(error)}`;
        for (const finding of outcomes.keys()) {
          if ((finding.fix as Change[]).some((each) => each.file === file))
            outcomes.set(finding, reason);
        }
        return [];
      }
    },
  );
  return { rewrites, outcomes };
}

function rewrite(
  file: string,
  changes: readonly Change[],
  isDryRun: boolean,
): Rewrite {
  const { text, encode } = readSource(file);
  if (
    changes.some(({ start, end, before }) => text.slice(start, end) !== before)
  )
    throw new Error("it changed during the scan");
  const after = spliced(text, changes);
  if (!isDryRun) replace(realpathSync(file), encode(after));
  return { file, before: text, after };
}

/** A rename is atomic, so a reader or a crash finds the old file or the new, and never a part. */
function replace(file: string, bytes: Buffer): void {
  accessSync(file, constants.W_OK);
  const { mode, uid, gid } = statSync(file);
  const scratch = path.join(path.dirname(file), scratchName("tmp"));
  try {
    writeFileSync(scratch, bytes, { mode });
    if (process.getuid?.() === 0) chownSync(scratch, uid, gid);
    chmodSync(scratch, mode);
    retrying(() => renameSync(scratch, file));
  } finally {
    remove(scratch);
  }
}
