import { realpathSync } from "node:fs";
import type { Model, Module } from "./ir/types.js";
import { loadModel } from "./model/load.js";
import { readCache, writeCache, type Cache } from "./output/cache.js";
import { findChanges, type Change } from "./output/changes.js";
import { readExisting, rootsOf } from "./output/existing.js";
import { planner } from "./output/plan.js";
import { findReorderedEnums } from "./output/reordered-enums.js";
import { findKeyChanges, type KeyChange } from "./output/stored-keys.js";
import { writeOutput } from "./output/write.js";
import { findClashes } from "./project/clashes.js";
import { discoverSchemas } from "./project/discover.js";
import { homeOf } from "./project/home.js";
import type { ProjectOptions, TestRunner } from "./project/options.js";
import { createPlacement, type Placement } from "./project/placement.js";
import { resolveSettings, type Settings } from "./project/settings.js";
import { codeOf, messageOf, UsageError } from "./project/usage-error.js";
import { cached } from "./schema/cached.js";
import { SchemaError, type Diagnostic } from "./schema/diagnostics.js";

export interface GenerateOptions extends ProjectOptions {
  /** Where relative paths start, and the search for the config. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Find the changes, but write nothing. */
  readonly check?: boolean | undefined;
  /** Go ahead with an edit that `storedKeys: "error"` would refuse. */
  readonly acceptKeyChange?: boolean | undefined;
  /** `false` formats every file afresh, and neither reads nor writes the cache. */
  readonly cache?: boolean | undefined;
  /** Called as each file is finished. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
  /** Called with each path that the output depends on, even in a run that fails. It need not exist. */
  readonly onInput?:
    ((path: string, kind: "file" | "folder") => void) | undefined;
}

export interface GenerateResult {
  /** Absolute path of the output folder. */
  readonly outDir: string;
  readonly tests: TestRunner;
  /** Absolute paths of the schemas, with those imported ones that no other package generates. */
  readonly schemas: readonly string[];
  /** Absolute paths of the YAML and JSON files that were found to hold something else. */
  readonly skipped: readonly string[];
  /** How many records and unions the schemas declare. */
  readonly typeCount: number;
  /** The text of every generated file, by path below `outDir`. */
  readonly files: ReadonlyMap<string, string>;
  /** How the output folder differed from `files`. Unless `check` is set, it no longer does. */
  readonly changes: readonly Change[];
  /** Those orderings whose stored byte keys, or whose cursors, the new output cannot read. */
  readonly keyChanges: readonly KeyChange[];
  /** Doubts about the schemas that did not stop the run. */
  readonly warnings: readonly Diagnostic[];
}

/**
 * Does what the `keygen` command does, and prints nothing.
 * Rejects with a `SchemaError` or a `UsageError` where the command exits with 2.
 */
export async function generate(
  options: GenerateOptions = {},
): Promise<GenerateResult> {
  try {
    return await run(options);
  } catch (cause) {
    // A refused system call names its path, and is no fault of keygen's.
    throw codeOf(cause) ? new UsageError(messageOf(cause), { cause }) : cause;
  }
}

async function run(options: GenerateOptions): Promise<GenerateResult> {
  const cwd = realpathSync(options.cwd ?? ".");
  const onInput = (file: string): void => options.onInput?.(file, "file");
  const settings = resolveSettings(options, cwd, onInput);
  const { outDir, paths, tests } = settings;
  const found = discoverSchemas(settings, (folder) =>
    options.onInput?.(folder, "folder"),
  );
  const existing = readExisting(outDir);
  const placement = createPlacement(settings, rootsOf(existing));
  const { model, elsewhere, warnings } = await loadCheckedModel(
    found.schemas,
    placement,
    settings,
    onInput,
  );

  const useCache = options.cache ?? true;
  const cache: Cache = useCache ? readCache(outDir) : new Map();
  const schemas = model.modules.map((module) => module.file);
  const { coversRoot } = placement;
  const remit = { paths, schemas: new Set(schemas), coversRoot };
  const planFor = await planner(model, { ...settings, elsewhere }, remit, {
    formatter: settings.formatter,
    cwd,
    outDir,
    existing,
    cache,
    onInput,
    onProgress: options.onProgress,
  });
  const plan = await planFor(existing);
  const { files } = plan;
  const drift = findChanges(plan, existing);
  const keyChanges = findKeyChanges(model, files, existing, drift);
  if (drift.length > 0) keyChanges.push(...findReorderedEnums(model, existing));
  const mayChangeKeys =
    options.check || options.acceptKeyChange || settings.storedKeys !== "error";
  if (keyChanges.length > 0 && !mayChangeKeys) {
    throw new UsageError([
      ...keyChanges.map(({ message }) => message),
      "nothing was written. Undo the edit, or plan to rebuild the stored keys and run again with --accept-key-change.",
    ]);
  }
  const isTidy = drift.length + existing.scratch.length === 0;
  const changes =
    options.check || isTidy ? drift : await writeOutput(outDir, cwd, planFor);
  if (useCache && !options.check) writeCache(outDir, cache);

  const types = model.modules.flatMap((each) => [
    ...each.records,
    ...each.unions,
  ]);
  return {
    outDir,
    tests,
    schemas,
    skipped: found.skipped,
    typeCount: types.length,
    files,
    changes,
    keyChanges,
    warnings,
  };
}

/** The schemas to generate, and those that another package does. Reports faults in them and clashes between their output paths together. */
async function loadCheckedModel(
  schemas: readonly string[],
  placement: Placement,
  { cwd, orm }: Settings,
  onInput: (file: string) => void,
): Promise<{
  model: Model;
  elsewhere: Map<Module, string>;
  warnings: Diagnostic[];
}> {
  const homes = new Map<string, string | undefined>();
  const homeElsewhere = (file: string): string | false | undefined =>
    placement.isOutside(file) &&
    cached(homes, file, () => homeOf(file, cwd, onInput));
  const loaded = await loadModel(schemas, placement.stemOf, (file) =>
    homeElsewhere(file) ? undefined : (orm ?? "none"),
  ).catch((error: unknown) => {
    if (error instanceof SchemaError) return error;
    throw error;
  });
  for (const file of [...schemas, ...loaded.inputs]) onInput(file);
  if (loaded instanceof SchemaError) {
    const clashes = findClashes(schemas, placement, cwd);
    throw new SchemaError([...clashes, ...loaded.diagnostics], loaded.inputs);
  }
  const elsewhere = new Map<Module, string>();
  for (const module of loaded.modules) {
    const home = homeElsewhere(module.file);
    if (home) elsewhere.set(module, home);
  }
  const modules = loaded.modules.filter((module) => !elsewhere.has(module));
  const all = modules.map((module) => module.file).sort();
  const clashes = findClashes(all, placement, cwd);
  if (clashes.length > 0) throw new SchemaError(clashes, loaded.inputs);
  const warnings = loaded.warnings.filter(({ place }) =>
    all.includes(place.file),
  );
  return { model: { ...loaded, modules }, elsewhere, warnings };
}
