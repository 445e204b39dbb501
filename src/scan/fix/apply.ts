/** `--fix`: puts the fixes into the files. */
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { remove, retrying } from "../../output/retry.js";
import { scratchName } from "../../output/scratch.js";
import { codeOf, messageOf } from "../../project/usage-error.js";
import { attempt } from "../../schema/attempt.js";
import type { Finding } from "../analyse.js";
import { parse } from "../source/parse.js";
import { readSource } from "../source/text.js";
import { spliced } from "./draft.js";
import type { Change } from "./index.js";
import { otherUse } from "./sharing.js";

export interface Rewrite {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** Only the files that were scanned are changed. `reasons` says why a finding's fix was not made. */
export function applyFixes(
  findings: readonly Finding[],
  files: readonly string[],
  isDryRun: boolean,
): { fixed: Finding[]; rewrites: Rewrite[]; reasons: Map<Finding, string> } {
  const reasons = new Map<Finding, string>();
  const accepted = new Map<Finding, readonly Change[]>();
  const changes: Change[] = [];
  const usesElsewhere = importersUses(findings, files);
  const overlaps = ({ file, start, end }: Change): boolean =>
    changes.some((x) => x.file === file && x.start <= end && start <= x.end);
  for (const finding of findings) {
    if (typeof finding.fix !== "object") continue;
    // Two calls of one comparator ask for the same change.
    const fresh = finding.fix.filter(
      (each) => !changes.some((other) => isDeepStrictEqual(each, other)),
    );
    const use = fresh
      .map(({ exported }) => usesElsewhere.get(exported))
      .find(Boolean);
    if (use) reasons.set(finding, use);
    else if (fresh.some(({ file }) => !files.includes(file)))
      reasons.set(finding, "the comparator is in a file that was not scanned");
    else if (fresh.some(overlaps))
      reasons.set(finding, "another fix changes the same code");
    else {
      changes.push(...fresh);
      accepted.set(finding, finding.fix);
    }
  }
  const rewrites: Rewrite[] = [];
  for (const file of new Set(changes.map(({ file }) => file))) {
    const isHere = (change: Change): boolean => change.file === file;
    try {
      rewrites.push(rewrite(file, changes.filter(isHere), isDryRun));
    } catch (error) {
      const reason = `${path.basename(file)} cannot be written: ${codeOf(error) ?? messageOf(error)}`;
      for (const [finding, own] of accepted)
        if (own.some(isHere)) reasons.set(finding, reason);
    }
  }
  const fixed = [...accepted.keys()].filter((each) => !reasons.has(each));
  return { fixed, rewrites, reasons };
}

/** For each exported function that is to be edited, a use in another file that forbids it. */
function importersUses(
  findings: readonly Finding[],
  files: readonly string[],
): Map<unknown, string | undefined> {
  const changes = findings.flatMap(({ fix }) =>
    typeof fix === "object" ? fix : [],
  );
  const names = new Set(changes.flatMap(({ exported }) => exported ?? []));
  const uses = new Map<unknown, string | undefined>();
  for (const file of names.size > 0 ? files : []) {
    const text = attempt(() => readSource(file).text) ?? "";
    const imports = text.match(/\bimport\b[^;"']*/g)?.join() ?? "";
    for (const name of imports.split(/[^\w$]+/))
      if (names.has(name) && !uses.get(name))
        uses.set(name, otherUse(parse(file, text), name));
  }
  return uses;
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
  if (!isDryRun) replace(fs.realpathSync(file), encode(after));
  // To git, the byte-order mark of UTF-8 is part of the first line.
  const mark = encode("").length === 3 ? "\uFEFF" : "";
  return { file, before: mark + text, after: mark + after };
}

/** A rename is atomic, so a reader or a crash finds the old file or the new, and never a part. */
function replace(file: string, bytes: Buffer): void {
  fs.accessSync(file, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(file);
  const scratch = path.join(path.dirname(file), scratchName("tmp"));
  try {
    fs.writeFileSync(scratch, bytes, { mode });
    if (process.getuid?.() === 0) fs.chownSync(scratch, uid, gid);
    fs.chmodSync(scratch, mode);
    retrying(() => fs.renameSync(scratch, file));
  } finally {
    remove(scratch);
  }
}
