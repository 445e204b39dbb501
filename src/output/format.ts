import path from "node:path";
import * as prettier from "prettier";
import { findUp, relativePath } from "../project/paths.js";
import { messageOf, UsageError } from "../project/usage-error.js";
import { digestOf, type Cache } from "./cache.js";
import { withLf } from "./changes.js";
import type { Existing } from "./existing.js";
import { locatePlugins } from "./plugins.js";

export interface FormatContext {
  readonly cwd: string;
  readonly outDir: string;
  readonly existing: Existing;
  /** Gains an entry for each file that had to be formatted. */
  readonly cache: Cache;
  readonly onInput: (file: string) => void;
  readonly onProgress: (done: number, total: number) => void;
}

/** Options that would leave a file unformatted, or put something above its header. */
const FIXED_OPTIONS: prettier.Options = {
  requirePragma: false,
  insertPragma: false,
  checkIgnorePragma: false,
  rangeStart: 0,
  rangeEnd: Infinity,
};

/** Formats each file as the user's Prettier config says for its path. */
export async function formatFiles(
  sources: ReadonlyMap<string, string>,
  context: FormatContext,
): Promise<Map<string, string>> {
  const { outDir, onInput, onProgress } = context;
  await prettier.clearConfigCache();
  const config = await prettier
    .resolveConfigFile(path.join(outDir, "index.ts"))
    .catch(() => null);
  onInput(config ?? path.join(context.cwd, ".prettierrc"));
  onInput(
    findUp(outDir, ".editorconfig") ?? path.join(context.cwd, ".editorconfig"),
  );

  const files = new Map<string, string>();
  for (const [name, source] of sources) {
    files.set(name, await formatFile(name, source, context));
    onProgress(files.size, sources.size);
  }
  return files;
}

async function formatFile(
  name: string,
  source: string,
  { cwd, outDir, existing, cache }: FormatContext,
): Promise<string> {
  const filepath = path.join(outDir, name);
  const blameConfig = async (cause: unknown): Promise<never> => {
    const config = await prettier.resolveConfigFile(filepath).catch(() => null);
    const where = config ? relativePath(cwd, config) : "for the output folder";
    const problem = `the Prettier config ${where} cannot be used: ${messageOf(cause)}`;
    throw new UsageError(problem, { cause });
  };
  const configured = await prettier
    .resolveConfig(filepath, { editorconfig: true })
    .catch(blameConfig);
  const options = { parser: "typescript", ...configured, ...FIXED_OPTIONS };

  // What a plugin does depends on code that no digest covers.
  const isCacheable = !options.plugins?.length;
  const digest = (text: string): string =>
    digestOf(prettier.version, JSON.stringify(options), source, text);
  const onDisk = existing.files.get(name)?.text;
  if (isCacheable && onDisk !== undefined && cache.has(name)) {
    const known = [...new Set([onDisk, withLf(onDisk)])].find(
      (text) => digest(text) === cache.get(name),
    );
    if (known !== undefined) return known;
  }

  if (options.plugins?.length) {
    options.plugins = await locatePlugins(options.plugins, [cwd, outDir]).catch(
      blameConfig,
    );
  }
  const text = await prettier
    .format(source, { ...options, filepath })
    .catch(async (cause: unknown) => {
      // If the defaults fail too, the fault is keygen's, and surfaces here.
      await prettier.format(source, { parser: "typescript" });
      return blameConfig(cause);
    });
  if (!text.startsWith(source.slice(0, source.indexOf("\n")))) {
    return blameConfig(
      `it moves the first line of ${name}, by which keygen knows its files`,
    );
  }
  if (isCacheable) cache.set(name, digest(text));
  return text;
}
