/** How one file names another in an import. */
import path from "node:path";
import { relativePath as wayFrom } from "../project/paths.js";
import { refusal } from "../project/usage-error.js";
import type { EmitOptions } from "./options.js";

/** The path from a file's folder to another file, with `/`. Both are absolute, and so is a path to another drive. */
export function relativePath(from: string, to: string): string {
  const relative = wayFrom(path.dirname(from), to);
  return relative.startsWith("../") || path.isAbsolute(relative)
    ? relative
    : `./${relative}`;
}

/** The import specifier for the source file `to`, with the extension that the project needs. */
export function specifier(
  from: string,
  to: string,
  extension: EmitOptions["importExtension"],
): string {
  const relative = relativePath(from, to);
  if (path.isAbsolute(relative)) {
    throw refusal(
      `${from} cannot import ${to}, which is on another drive`,
      "put the output folder on that drive, or name the file by its package",
    );
  }
  const match = /(\.d)?\.([cm]?)[jt]sx?$/.exec(relative);
  if (match === null) return relative;
  const [, declaration, flavour = ""] = match;
  const stem = relative.slice(0, match.index);
  if (extension === "ts" && declaration === undefined) return relative;
  // No resolver finds an .mts or .cts file without its extension.
  if (extension === "none" && flavour === "") return stem;
  return `${stem}.${flavour}js`;
}
