import { emitModule, emitSupport, type EmitOptions } from "../emit/index.js";
import type { Model } from "../ir/types.js";

/** All that a model generates, as unformatted text by path below the output folder, in path order. */
export function emitFiles(
  model: Model,
  options: EmitOptions,
): Map<string, string> {
  const modules = model.modules.map((module) => emitModule(module, options));
  const support = new Set(modules.flatMap((module) => [...module.support]));
  return new Map(
    [
      ...modules.flatMap((module) => [...module.files]),
      ...emitSupport(support, options),
    ].sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}
