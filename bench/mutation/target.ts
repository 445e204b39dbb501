/** What is mutated, and how a mutant is put to its test file. */
import path from "node:path";
import ts from "typescript";

export interface Target {
  /** The public file, in the current folder. */
  readonly file: string;
  readonly source: ts.SourceFile;
  /** Compare, equals and hash, and the helpers in the file that they call. */
  readonly statements: readonly ts.Statement[];
}

export interface Mutant {
  readonly file: string;
  readonly line: number;
  readonly original: string;
  readonly replacement: string;
  readonly caught: boolean;
}

export function descendants(node: ts.Node): ts.Node[] {
  return [node, ...node.getChildren().flatMap(descendants)];
}

function nameOf(statement: ts.Statement): string | undefined {
  if (ts.isFunctionDeclaration(statement)) return statement.name?.text;
  if (!ts.isVariableStatement(statement)) return undefined;
  return statement.declarationList.declarations[0]?.name.getText();
}

export function readTarget(file: string): Target {
  const text = ts.sys.readFile(file) ?? "";
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const found = new Set(
    source.statements.filter((statement) =>
      /^export function (compare|equals|hash)/.test(statement.getText()),
    ),
  );
  for (const statement of found) {
    const used = descendants(statement).filter(ts.isIdentifier);
    for (const other of source.statements) {
      if (used.some(({ text }) => text === nameOf(other))) found.add(other);
    }
  }
  return { file, source, statements: [...found] };
}

export function lineAt({ source }: Target, position: number): number {
  return source.getLineAndCharacterOfPosition(position).line + 1;
}

/** The support of the tests, beside them. */
export const TESTING = "laws/testing.ts";

export const BUNDLE = "tests.cjs";

/** The arguments with which esbuild makes one script of the target's tests. */
export function bundling({ file }: Target): string[] {
  return [
    file.replace(/\.ts$/, ".test.ts"),
    "--bundle",
    "--platform=node",
    "--log-level=error",
    `--alias:vitest=./${path.basename(RUNNER)}`,
    `--alias:keygen-ts/testing=./${TESTING}`,
    `--outfile=${BUNDLE}`,
  ];
}

export const RUNNER = path.join(import.meta.dirname, "runner.ts");

/** Found on the PATH that `npm run` sets. */
export const ESBUILD = "esbuild";
