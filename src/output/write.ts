import {
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { ancestors, isWithin, writing } from "../project/paths.js";
import { findChanges, type Change, type Plan } from "./changes.js";
import { readExisting, type Existing } from "./existing.js";
import { withLock } from "./lock.js";
import { remove, retrying } from "./retry.js";
import { scratchName } from "./scratch.js";

/** Brings the output folder in line with the plan for what it holds, and says what that took. */
export async function writeOutput(
  outDir: string,
  cwd: string,
  planFor: (existing: Existing) => Promise<Plan>,
): Promise<Change[]> {
  return withLock(outDir, cwd, async () => {
    // Another run may have written since this one first looked.
    const existing = readExisting(outDir);
    const plan = await planFor(existing);
    const changes = findChanges(plan, existing);
    const leftovers = existing.scratch.filter((name) => name.endsWith(".tmp"));
    for (const name of leftovers) remove(path.join(outDir, name));
    apply(changes, plan);
    return changes;
  });
}

/** Writes all text to scratch files first, so that a full disk leaves the old output whole. */
function apply(changes: readonly Change[], { cwd, outDir }: Plan): void {
  const staged = new Map<string, string>();
  const orphans: string[] = [];
  try {
    for (const change of changes) {
      const file = path.join(outDir, change.path);
      if (change.kind === "orphaned") {
        orphans.push(file);
        continue;
      }
      const scratch = path.join(path.dirname(file), scratchName("tmp"));
      writing(file, cwd, () => {
        mkdirSync(path.dirname(file), { recursive: true });
        staged.set(file, scratch);
        writeFileSync(scratch, change.after);
      });
    }
    // Orphans go first: where letter case is ignored, one may share a new file's name.
    for (const file of orphans) writing(file, cwd, () => remove(file));
    for (const [file, scratch] of staged) {
      writing(file, cwd, () => retrying(() => renameSync(scratch, file)));
      staged.delete(file);
    }
  } finally {
    for (const scratch of staged.values()) remove(scratch);
  }
  removeEmptyFolders(orphans, outDir);
}

function removeEmptyFolders(removed: readonly string[], outDir: string): void {
  const folders = new Set(
    removed.flatMap((file) => ancestors(path.dirname(file))),
  );
  const deepestFirst = [...folders]
    .filter((folder) => folder !== outDir && isWithin(outDir, folder))
    .sort((a, b) => b.length - a.length);
  for (const folder of deepestFirst) {
    if (readdirSync(folder).length === 0) retrying(() => rmdirSync(folder));
  }
}
