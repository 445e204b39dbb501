/** The source files under some paths, less those that git ignores. */
import { readdirSync, readFileSync, type Dirent } from "node:fs";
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

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

const DECLARATIONS = /\.d\.[cm]?ts$/;
const NEVER = new Set([".git", ".yarn"]);
const MATCHING = { ignorecase: false, allowRelativePaths: true };

/** A path that is named outright is never skipped. */
export function findFiles(
  paths: readonly string[],
  cwd: string,
  onProblem: (problem: Problem) => void,
): string[] {
  const files = new Set<string>();
  const walk = (folder: string, outer: readonly Rules[]): void => {
    // A package's own .gitignore lists the very files that it ships.
    const isInstalled = folder.split(path.sep).includes("node_modules");
    const rules = isInstalled ? [] : [...outer, ...rulesIn(folder)];
    for (const entry of entriesOf(folder, onProblem)) {
      const { name } = entry;
      const target = path.join(folder, name);
      if (entry.isDirectory()) {
        if (NEVER.has(name) || (name === "node_modules" && !isInstalled))
          continue;
        if (isIgnored(target, true, rules)) continue;
        walk(
          target,
          rules.map((each) => admitting(target, each)),
        );
      } else if (entry.isFile() && SOURCE_FILE.test(name)) {
        if (!DECLARATIONS.test(name) && !isIgnored(target, false, rules))
          files.add(target);
      }
    }
  };
  const mistakes: string[] = [];
  for (const given of paths.length > 0 ? paths : ["."]) {
    const target = path.resolve(cwd, given);
    const stats = statOf(target);
    if (!stats) mistakes.push(`${given} does not exist`);
    else if (stats.isDirectory()) walk(target, rulesAbove(target, cwd));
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

function entriesOf(
  folder: string,
  onProblem: (problem: Problem) => void,
): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    onProblem(unreadable(folder, error));
    return [];
  }
}

function rulesIn(folder: string): Rules[] {
  return [".git/info/exclude", ".gitignore"].flatMap((name) => {
    const file = path.join(folder, name);
    // As git does, this goes on without a list that it cannot read.
    const text = attempt(() => readFileSync(file, "utf8"));
    return text ? { folder, patterns: ignore(MATCHING).add(text) } : [];
  });
}

/** From the root of the repository, or with none from the working folder. */
function rulesAbove(folder: string, cwd: string): Rules[] {
  const all = ancestors(folder);
  const root = all.find((each) => statOf(path.join(each, ".git"))) ?? cwd;
  const above = all.slice(1).filter((each) => isWithin(root, each));
  let rules: Rules[] = [];
  for (const each of [...above.reverse(), folder]) {
    // A folder that git ignores was named on purpose, so what ignores it is dropped.
    rules = isIgnored(each, true, rules)
      ? rules.filter((list) => !isIgnored(each, true, [list]))
      : rules.map((list) => admitting(each, list));
    if (each !== folder) rules.push(...rulesIn(each));
  }
  return rules;
}

/** A list that ignores a folder would ignore all in it, even where a nearer list has let it back in. */
function admitting(target: string, rules: Rules): Rules {
  if (!isIgnored(target, true, [rules])) return rules;
  const name = relativePath(rules.folder, target).replace(/[\\*?[\]]/g, "\\$&");
  const patterns = ignore(MATCHING).add(rules.patterns).add(`!/${name}/`);
  return { ...rules, patterns };
}

/** The nearest list that has a word on a path decides. */
function isIgnored(
  target: string,
  isFolder: boolean,
  rules: readonly Rules[],
): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const name = relativePath(folder, target) + (isFolder ? "/" : "");
    const { ignored, unignored } = patterns.test(name);
    if (ignored || unignored) return ignored;
  }
  return false;
}
