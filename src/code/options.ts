import type { Export, Module } from "../ir/types.js";
import type {
  ImportExtension,
  ProjectOptions,
  TestRunner,
} from "../project/options.js";
import { DIALECTS, type Dialect } from "../schema/vocabulary.js";

/** Where the support code goes, below the output folder. */
export const RUNTIME_FILE = "_runtime.ts";

export interface EmitOptions extends Pick<
  ProjectOptions,
  "optimize" | "orm" | "dialects" | "importAs"
> {
  /** Absolute path of the output folder. It only decides relative imports. */
  readonly outDir: string;
  readonly tests: TestRunner;
  readonly importExtension: ImportExtension;
  /** Where support code comes from, if none is to be written: a package, or an absolute path. */
  readonly runtime?: string | undefined;
  /** The imported schemas that another package generates, each with its specifier, less the extension. */
  readonly elsewhere?: ReadonlyMap<Module, string>;
  /** The `via` functions that those schemas pass on, and the names that they export them by. */
  readonly lent?: ReadonlyMap<Export, { module: Module; name: string }>;
}

export function dialectsOf({ dialects = DIALECTS }: EmitOptions): Dialect[] {
  return DIALECTS.filter((each) => dialects.includes(each));
}
