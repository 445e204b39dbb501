/** Copies the support modules in use, and those they import, into `_runtime/`. */
import path from "node:path";
import { writeHeader } from "./header.js";
import type { EmitOptions } from "./options.js";
import { readPackageFile } from "./render.js";
import { specifier } from "./specifier.js";

const RELATIVE_IMPORT = /(\bfrom ")(\.\.?\/[^"]+)\.js(";)/g;

/** Where `src/ID.ts` goes, below the output folder. */
export function supportPath(id: string): string {
  return `_runtime/${id.replace(/^runtime\//, "")}.ts`;
}

export function emitSupport(
  ids: Iterable<string>,
  options: EmitOptions,
): Map<string, string> {
  const absolute = (id: string): string =>
    path.join(options.outDir, supportPath(id));
  const files = new Map<string, string>();
  // The loop also visits what it adds.
  const needed = new Set(ids);
  for (const id of needed) {
    const source = readPackageFile(`src/${id}.ts`).replace(
      RELATIVE_IMPORT,
      (_, before: string, relative: string, after: string) => {
        const target = path.posix.join(path.posix.dirname(id), relative);
        needed.add(target);
        const { importExtension } = options;
        return (
          before +
          specifier(absolute(id), absolute(target), importExtension) +
          after
        );
      },
    );
    files.set(supportPath(id), `${writeHeader({})}\n${source}`);
  }
  return files;
}
