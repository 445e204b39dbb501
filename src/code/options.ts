/** Where the support code goes, below the output folder. */
export const RUNTIME_FILE = "_runtime.ts";

export interface EmitOptions {
  /** Absolute path of the output folder. It only decides relative imports. */
  readonly outDir: string;
  readonly tests: "vitest" | "jest" | "node" | "none";
  readonly importExtension: "js" | "ts" | "none";
  /** Where support code comes from, if none is to be written: a package, or an absolute path. */
  readonly runtime?: string | undefined;
}
