import { writeHeader } from "../code/header.js";
import { RUNTIME_FILE, type EmitOptions } from "../code/options.js";
import { emitModule, type EmittedModule } from "../emit/index.js";
import { lentBy } from "../emit/lent.js";
import { emitRuntime } from "../emit/support/index.js";
import type { Model } from "../ir/types.js";

/** What a model's schemas generate, as unformatted text by path below the output folder. */
export function emitModules(model: Model, options: EmitOptions): EmittedModule {
  const lent = lentBy(options.elsewhere?.keys() ?? []);
  const modules = model.modules.map((module) =>
    emitModule(module, { ...options, lent }),
  );
  const support = modules.flatMap((module) => [...module.support]);
  return {
    files: new Map(modules.flatMap((module) => [...module.files])),
    support: new Set(options.runtime === undefined ? support : []),
  };
}

/** The support file, if anything is needed of it. */
export function emitSupport(symbols: ReadonlySet<string>): Map<string, string> {
  if (symbols.size === 0) return new Map();
  return new Map([[RUNTIME_FILE, emitRuntime(writeHeader({}), symbols)]]);
}
