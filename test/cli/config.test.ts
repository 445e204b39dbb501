import { describe, expect, test } from "vitest";
import { generate, UsageError } from "../../src/index.js";
import { resolveSettings } from "../../src/project/settings.js";
import { project, schema, type Files } from "./project.js";

const CONFIG =
  '{ "schemas": ["keys"], "out": "src/keys", "tests": "node", "importExtension": "ts" }';

function settingsOf(files: Files, options = {}, cwd = ".") {
  const p = project(files);
  return {
    p,
    settings: resolveSettings(options, p.path(cwd), () => undefined),
  };
}

test("the nearest config applies, with paths relative to itself", () => {
  const files = {
    "keygen.config.json": '{ "out": "far" }',
    "app/keygen.config.json": CONFIG,
  };
  const { p, settings } = settingsOf(files, {}, "app/src/deep");
  expect(settings).toMatchObject({
    paths: [p.path("app/keys")],
    outDir: p.path("app/src/keys"),
    tests: "node",
    importExtension: "ts",
  });
});

test("options override it, with paths relative to the working directory", () => {
  const options = {
    schemas: "a.yaml",
    out: "o",
    tests: "jest",
    importExtension: "none",
  };
  const { p, settings } = settingsOf(
    { "keygen.config.json": CONFIG },
    options,
    "sub",
  );
  expect(settings).toMatchObject({
    paths: [p.path("sub/a.yaml")],
    outDir: p.path("sub/o"),
    tests: "jest",
    importExtension: "none",
  });
});

test("what it leaves out has its default, beside it", () => {
  const { p, settings } = settingsOf({ "keygen.config.json": "{}" }, {}, "sub");
  expect(settings).toMatchObject({
    paths: [p.path("schemas")],
    outDir: p.path("generated"),
    tests: "vitest",
    importExtension: "js",
  });
});

test("it may be UTF-16, with comments, trailing commas and backslashes", () => {
  const text = '\uFEFF{\r\n  // Where.\r\n  "out": "src\\\\nycklar-å",\r\n}';
  const { p, settings } = settingsOf({
    "keygen.config.json": Buffer.from(text, "utf16le"),
  });
  expect(settings.outDir).toBe(p.path("src/nycklar-å"));
});

test.each([
  [
    '{\n  "ot": "x",\n  "tests": "jets"\n}',
    /json:2:3: unknown property "ot".*"out"\?.*json:3:12: .*"jest"\?/s,
  ],
  ['{ "schemas": [] }', /json:1:14: the list of schemas is empty/],
  ['{ "out": "" }', /json:1:10: expected a path/],
  ['{ "out": 1 }', /json:1:10: expected a path/],
  ['{ "importAs": "./keys" }', /json:1:15: importAs is a path/],
  ['{ "formatter": "dprint" }', /json:1:16: .*biome/s],
  ['{ "out": ', /json:1:\d+: /],
  ["[]", /json:1:1: expected a mapping/],
])("a mistake in it has a place: %j", (text, message) => {
  expect(() => settingsOf({ "keygen.config.json": text })).toThrow(message);
});

test("generate() checks the options of a caller without types", async () => {
  const p = project({ "schemas/a.yaml": schema("A") });
  const run = generate({ cwd: p.root, ...JSON.parse('{ "tests": "mocha" }') });
  await expect(run).rejects.toThrow(UsageError);
  await expect(run).rejects.toThrow('bad option "tests"');
});

describe("the import extension", () => {
  const tsconfig = (compilerOptions: object, rest = {}) =>
    JSON.stringify({ compilerOptions, ...rest });

  test.each([
    [{}, "js"],
    [{ module: "NodeNext" }, "js"],
    [{ module: "node16" }, "js"],
    [{ module: "commonjs" }, "none"],
    [{ module: "preserve" }, "none"],
    [{ module: "esnext", moduleResolution: "Bundler" }, "none"],
    [{ module: "nodenext", allowImportingTsExtensions: true }, "ts"],
    [{ module: "nodenext", rewriteRelativeImportExtensions: true }, "ts"],
  ])("under %j is %s", (options, extension) => {
    const files = {
      "tsconfig.json": '{ "extends": "./base" /* ! */ }',
      "base.json": tsconfig(options),
    };
    expect(settingsOf(files).settings.importExtension).toBe(extension);
  });

  test("follows the tsconfig nearest to the output", () => {
    const files = {
      "tsconfig.json": tsconfig({ module: "nodenext" }),
      "web/tsconfig.json": tsconfig({ module: "preserve" }),
    };
    expect(
      settingsOf(files, { out: "web/src/keys" }).settings.importExtension,
    ).toBe("none");
  });

  test("follows the referenced project that holds the output", () => {
    const references = [
      { path: "./tsconfig.node.json" },
      { path: "./tsconfig.app.json" },
    ];
    const files = {
      "tsconfig.json": JSON.stringify({ files: [], references }),
      "tsconfig.node.json": tsconfig(
        { module: "nodenext" },
        { include: ["vite.config.ts"] },
      ),
      "tsconfig.app.json": tsconfig(
        { module: "preserve" },
        { include: ["src"] },
      ),
    };
    expect(
      settingsOf(files, { out: "src/keys" }).settings.importExtension,
    ).toBe("none");
  });

  test("follows references to any depth, and through a cycle", () => {
    const solution = (...paths) =>
      JSON.stringify({
        files: [],
        references: paths.map((path) => ({ path })),
      });
    const files = {
      "tsconfig.json": solution("./configs"),
      "configs/tsconfig.json": solution("..", "./web.json"),
      "configs/web.json": solution("../tsconfig.app.json"),
      "tsconfig.app.json": tsconfig(
        { module: "preserve" },
        { include: ["src"] },
      ),
    };
    const extension = (out) =>
      settingsOf(files, { out }).settings.importExtension;
    expect([extension("src/keys"), extension("keys")]).toEqual(["none", "js"]);
  });

  test.each([
    [["deno.json"], "ts"],
    [["src/deno.jsonc", "tsconfig.json"], "ts"],
    [["deno.json", "tsconfig.json"], "js"],
    [["deno.json", "src/tsconfig.json"], "js"],
  ])("under %j is %s", (names, extension) => {
    const files = Object.fromEntries(names.map((name) => [name, "{}"]));
    const { settings } = settingsOf(files, { out: "src/keys" });
    expect(settings.importExtension).toBe(extension);
  });

  test("is an error under a broken tsconfig, unless it is given", () => {
    const files = { "tsconfig.json": '{ "extends": "./absent.json" }' };
    expect(() => settingsOf(files)).toThrow(
      /^tsconfig\.json: .*absent\.json.*--import-extension/s,
    );
    expect(
      settingsOf(files, { importExtension: "ts" }).settings.importExtension,
    ).toBe("ts");
  });
});
