import { readdirSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { runtimeModules } from "../../src/emit/support/declarations.js";
import { emitRuntime } from "../../src/emit/support/index.js";
import { ROOT } from "../support/build.js";

const declarations = runtimeModules().flatMap((each) => each.declarations);

test("every module of the runtime is read, and no name is declared twice", () => {
  const files = readdirSync(path.join(ROOT, "src/runtime"), {
    recursive: true,
    encoding: "utf8",
  })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => name.slice(0, -3).replaceAll(path.sep, "/"));
  expect(
    runtimeModules()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(files.sort());
  const names = declarations.map(({ name }) => name);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test("each declaration uses just the names that the compiler says it does", () => {
  const file = ts.createSourceFile(
    "all.ts",
    emitRuntime("", "all"),
    ts.ScriptTarget.ES2022,
    true,
  );
  const options = { noLib: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram(["all.ts"], options, host).getTypeChecker();
  const nodes = file.statements.map((each) =>
    ts.isVariableStatement(each) ? each.declarationList.declarations[0] : each,
  );
  const top = new Set(nodes);
  const usesOf = (owner) => {
    const found = new Set();
    const visit = (node) => {
      if (ts.isIdentifier(node)) {
        const symbol = ts.isShorthandPropertyAssignment(node.parent)
          ? checker.getShorthandAssignmentValueSymbol(node.parent)
          : checker.getSymbolAtLocation(node);
        const home = symbol?.declarations?.[0];
        if (top.has(home) && home !== owner) found.add(node.text);
      }
      node.forEachChild(visit);
    };
    visit(owner);
    return `${owner.name.text}: ${[...found].sort().join(" ")}`;
  };
  // A surplus name is a local or a property that is spelled like a top-level one: rename it.
  expect(
    declarations.map(
      ({ name, uses }) => `${name}: ${uses.toSorted().join(" ")}`,
    ),
  ).toEqual(nodes.map(usesOf));
});

test("more symbols only add lines, and never move one", () => {
  const lines = (symbols) =>
    emitRuntime("", symbols).replaceAll("export ", "").split("\n");
  const more = lines(["sortRows", "compareNocase", "HashMap", "mixDate"]);
  let at = 0;
  for (const line of lines(["mixDate", "sortRows"])) {
    at = more.indexOf(line, at) + 1;
    expect(at, line).toBeGreaterThan(0);
  }
});

test("its declarations can be written without type-checking, as isolatedDeclarations asks", () => {
  const { diagnostics = [] } = ts.transpileDeclaration(emitRuntime("", "all"), {
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  expect(
    diagnostics.map(({ file, start }) => file.text.slice(start, start + 60)),
  ).toEqual([]);
});

test("a bundler drops every declaration that is not used", () => {
  const contents = emitRuntime("", "all").replaceAll(/^export /gm, "");
  const { outputFiles } = buildSync({
    stdin: { contents, loader: "ts" },
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
  });
  // It keeps arithmetic and calls: write a constant as a literal, and mark a call as pure.
  expect(outputFiles[0].text).toBe("");
});

test("a name that the runtime lacks is refused", () => {
  expect(() => emitRuntime("", ["SortPlan", "SortPlann"])).toThrow(
    "no SortPlann in the runtime",
  );
});
