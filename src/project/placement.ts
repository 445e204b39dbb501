/** Decides where below the output folder each schema's files go. */
import path from "node:path";
import { isWithin, relativePath, statOf, withoutExtension } from "./paths.js";
import type { Settings } from "./settings.js";

export const RUNTIME_FOLDER = "_runtime";
/** Holds the output of imported schemas that lie under no root. */
export const IMPORTS_FOLDER = "_imports";

export interface Placement {
  /** A schema's output path, without extension. */
  readonly stemOf: (schema: string) => string;
  /** Whether a schema lies under no root, so that only an import brings it in. */
  readonly isOutside: (schema: string) => boolean;
  /** Whether the run takes in a whole root, not just some of its schemas. */
  readonly coversRoot: boolean;
}

/**
 * Output mirrors a schema's path below its root. A root is a folder in the
 * config, else one that earlier output was made from, else a path of this run;
 * so a run on one file or subfolder writes where a run on everything does.
 */
export function createPlacement(
  {
    paths,
    configuredPaths,
    outDir,
  }: Pick<Settings, "paths" | "configuredPaths" | "outDir">,
  earlierRoots: readonly string[],
): Placement {
  const configured = configuredPaths.map(folderOf);
  const givenFolders = paths
    .filter((entry) => folderOf(entry) === entry)
    .map((folder) => rootsHolding(folder, earlierRoots).at(-1) ?? folder);
  const foldersOfGiven = [...new Set(paths.map(folderOf))];
  const rootOf = (schema: string): string | undefined =>
    rootsHolding(schema, configured)[0] ??
    rootsHolding(schema, givenFolders)[0] ??
    rootsHolding(schema, earlierRoots).at(-1) ??
    rootsHolding(schema, foldersOfGiven)[0];
  const isOutside = (schema: string): boolean => {
    const root = rootOf(schema);
    return (
      root === undefined ||
      relativePath(root, schema).split("/").includes("node_modules")
    );
  };

  return {
    stemOf: (schema) =>
      withoutExtension(
        isOutside(schema)
          ? importedPath(schema, outDir)
          : relativePath(rootOf(schema) ?? outDir, schema),
      ),
    isOutside,
    coversRoot: paths.some((entry) => rootOf(entry) === entry),
  };
}

/** The root that gave a schema this stem, if any can have. */
export function rootBehind(schema: string, stem: string): string | undefined {
  const root = path.resolve(schema, ...stem.split("/").map(() => ".."));
  const mirrored = withoutExtension(relativePath(root, schema));
  return mirrored.normalize() === stem.normalize() ? root : undefined;
}

function folderOf(target: string): string {
  return statOf(target)?.isFile() ? path.dirname(target) : target;
}

/** Outermost first. */
function rootsHolding(target: string, roots: readonly string[]): string[] {
  return roots
    .filter((root) => isWithin(root, target))
    .sort((a, b) => a.length - b.length);
}

/** Measured from the output folder, the one place that all runs share. Git and compilers would pass over the names left out. */
function importedPath(schema: string, outDir: string): string {
  const steps = relativePath(outDir, schema).split("/");
  const folders = steps
    .slice(0, steps.length - 1)
    .slice(steps.lastIndexOf("node_modules") + 1)
    .filter((step) => !step.startsWith(".") && !step.endsWith(":"));
  return [IMPORTS_FOLDER, ...folders, path.basename(schema)].join("/");
}
