/** In each set-up, `from` reads the fields that tsc sees. */
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { loadModel } from "../../src/model/load.js";
import { project, type Files } from "../cli/project.js";
import { fieldsOf } from "./support.js";

function tsconfig(options: object = {}) {
  const compilerOptions = { lib: ["es2022"], module: "nodenext", ...options };
  return JSON.stringify({ compilerOptions, include: ["src"] });
}

/** The fields of `T` in a file, by the `typescript` package on its own. */
function tscFields(root: string, file: string): string[] {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    path.join(root, "tsconfig.json"),
    undefined,
    ts.sys,
  );
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  const symbol = checker.tryGetMemberInModuleExports("T", module);
  return checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .map(
      (each) =>
        `${each.name}: ${checker.typeToString(checker.getTypeOfSymbol(each))}`,
    );
}

function projectOf(files: Files, from: string) {
  return project({
    "package.json": "{}",
    "tsconfig.json": tsconfig(),
    "schema.yaml": `types: { T: { from: "${from}" } }`,
    ...files,
  });
}

async function read(root: string): Promise<string[]> {
  const model = await loadModel([path.join(root, "schema.yaml")], () => "s");
  return fieldsOf(model.modules[0].records[0]).sort();
}

const PLAIN = "export interface T { id: string }";
const EXTENDS = (base: string, from?: string) =>
  `${from ? `import type { ${base} } from "${from}";` : ""}
export interface T extends ${base} { id: string }`;
const augment = (module: string, name: string) =>
  `export {}; declare module "${module}" { interface ${name} { extra: number } }`;

const DUAL = {
  "node_modules/dual/package.json": JSON.stringify({
    exports: { import: "./a.mjs", require: "./a.cjs" },
  }),
  "node_modules/dual/a.d.mts": "export interface B { imported: number }",
  "node_modules/dual/a.d.cts": "export interface B { required: number }",
  "src/model.ts": EXTENDS("B", "dual"),
};

const SET_UPS: Record<string, [Files, string]> = {
  "declare module in an included file": [
    { "src/model.ts": PLAIN, "src/more.ts": augment("./model.js", "T") },
    "extra",
  ],
  "declare global in an included file": [
    {
      "src/model.ts": `declare global { interface G {} }\n${EXTENDS("G")}`,
      "src/more.ts":
        "export {}; declare global { interface G { extra: number } }",
    },
    "extra",
  ],
  "a script's globals": [
    {
      "tsconfig.json": tsconfig({ module: "preserve" }),
      "src/model.ts": EXTENDS("G"),
      "src/globals.ts": "interface G { extra: number }",
    },
    "extra",
  ],
  "a plug-in that only another file imports": [
    {
      "node_modules/core/index.d.ts": "export interface B {}",
      "node_modules/plug-in/index.d.ts": `import "core"; ${augment("core", "B")}`,
      "src/main.ts": 'import "plug-in";',
      "src/model.ts": EXTENDS("B", "core"),
    },
    "extra",
  ],
  "an augmentation that is not included": [
    {
      "src/model.ts": "export interface T { id: string; own: number }",
      "scripts/more.ts": augment("../src/model.js", "T"),
    },
    "own",
  ],
  "a dual package from CommonJS": [DUAL, "required"],
  "a dual package from an ES module": [
    { ...DUAL, "package.json": '{ "type": "module" }' },
    "imported",
  ],
  "a dual package for a bundler": [
    { ...DUAL, "tsconfig.json": tsconfig({ module: "preserve" }) },
    "imported",
  ],
  "a dual package with resolution-mode": [
    {
      ...DUAL,
      "src/model.ts": `import type { B } from "dual" with { "resolution-mode": "import" };${EXTENDS("B")}`,
    },
    "imported",
  ],
  "globals under typeRoots": [
    {
      "tsconfig.json": tsconfig({ typeRoots: ["./typings"], types: ["app"] }),
      "typings/app/index.d.ts": "interface G { extra: number }",
      "src/model.ts": EXTENDS("G"),
    },
    "extra",
  ],
  "a node10 import past a package's exports": [
    {
      "tsconfig.json": tsconfig({
        module: "commonjs",
        moduleResolution: "node10",
      }),
      "node_modules/lib/package.json": '{ "exports": "./index.js" }',
      "node_modules/lib/dist/deep.d.ts": "export interface B { extra: number }",
      "src/model.ts": EXTENDS("B", "lib/dist/deep"),
    },
    "extra",
  ],
};

test.each(Object.entries(SET_UPS))("%s", async (_, [files, field]) => {
  const p = projectOf(files, "./src/model.ts#T");
  const expected = [`${field}: number`, "id: string"].sort();
  expect(await read(p.root)).toEqual(expected);
  expect(tscFields(p.root, p.path("src/model.ts")).sort()).toEqual(expected);
});

test("a dual package that the schema names", async () => {
  const p = projectOf(DUAL, "dual#B");
  expect(await read(p.root)).toEqual(["required: number"]);
});

test.each([
  ["typeRoots", { typeRoots: ["./typings"] }, "typings", "6.0.0"],
  ["@types, before TypeScript 6", {}, "node_modules/@types", "5.9.0"],
])("without `types`, all of %s", async (_, options, folder, version) => {
  const files = {
    "tsconfig.json": tsconfig(options),
    "node_modules/typescript/package.json": JSON.stringify({ version }),
    [`${folder}/app/index.d.ts`]: "interface G { extra: number }",
    "src/model.ts": EXTENDS("G"),
  };
  const p = projectOf(files, "./src/model.ts#T");
  expect(await read(p.root)).toEqual(["extra: number", "id: string"]);
});

test("a fault in a file that the type does not need is no error", async () => {
  const files = {
    "src/model.ts": PLAIN,
    "src/other/tsconfig.json": '{ "extends": "not-installed" }',
    "src/other/broken.ts": 'import "./gone.js"; export const = ;',
  };
  const p = projectOf(files, "./src/model.ts#T");
  expect(await read(p.root)).toEqual(["id: string"]);
});
