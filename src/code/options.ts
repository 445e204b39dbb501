export interface EmitOptions {
  /** Absolute path of the output folder. It only decides relative imports. */
  readonly outDir: string;
  readonly tests: "vitest" | "jest" | "node" | "none";
  readonly importExtension: "js" | "ts" | "none";
}
