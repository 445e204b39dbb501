import type { Formatter } from "../project/options.js";
import { biomeConfig, findBiome } from "./biome.js";
import type { Cache } from "./cache.js";
import type { Existing } from "./existing.js";
import { prettierConfig, withPrettier } from "./prettier.js";

export interface FormatContext {
  readonly cwd: string;
  readonly outDir: string;
  /** Absent if it is to be detected. */
  readonly formatter: Formatter | undefined;
  readonly existing: Existing;
  /** Gains an entry for each file that had to be formatted. */
  readonly cache: Cache;
  readonly onInput: (file: string) => void;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export type Format = (
  name: string,
  source: string,
  context: FormatContext,
) => Promise<string>;

/** Lays out each file as the project's own formatter would. */
export async function formatFiles(
  sources: ReadonlyMap<string, string>,
  context: FormatContext,
): Promise<Map<string, string>> {
  const format = await chooseFormat(context);
  const files = new Map<string, string>();
  for (const [name, source] of sources) {
    files.set(name, await format(name, source, context));
    context.onProgress?.(files.size, sources.size);
  }
  return files;
}

async function chooseFormat(context: FormatContext): Promise<Format> {
  const { formatter } = context;
  if (formatter === "none") return (_, source) => Promise.resolve(source);
  const hasPrettier = (await prettierConfig(context)) !== null;
  const isBiome = formatter
    ? formatter === "biome"
    : !hasPrettier && biomeConfig(context) !== undefined;
  return isBiome ? findBiome(context) : withPrettier;
}
