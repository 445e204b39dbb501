import type { Export, Module } from "../ir/types.js";
import {
  DIALECTS,
  type Dialect,
  type Optimize,
  type Orm,
} from "../schema/vocabulary.js";

/** Where the support code goes, below the output folder. */
export const RUNTIME_FILE = "_runtime.ts";

export interface EmitOptions {
  /** Absolute path of the output folder. It only decides relative imports. */
  readonly outDir: string;
  readonly tests: "vitest" | "jest" | "node" | "none";
  readonly importExtension: "js" | "ts" | "none";
  /** For the types that do not say. Default: `speed`. */
  readonly optimize?: Optimize | undefined;
  /** What `emit: [page]` is written for. */
  readonly orm?: Orm | undefined;
  /** The databases that the SQL is for. Default: all. */
  readonly dialects?: readonly Dialect[] | undefined;
  /** Where support code comes from, if none is to be written: a package, or an absolute path. */
  readonly runtime?: string | undefined;
  /** Set if other packages import this output. */
  readonly importAs?: string | undefined;
  /** The imported schemas that another package generates, each with its specifier, less the extension. */
  readonly elsewhere?: ReadonlyMap<Module, string>;
  /** The `via` functions that those schemas pass on, and the names that they export them by. */
  readonly lent?: ReadonlyMap<Export, { module: Module; name: string }>;
}

export function dialectsOf({ dialects = DIALECTS }: EmitOptions): Dialect[] {
  return DIALECTS.filter((each) => dialects.includes(each));
}
