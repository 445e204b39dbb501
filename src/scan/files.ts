/** The source files under some paths, less those that git ignores. */
import { readdirSync } from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { ancestors, isWithin, relativePath, statOf } from "../project/paths.js";
import {
  codeOf,
  messageOf,
  UsageError,
  withHint,
} from "../project/usage-error.js";
import { attempt } from "../schema/attempt.js";
import type { Problem } from "./analyse.js";
import { SOURCE_FILE } from "./source/parse.js";
import { readSource } from "./source/text.js";

const NEVER = /^\.(git|yarn)$|\.d\.[cm]?ts$/;
const MATCHING = { ignorecase: false, allowRelativePaths: true };

/** A path that is named outright is never skipped. */
export function findFiles(
  paths: readonly string[],
  cwd: string,
  onProblem: (problem: Problem) => void,
): string[] {
  const files = new Set<string>();
  const walk = (folder: string, outer: readonly Ignore[]): void => {
    // A package's own .gitignore lists the very files that it ships.
    const isInstalled = folder.split(path.sep).includes("node_modules");
    const lists = isInstalled ? [] : [...outer, ...listsIn(folder)];
    const rules = ignore(MATCHING).add(lists);
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const { name } = entry;
        const target = path.join(folder, name);
        if (NEVER.test(name) || (name === "node_modules" && !isInstalled))
          continue;
        if (entry.isDirectory()) {
          if (!rules.ignores(`${fromRoot(target)}/`)) walk(target, lists);
        } else if (entry.isFile() && SOURCE_FILE.test(name)) {
          if (!rules.ignores(fromRoot(target))) files.add(target);
        }
      }
    } catch (error) {
      onProblem(unreadable(folder, error));
    }
  };
  const mistakes: string[] = [];
  for (const given of paths.length > 0 ? paths : ["."]) {
    const target = path.resolve(cwd, given);
    const stats = statOf(target);
    if (!stats) mistakes.push(`${given} does not exist`);
    else if (stats.isDirectory()) walk(target, listsAbove(target, cwd));
    else if (stats.isFile() && SOURCE_FILE.test(target)) files.add(target);
    else {
      const problem = `${given} is not a source file`;
      mistakes.push(withHint(problem, "scan reads TypeScript and JavaScript"));
    }
  }
  if (mistakes.length > 0) throw new UsageError(mistakes);
  return [...files].sort();
}

export function unreadable(file: string, error: unknown): Problem {
  const message = `it cannot be read: ${codeOf(error) ?? messageOf(error)}`;
  return { file, line: 1, column: 1, message };
}

function fromRoot(target: string): string {
  return relativePath(path.parse(target).root, target);
}

/** Each pattern is made to start at the root of the disk, so that all lists can be read as one. */
function listsIn(folder: string): Ignore[] {
  const base = `/${fromRoot(folder)}/`
    .replace("/./", "/")
    .replace(/[\\*?[\]]/g, "\\$&");
  const rebased = (_: string, not: string, pattern: string): string =>
    not +
    base +
    (/\/\S/.test(pattern) ? "" : "**/") +
    pattern.replace(/^\//, "");
  return [".git/info/exclude", ".gitignore"].flatMap((name) => {
    // As git does, this goes on without a list that it cannot read.
    const text = attempt(() => readSource(path.join(folder, name)).text);
    const patterns = text?.replace(/^(!?)(?!\/ *$)([^#!\s].*)/gm, rebased);
    return patterns ? ignore(MATCHING).add(patterns) : [];
  });
}

/** From the root of the repository, or with none from the working folder. */
function listsAbove(folder: string, cwd: string): Ignore[] {
  const all = ancestors(folder);
  const root = all.find((each) => statOf(path.join(each, ".git"))) ?? cwd;
  const above = all.slice(1).filter((each) => isWithin(root, each));
  const lists = above.reverse().flatMap(listsIn);
  const name = `${fromRoot(folder)}/`;
  // A folder that git ignores was named on purpose, so what ignores it is dropped.
  return ignore(MATCHING).add(lists).ignores(name)
    ? lists.filter((list) => !list.ignores(name))
    : lists;
}
