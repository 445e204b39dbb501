/** Output and runtime from two releases must notice that they differ. */
import { createHash } from "node:crypto";
import ts from "typescript";
import { emitRuntime } from "../../src/emit/support/index.js";
import { RUNTIME_VERSION } from "../../src/runtime/version.js";

/** A runtime's version, and a digest of its code without comments or spacing. */
export function runtimeRecord(
  version: number = RUNTIME_VERSION,
  code = emitRuntime("", "all"),
): string {
  const file = ts.createSourceFile("all.ts", code, ts.ScriptTarget.ES2022);
  const bare = ts.createPrinter({ removeComments: true }).printFile(file);
  const digest = createHash("sha256").update(bare.replace(/\s+/g, " "));
  return `${version}\t${digest.digest("hex")}\n`;
}

export function versionProblem(released: string, today: string) {
  return today === released || parseInt(today) > parseInt(released)
    ? undefined
    : `The runtime has changed since a release. Raise RUNTIME_VERSION above ${parseInt(released)}.`;
}
