import type { JavaScript } from "../project/manifest.js";
import type { TestRunner } from "../project/options.js";

export interface Target {
  /** Absent for TypeScript. */
  readonly javaScript: JavaScript | undefined;
  readonly tests?: TestRunner;
}

/** The files to write for these TypeScript sources: themselves, or JavaScript with declarations. */
export async function inLanguage(
  sources: ReadonlyMap<string, string>,
  { javaScript, tests }: Target,
): Promise<ReadonlyMap<string, string>> {
  if (javaScript === undefined || sources.size === 0) return sources;
  const { toDeclarations, toJavaScript } = await import("./javascript.js");
  const files = new Map<string, string>();
  for (const [name, source] of sources) {
    // A schema may itself be named `a.test.yaml`.
    const tested = /^(.*)\.test\.ts$/.exec(name)?.[1];
    const isTest = tests && tested && sources.has(`${tested}.ts`);
    // Vitest cannot be required, and reads a test file as an ES module in any package.
    const format = isTest && tests === "vitest" ? "module" : javaScript.format;
    files.set(
      name.replace(/ts$/, "js"),
      toJavaScript(source, { ...javaScript, format }),
    );
    if (!isTest)
      files.set(name.replace(/\.[cm]?ts$/, ".d$&"), toDeclarations(source));
  }
  return files;
}
