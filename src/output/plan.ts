import type { EmitOptions } from "../code/options.js";
import type { Model } from "../ir/types.js";
import { cached } from "../schema/cached.js";
import type { Plan } from "./changes.js";
import type { Existing } from "./existing.js";
import { emitModules, emitSupport } from "./files.js";
import { formatFiles, type FormatContext } from "./format.js";
import { inLanguage, type Target } from "./language.js";
import type { Remit } from "./orphans.js";
import { gitAttributes, supportOfOthers } from "./shared.js";

/** Generates the schemas' own files. Those that they share also depend on what else the folder holds. */
export async function planner(
  model: Model,
  options: EmitOptions & Target,
  remit: Remit,
  context: FormatContext,
): Promise<(existing: Existing) => Promise<Plan>> {
  const { cwd, outDir } = context;
  const lang = options.javaScript ? "js" : "ts";
  const emitted = emitModules(model, options);
  const sources = await inLanguage(emitted.files, options);
  const own = {
    cwd,
    outDir,
    remit,
    files: await formatFiles(sources, context),
  };
  const formatted = new Map<string, Promise<Map<string, string>>>();
  const silent = { ...context, onProgress: undefined };

  return async (existing) => {
    const symbols = new Set([
      ...emitted.support,
      ...supportOfOthers(own, existing, lang),
    ]);
    const id = [...symbols].sort().join();
    const support = await cached(formatted, id, async () =>
      formatFiles(await inLanguage(emitSupport(symbols), options), silent),
    );
    const all = [...own.files, ...support];
    const folds =
      support.size > 0 || all.some(([name]) => name.endsWith(`.tuned.${lang}`));
    if (folds) all.push(...gitAttributes(outDir, lang));
    return {
      ...own,
      files: new Map(all.sort(([a], [b]) => Number(a > b) - Number(a < b))),
    };
  };
}
