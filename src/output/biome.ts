/** Formats with the project's own Biome, through its command. */
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { ancestors, findUp, relativePath } from "../project/paths.js";
import { UsageError, refusal } from "../project/usage-error.js";
import { attempt } from "../schema/attempt.js";
import { throughCache } from "./cache.js";
import { readText } from "./existing.js";
import type { Format, FormatContext } from "./format.js";
import { withPrettier } from "./prettier.js";
import { changeOfMeaning } from "./tokens.js";

const CONFIGS = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
/** These too decide whether and how Biome formats a file. */
const OTHER_INPUTS = [".editorconfig", ".gitignore", ".ignore"];

/** Biome may lay out its own result anew, and `biome ci` would then refuse it. */
const MAX_PASSES = 4;

export function biomeConfig({
  cwd,
  outDir,
  onInput,
}: FormatContext): string | undefined {
  const config = findUp(outDir, ...CONFIGS);
  onInput(config ?? path.join(cwd, "biome.json"));
  return config;
}

export function findBiome(context: FormatContext): Format {
  const { cwd, outDir } = context;
  const config = biomeConfig(context);
  const home = config === undefined ? cwd : path.dirname(config);
  const manifest = locate([outDir, home, cwd]);
  const command = path.join(path.dirname(manifest), "bin/biome");

  const run = (file: string, input: string): string => {
    // Before 2.5.12, Biome simplifies what it prints for a terminal without colours: "✔" becomes "√".
    const { status, stdout, stderr, error } = spawnSync(
      process.execPath,
      [command, "format", "--colors=force", `--stdin-file-path=${file}`],
      { cwd: home, input, encoding: "utf8", maxBuffer: Infinity },
    );
    const text = stripVTControlCharacters(stdout ?? "");
    if ((status === 0 && text !== "") || text === input) return text;
    const reason = stripVTControlCharacters(stderr ?? "").trim();
    throw new UsageError(
      `Biome cannot format ${relativePath(cwd, file)}:\n${reason || (error?.message ?? "it gave no reason")}`,
    );
  };

  return async (name, source) => {
    const file = path.join(outDir, name);
    const setUp = setUpOf(file, manifest);
    const earlier = context.cache.get(name);
    const text = await throughCache(name, source, setUp, context, () => {
      let [before, after] = [source, run(file, source)];
      for (let pass = 1; pass < MAX_PASSES && after !== before; pass++) {
        [before, after] = [after, run(file, after)];
      }
      const change = changeOfMeaning(source, after);
      if (change === undefined) return Promise.resolve(after);
      throw refusal(
        `Biome changes ${relativePath(cwd, file)}, where ${change}`,
        'install Biome 2.5.12 or later, or set "formatter": "prettier" in keygen.config.json',
      );
    });
    if (text !== source) return text;
    // Biome's formatter may be switched off, and a reviewer still has to read the file.
    if (earlier !== undefined) context.cache.set(name, earlier);
    return withPrettier(name, source, context);
  };
}

function locate(folders: readonly string[]): string {
  for (const folder of folders) {
    const { resolve } = createRequire(path.join(folder, "index.js"));
    const manifest = attempt(() => resolve("@biomejs/biome/package.json"));
    if (manifest) return manifest;
  }
  throw refusal(
    "the output is to be formatted with Biome, which is not installed",
    'install @biomejs/biome, or set "formatter": "prettier" in keygen.config.json',
  );
}

/** Biome's version and every config on the way to the file. Nothing, if one extends a file elsewhere. */
function setUpOf(file: string, manifest: string): string[] | undefined {
  const texts = ancestors(path.dirname(file)).flatMap((folder) =>
    [...CONFIGS, ...OTHER_INPUTS].map(
      (name) => readText(path.join(folder, name)) ?? "",
    ),
  );
  return texts.some((text) => /"extends"\s*:\s*(?!\s|"\/\/")/.test(text))
    ? undefined
    : [readText(manifest) ?? "", ...texts];
}
