import path from "node:path";
import * as prettier from "prettier";
import { findUp, relativePath } from "../project/paths.js";
import { messageOf, UsageError } from "../project/usage-error.js";
import { throughCache } from "./cache.js";
import type { Format, FormatContext } from "./format.js";
import { locatePlugins } from "./plugins.js";
import { changeOfMeaning } from "./tokens.js";

/** Options that would leave a file unformatted, or put something above its header. */
const FIXED_OPTIONS: prettier.Options = {
  requirePragma: false,
  insertPragma: false,
  checkIgnorePragma: false,
  rangeStart: 0,
  rangeEnd: Infinity,
};

export async function prettierConfig({
  cwd,
  outDir,
  onInput,
}: FormatContext): Promise<string | null> {
  await prettier.clearConfigCache();
  const config = await prettier
    .resolveConfigFile(path.join(outDir, "index.ts"))
    .catch(() => null);
  onInput(config ?? path.join(cwd, ".prettierrc"));
  onInput(findUp(outDir, ".editorconfig") ?? path.join(cwd, ".editorconfig"));
  return config;
}

/** Formats a file as the user's Prettier config says for its path. */
export const withPrettier: Format = async (name, source, context) => {
  const { cwd, outDir } = context;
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
  const parser = /\.[cm]?js$/.test(name) ? "babel" : "typescript";
  const options = { parser, ...configured, ...FIXED_OPTIONS };

  // What a plugin does depends on code that no digest covers.
  const setUp = options.plugins?.length
    ? undefined
    : [prettier.version, JSON.stringify(options)];
  return throughCache(name, source, setUp, context, async () => {
    if (options.plugins?.length) {
      options.plugins = await locatePlugins(options.plugins, [
        cwd,
        outDir,
      ]).catch(blameConfig);
    }
    const text = await prettier
      .format(source, { ...options, filepath })
      .catch(async (cause: unknown) => {
        // If the defaults fail too, the fault is keygen's, and surfaces here.
        await prettier.format(source, { parser });
        return blameConfig(cause);
      });
    if (!text.startsWith(source.slice(0, source.indexOf("\n")))) {
      return blameConfig(
        `it moves the first line of ${name}, by which keygen knows its files`,
      );
    }
    const change = changeOfMeaning(source, text);
    return change ? blameConfig(`it changes ${name}, where ${change}`) : text;
  });
};
