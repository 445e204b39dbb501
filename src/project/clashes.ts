import path from "node:path";
import type { Diagnostic } from "../schema/diagnostics.js";
import { relativePath } from "./paths.js";
import { IMPORTS_FOLDER, RUNTIME_FOLDER, type Placement } from "./placement.js";

/** The endings of the files that one schema may give, in either language. */
export const OUTPUT_ENDINGS = [
  ".tuned.d.ts",
  ".d.ts",
  ".tuned.js",
  ".test.js",
  ".js",
  ".tuned.ts",
  ".test.ts",
  ".ts",
];

/** A path as file systems that ignore letter case and Unicode form see it. */
export function foldPath(file: string): string {
  return file.normalize().toLowerCase();
}

/** Finds the schemas whose output would collide on some file system, or could not be imported. */
export function findClashes(
  schemas: readonly string[],
  placement: Placement,
  cwd: string,
): Diagnostic[] {
  const claims = new Map<string, { output: string; schema: string }>();

  const clashOf = (schema: string, stem: string): string | undefined => {
    const files = [...OUTPUT_ENDINGS].reverse().map((end) => stem + end);
    for (const output of [...files, ...foldersOf(stem)]) {
      const other = claims.get(foldPath(output));
      if (!other) {
        claims.set(foldPath(output), { output, schema });
      } else if (other.output !== output) {
        return `its output ${output} differs only in letter case or accent encoding from ${other.output}, the output of ${relativePath(cwd, other.schema)}`;
      } else if (files.includes(output) || /\.[jt]s$/.test(output)) {
        return `its output ${output} clashes with that of ${relativePath(cwd, other.schema)}`;
      }
    }
    return undefined;
  };

  return schemas.flatMap((file) => {
    const stem = placement.stemOf(file);
    const message =
      unusableName(stem, placement.isOutside(file)) ?? clashOf(file, stem);
    const place = { file, line: 1, column: 1 };
    return message
      ? [{ place, message, hint: "rename or move the schema" }]
      : [];
  });
}

/** `a/b/c` gives `a` and `a/b`. */
function foldersOf(stem: string): string[] {
  const folder = path.posix.dirname(stem);
  return folder === "." ? [] : [...foldersOf(folder), folder];
}

function unusableName(stem: string, isOutside: boolean): string | undefined {
  const folders = foldPath(stem).split("/").slice(0, -1);
  if (folders.includes(RUNTIME_FOLDER)) {
    return `the folder name ${RUNTIME_FOLDER} is reserved for keygen's support code`;
  }
  if (path.posix.basename(foldPath(stem)) === RUNTIME_FOLDER) {
    return `the name ${RUNTIME_FOLDER} is reserved for keygen's support code`;
  }
  if (folders[0] === IMPORTS_FOLDER && !isOutside) {
    return `the folder name ${IMPORTS_FOLDER} is reserved for the output of imported schemas`;
  }
  if (/\.d(?:\.[^/]*)?$/.test(stem)) {
    return `TypeScript would take its output ${stem}.ts for a declaration file`;
  }
  const symbol = /[#?%\\\p{Cc}]/u.exec(stem)?.[0];
  return (
    symbol &&
    `its output could not be imported, since the path holds ${JSON.stringify(symbol)}`
  );
}
