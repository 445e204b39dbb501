import { readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import path from "node:path";
import { codeOf, messageOf, UsageError } from "./usage-error.js";

/** The way from a folder to a path, with `/` on every platform. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join("/") || ".";
}

/** Whether `target` is `folder` or lies below it. */
export function isWithin(folder: string, target: string): boolean {
  const way = relativePath(folder, target);
  return way !== ".." && !way.startsWith("../") && !path.isAbsolute(way);
}

/** A folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** The result of a file system call, or undefined if its path leads nowhere. */
export function unlessMissing<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    const code = codeOf(error);
    if (code === "ENOENT" || code === "ENOTDIR" || code === "ELOOP") return;
    throw error;
  }
}

/** Runs a step in the writing of a file, and names that file if it fails. */
export function writing<T>(file: string, cwd: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const problem = `cannot write ${relativePath(cwd, file)}: ${messageOf(cause)}`;
    throw new UsageError(problem, { cause });
  }
}

export function statOf(target: string): Stats | undefined {
  return unlessMissing(() => statSync(target));
}

/** The nearest path with one of these names, in a folder or above it. */
export function findUp(folder: string, ...names: string[]): string | undefined {
  return ancestors(folder)
    .flatMap((ancestor) => names.map((name) => path.join(ancestor, name)))
    .find((candidate) => statOf(candidate));
}

/** Whether a file exists under this very name, also where the file system ignores letter case. */
export function existsAsSpelled(file: string): boolean {
  const name = path.basename(file).normalize();
  return (
    statOf(file) !== undefined &&
    readdirSync(path.dirname(file)).some((entry) => entry.normalize() === name)
  );
}

/**
 * Resolves a path against a real folder. An absolute path may come to the
 * project through a link, as `$PWD` often does; that part is spelled as in
 * `folder`, so that relative paths in the output stay inside the project.
 */
export function resolveFrom(folder: string, entry: string): string {
  const target = path.resolve(folder, entry);
  for (const step of ancestors(target)) {
    const real = unlessMissing(() => realpathSync(step));
    if (real !== undefined && isWithin(real, folder)) {
      return path.join(real, path.relative(step, target));
    }
  }
  return target;
}

export function withoutExtension(file: string): string {
  return file.slice(0, file.length - path.extname(file).length);
}
