/** Compares generated text with the disk. Writing and `--check` both act on the result. */
import { lstatSync } from "node:fs";
import path from "node:path";
import { readHeader } from "../code/header.js";
import { foldPath } from "../project/clashes.js";
import {
  ancestors,
  existsAsSpelled,
  relativePath,
  statOf,
  unlessMissing,
} from "../project/paths.js";
import { UsageError, withHint } from "../project/usage-error.js";
import { readText, schemaOf, type Existing } from "./existing.js";
import { findOrphans, type Remit } from "./orphans.js";

/** One way in which the output folder differed from what the schemas give. */
export interface Change {
  readonly kind: "changed" | "missing" | "orphaned";
  /** Below the output folder, with `/`. */
  readonly path: string;
  /** The text on disk. Empty for a missing file. */
  readonly before: string;
  /** The generated text. Empty for an orphan. */
  readonly after: string;
}

export interface Plan {
  readonly cwd: string;
  readonly outDir: string;
  /** Formatted text by path below the output folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly remit: Remit;
}

/** It has no header, and a plan holds it only if no one has edited it. */
export const ATTRIBUTES = ".gitattributes";

/** The changes in path order. Throws if making them would harm a file that is not this run's. */
export function findChanges(plan: Plan, existing: Existing): Change[] {
  const { cwd, outDir, files, remit } = plan;
  const orphans = findOrphans(files, existing, remit);
  const changes = orphans.map((name): Change => {
    const before = existing.files.get(name)?.text ?? "";
    return { kind: "orphaned", path: name, before, after: "" };
  });
  const leaving = new Set(orphans);
  const staying = new Map(
    [...existing.files.keys(), ...existing.others]
      .filter((name) => !files.has(name) && !leaving.has(name))
      .map((name) => [foldPath(name), name]),
  );
  // Where letter case is ignored, such an orphan also answers to the new name.
  const renamed = new Set(orphans.map(foldPath));
  const problems = new Set<string>();

  for (const [name, after] of files) {
    const file = path.join(outDir, name);
    const before =
      existing.files.get(name)?.text ??
      (renamed.has(foldPath(name)) && !existsAsSpelled(file)
        ? undefined
        : readText(file));
    if (before === after || (before && withLf(before) === after)) continue;
    const twin = staying.get(foldPath(name));
    const problem = twin
      ? twinProblem(file, path.join(outDir, twin), cwd)
      : before === undefined
        ? obstacle(file, cwd)
        : otherOwner(file, before, plan);
    if (problem) problems.add(problem);
    const kind = before === undefined ? "missing" : "changed";
    changes.push({ kind, path: name, before: before ?? "", after });
  }

  if (problems.size > 0) throw new UsageError([...problems]);
  return changes.sort(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path),
  );
}

/** Git may check files out with CRLF, which is no drift. */
export function withLf(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

const MOVE_HINT = "move it away, or choose another folder with --out";

function twinProblem(file: string, twin: string, cwd: string): string {
  return withHint(
    `${relativePath(cwd, file)} would differ only in letter case from ${relativePath(cwd, twin)}`,
    "rename one of them: macOS and Windows cannot hold both",
  );
}

/** What keeps a new file from being made: a folder or link in its place, or a file in place of a folder. */
function obstacle(file: string, cwd: string): string | undefined {
  const nearest = ancestors(file).find((step) =>
    unlessMissing(() => lstatSync(step)),
  );
  if (nearest === undefined) return undefined;
  const stats = statOf(nearest);
  const needed = nearest === file ? "file" : "folder";
  if (nearest === file ? stats?.isFile() : stats?.isDirectory())
    return undefined;
  return withHint(
    `${relativePath(cwd, nearest)} is in the way: keygen needs a ${needed} there`,
    MOVE_HINT,
  );
}

function otherOwner(
  file: string,
  text: string,
  plan: Plan,
): string | undefined {
  const { cwd, remit } = plan;
  const shown = relativePath(cwd, file);
  if (
    (!readHeader(text) && path.basename(file) !== ATTRIBUTES) ||
    unlessMissing(() => lstatSync(file))?.isSymbolicLink()
  ) {
    const problem = `${shown} was not written by keygen, so it will not be overwritten`;
    return withHint(problem, MOVE_HINT);
  }
  const schema = schemaOf(file, text);
  if (!schema || remit.schemas.has(schema) || !existsAsSpelled(schema)) {
    return undefined;
  }
  return withHint(
    `${shown} is the output of another schema, ${relativePath(cwd, schema)}`,
    "rename one of the two schemas, or delete this file to replace it",
  );
}
