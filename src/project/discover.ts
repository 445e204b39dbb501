import { readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { didYouMean } from "../schema/diagnostics.js";
import { relativePath, statOf, unlessMissing } from "./paths.js";
import type { Settings } from "./settings.js";
import { isToolFile, isUnrelated } from "./unrelated.js";
import { UsageError, withHint } from "./usage-error.js";

export interface Discovery {
  /** Absolute paths, sorted. */
  readonly schemas: readonly string[];
  /** YAML and JSON files that hold something else. */
  readonly skipped: readonly string[];
}

export function hasSchemaExtension(file: string): boolean {
  return /\.(?:ya?ml|json)$/i.test(file);
}

function maybeSchema(file: string): boolean {
  return hasSchemaExtension(file) && !isToolFile(path.basename(file));
}

/** Whether searches pass over a file or folder of this name. */
export function isHidden(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** Finds the schemas under the run's paths. A file that is named outright is never skipped. */
export function discoverSchemas(
  { cwd, paths, outDir }: Settings,
  onFolder: (folder: string) => void,
): Discovery {
  const schemas = new Set<string>();
  const skipped = new Set<string>();
  const problems: string[] = [];

  for (const given of paths) {
    const shown = relativePath(cwd, given);
    const stats = statOf(given);
    if (!stats) {
      onFolder(given);
      problems.push(
        withHint(`${shown} does not exist`, missingHint(given, outDir)),
      );
    } else if (stats.isDirectory()) {
      const files = [...candidatesIn(given, outDir, onFolder)];
      for (const file of files)
        (isUnrelated(file) ? skipped : schemas).add(file);
      if (!files.some((file) => schemas.has(file))) {
        problems.push(withHint(`${shown} holds no schemas`, SCHEMA_HINT));
      }
    } else if (stats.isFile() && maybeSchema(given)) {
      schemas.add(given);
    } else {
      problems.push(withHint(`${shown} is not a schema`, SCHEMA_HINT));
    }
  }

  if (problems.length > 0) throw new UsageError(problems);
  return {
    schemas: [...schemas].sort(),
    skipped: [...skipped].filter((file) => !schemas.has(file)).sort(),
  };
}

const SCHEMA_HINT =
  'a schema is a .yaml, .yml or .json file that declares types; "keygen init" writes a first one';

function missingHint(missing: string, outDir: string): string {
  const folder = path.dirname(missing);
  const siblings = (unlessMissing(() => readdirSync(folder)) ?? []).filter(
    (name) => path.join(folder, name) !== outDir,
  );
  const match = didYouMean(path.basename(missing), siblings);
  return match === undefined
    ? 'name the folder of your schemas, or run "keygen init" to start one'
    : `did you mean "${match}"?`;
}

/** Follows symbolic links, but not one that leads back to a folder on the way here. */
function* candidatesIn(
  folder: string,
  outDir: string,
  onFolder: (folder: string) => void,
  way: readonly string[] = [],
): Generator<string> {
  const real = realpathSync(folder);
  if (way.includes(real)) return;
  onFolder(folder);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const target = path.join(folder, entry.name);
    if (isHidden(entry.name) || target === outDir) continue;
    const kind = entry.isSymbolicLink() ? statOf(target) : entry;
    if (kind?.isDirectory()) {
      yield* candidatesIn(target, outDir, onFolder, [...way, real]);
    } else if (maybeSchema(target)) {
      // A broken link is kept, so that reading it reports the fault.
      if (kind?.isFile() ?? true) yield target;
    }
  }
}
