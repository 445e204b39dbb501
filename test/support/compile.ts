/** Type-checks generated code under the strictest flags that it promises to pass. */
import path from "node:path";
import ts from "typescript";
import { ENTRIES, ROOT, writeFiles, type Generated } from "./build.js";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: [],
  paths: Object.fromEntries(
    Object.entries(ENTRIES).map(([name, file]) => [name, [file]]),
  ),
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  declaration: true,
  skipLibCheck: true,
  noEmit: true,
};

const installed = new Map<string, ts.SourceFile | undefined>();

/** Parses the standard library and the packages' declarations once, for all programs. */
function createHost(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const parse = host.getSourceFile;
  host.getSourceFile = (file, settings, ...rest) => {
    if (!path.resolve(file).startsWith(path.join(ROOT, "node_modules")))
      return parse(file, settings, ...rest);
    const key = JSON.stringify([file, settings]);
    if (!installed.has(key)) installed.set(key, parse(file, settings, ...rest));
    return installed.get(key);
  };
  return host;
}

/** The errors as `file:line: message`. `usage` is checked too, as `usage.ts` beside `generated/`. */
export function compileErrors(
  { dir, files }: Generated,
  usage = "export {};",
  options: ts.CompilerOptions = {},
): string[] {
  writeFiles(dir, [["usage.ts", usage]]);
  const roots = [
    "usage.ts",
    ...[...files.keys()].map((name) => `generated/${name}`),
  ];
  const paths = roots.map((name) => path.join(dir, name));
  return describeErrors(dir, createProgram(paths, options));
}

export function createProgram(
  files: readonly string[],
  options: ts.CompilerOptions,
): ts.Program {
  const settings = { ...OPTIONS, ...options };
  return ts.createProgram(files, settings, createHost(settings));
}

/** The errors of one file, or of all, with paths from `dir`. */
export function describeErrors(
  dir: string,
  program: ts.Program,
  source?: ts.SourceFile,
): string[] {
  return ts
    .getPreEmitDiagnostics(program, source)
    .map(({ file, start = 0, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, "\n");
      if (file === undefined) return message;
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${path.relative(dir, file.fileName)}:${line + 1}: ${message}`;
    });
}
