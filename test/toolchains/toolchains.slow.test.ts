import { build } from "esbuild";
import { ESLint, type Linter } from "eslint";
import * as prettier from "prettier";
import tseslint from "typescript-eslint";
import {
  afterAll,
  beforeAll,
  describe,
  expect,
  onTestFinished,
  test,
} from "vitest";
import type { Project } from "../cli/project.js";
import {
  generateEverything,
  MAIN_OUTPUT,
  strippingNode,
  tool,
  TSC,
} from "./set-up.js";

const STRICT = {
  target: "es2022",
  lib: ["es2022"],
  types: [],
  rootDir: "src",
  declaration: true,
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  noPropertyAccessFromIndexSignature: true,
};

const ESM = { ...STRICT, module: "nodenext", verbatimModuleSyntax: true };

function tsc(
  p: Project,
  version: keyof typeof TSC,
  ...args: string[]
): Promise<string> {
  return p.succeed(process.execPath, [TSC[version], ...args]);
}

function node(p: Project, file: string): Promise<string> {
  return p.succeed(process.execPath, [file]);
}

async function generateForTest(
  ...args: Parameters<typeof generateEverything>
): Promise<Project> {
  const p = await generateEverything(...args);
  onTestFinished(() => p.remove());
  return p;
}

describe("as ES modules under nodenext", () => {
  let p: Project;
  beforeAll(async () => {
    p = await generateEverything(
      { type: "module", compilerOptions: ESM, ending: ".js" },
      { tests: "vitest" },
    );
    const compilerOptions = { skipLibCheck: true, noEmit: true };
    p.write({
      "tsconfig.test.json": JSON.stringify({
        extends: "./tsconfig.json",
        compilerOptions,
        exclude: [],
      }),
    });
  });
  afterAll(() => p.remove());
  const sources = () =>
    Object.entries(p.texts("src/keys")).filter(([name]) =>
      name.endsWith(".ts"),
    );

  test.each([
    ["oldest", []],
    ["newest", ["--erasableSyntaxOnly", "--isolatedDeclarations"]],
  ] as const)(
    "the output compiles on the %s TypeScript, and runs",
    async (version, flags) => {
      await tsc(p, version, "--outDir", version, ...flags);
      expect(await node(p, `${version}/main.js`)).toBe(MAIN_OUTPUT);
    },
  );

  test("its tests compile", async () => {
    expect(
      await tsc(
        p,
        "newest",
        "--project",
        "tsconfig.test.json",
        "--erasableSyntaxOnly",
      ),
    ).toBe("");
  });

  // Looser settings infer other types, so passing the strictest does not imply passing these.
  test.each([true, false])(
    "it and its tests compile with strict: %s and no other check",
    async (strict) => {
      const compilerOptions = {
        strict,
        target: "es2022",
        module: "nodenext",
        skipLibCheck: true,
        noEmit: true,
      };
      p.write({
        "tsconfig.plain.json": JSON.stringify({
          compilerOptions,
          include: ["src"],
        }),
      });
      expect(await tsc(p, "newest", "--project", "tsconfig.plain.json")).toBe(
        "",
      );
    },
  );

  test("it passes typescript-eslint's strict preset", async () => {
    const overrideConfig = tseslint.configs.strict as Linter.Config[];
    const eslint = new ESLint({
      cwd: p.root,
      overrideConfigFile: true,
      overrideConfig,
    });
    const results = await eslint.lintFiles("src/keys");
    expect(results).toHaveLength(sources().length);
    expect(await (await eslint.loadFormatter()).format(results)).toBe("");
  });

  test("it passes oxlint with no warning", async () => {
    const args = ["--deny-warnings", "--format=json", "src/keys"];
    const report = await p.succeed(process.execPath, [
      tool("oxlint/bin/oxlint"),
      ...args,
    ]);
    expect(JSON.parse(report)).toMatchObject({
      diagnostics: [],
      number_of_files: sources().length,
    });
  });

  test("it switches off no check, and Prettier leaves it as it is", async () => {
    for (const [name, text] of sources()) {
      expect(text, name).not.toMatch(/@ts-|lint-disable|biome-ignore/);
      expect(await prettier.format(text, { parser: "typescript" }), name).toBe(
        text,
      );
    }
  });
});

test("as CommonJS under nodenext, the output compiles and runs", async () => {
  const compilerOptions = { ...STRICT, module: "nodenext" };
  const p = await generateForTest({
    type: "commonjs",
    compilerOptions,
    ending: ".js",
  });
  await tsc(p, "newest", "--outDir", "dist");
  expect(p.read("dist/keys/everything.js")).toContain("require(");
  expect(await node(p, "dist/main.js")).toBe(MAIN_OUTPUT);
});

test("under a bundler, the output compiles and runs", async () => {
  const compilerOptions = {
    ...ESM,
    module: "esnext",
    moduleResolution: "bundler",
    noEmit: true,
  };
  const p = await generateForTest({
    type: "module",
    compilerOptions,
    ending: "",
  });
  expect(p.read("src/keys/everything.ts")).toContain('from "./common";');
  await tsc(p, "newest");
  await build({
    entryPoints: [p.path("src/main.ts")],
    outfile: p.path("bundle.js"),
    bundle: true,
    minify: true,
  });
  expect(await node(p, "bundle.js")).toBe(MAIN_OUTPUT);
});

test("under Node's type stripping, the output and its tests run with no build", async () => {
  const compilerOptions = {
    ...ESM,
    allowImportingTsExtensions: true,
    noEmit: true,
  };
  const p = await generateForTest(
    { type: "module", compilerOptions, ending: ".ts" },
    { tests: "node" },
  );
  await tsc(p, "newest");
  expect(await p.succeed(strippingNode(), ["src/main.ts"])).toBe(MAIN_OUTPUT);
  const report = await p.succeed(strippingNode(), [
    "--test",
    "--test-reporter=tap",
    "src/keys/*.test.ts",
  ]);
  expect(report).toMatch(/^# pass [1-9]\d+\n# fail 0$/m);
});
