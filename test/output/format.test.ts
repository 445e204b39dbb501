import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { UsageError } from "../../src/index.js";
import { project, schema } from "../cli/project.js";

const TWO = { "schemas/a.yaml": schema("A"), "schemas/b.yaml": schema("B") };

test("output follows the Prettier config, its overrides and .editorconfig", async () => {
  const p = project({
    ...TWO,
    ".editorconfig": "root = true\n[*.ts]\nindent_style = tab\n",
    ".prettierrc.json": JSON.stringify({
      singleQuote: true,
      overrides: [{ files: "generated/b.ts", options: { semi: false } }],
    }),
  });
  await p.generate();
  expect(p.read("generated/a.ts")).toMatch(/^\treadonly id: number;$/m);
  expect(p.read("generated/b.ts")).toMatch(/^\treadonly id: number$/m);
  expect(p.read("generated/a.ts")).toContain("from './_runtime.js'");
  for (const [name, text] of Object.entries(p.texts())) {
    if (!name.endsWith(".ts")) continue;
    const filepath = p.path(`generated/${name}`);
    const options = await prettier.resolveConfig(filepath, {
      editorconfig: true,
    });
    expect(await prettier.format(text, { ...options, filepath })).toBe(text);
  }
});

test("a config that asks for CRLF gets it", async () => {
  const p = project(TWO);
  await p.generate();
  p.write({ ".prettierrc": "endOfLine: crlf" });
  await p.generate();
  expect(p.read("generated/a.ts")).not.toMatch(/[^\r]\n/);
  expect(await p.drift()).toEqual([]);
});

test("pragma options and .prettierignore neither stop formatting nor move the header", async () => {
  const plain = project(TWO);
  const p = project({
    ...TWO,
    ".prettierrc": "requirePragma: true\ninsertPragma: true\n",
    ".prettierignore": "generated\n",
  });
  await plain.generate();
  await p.generate();
  expect(p.texts()).toEqual(plain.texts());
});

test("plugins run on every run, cache or not", async () => {
  const p = project({
    ...TWO,
    ".prettierrc": "plugins: [./plugin.mjs]",
    "note.txt": "// first",
    "plugin.mjs": `
      import { readFileSync } from "node:fs";
      import { parsers as stock } from ${JSON.stringify(new URL("../../node_modules/prettier/plugins/typescript.mjs", import.meta.url))};
      const preprocess = (text) => text + "\\n" + readFileSync(new URL("note.txt", import.meta.url));
      export const parsers = { typescript: { ...stock.typescript, preprocess } };`,
  });
  await p.keygen("--tests=none");
  expect(p.read("generated/a.ts")).toContain("// first");
  p.write({ "note.txt": "// second" });
  expect((await p.keygen("--tests=none", "--check")).stdout).toContain(
    "+// second",
  );
});

test.each([
  ["a package", "mark", "node_modules/mark"],
  ["a package beside the output", "mark", "app/node_modules/mark"],
  ["a path", "tools/index.js", "tools"],
])(
  "a plugin that is %s is found from cwd, not from the process's folder",
  async (_, name, folder) => {
    const p = project({
      ...TWO,
      ".prettierrc": `plugins: [${name}]`,
      [`${folder}/package.json`]:
        '{ "type": "module", "exports": { "import": "./index.js" } }',
      [`${folder}/index.js`]: `
      import { parsers as stock } from ${JSON.stringify(new URL("../../node_modules/prettier/plugins/typescript.mjs", import.meta.url))};
      export const parsers = { typescript: { ...stock.typescript, preprocess: (text) => text + "\\n// marked" } };`,
    });
    await p.generate({ out: "app/keys" });
    expect(p.read("app/keys/a.ts")).toContain("// marked");
  },
);

describe("a formatter that changes more than layout", () => {
  const withPlugin = (preprocess: string) =>
    project({
      "schemas/a.yaml": `imports: [./b.yaml]
enums: { Level: [low, high] }
types: { A: { fields: { level: Level, b: B }, key: [level desc, b], emit: [] } }`,
      "schemas/b.yaml": schema("B"),
      ".prettierrc": "plugins: [./plugin.mjs]",
      "plugin.mjs": `
        import { parsers as stock } from ${JSON.stringify(new URL("../../node_modules/prettier/plugins/typescript.mjs", import.meta.url))};
        export const parsers = { typescript: { ...stock.typescript, preprocess: (text) => ${preprocess} } };`,
    });

  test.each([
    [`text.replaceAll('"low"', '"lo"')`, '"low" became "lo"'],
    [`text.replace('"low" | "high"', '"high" | "low"')`, '"low" became "high"'],
    [`text.replaceAll("compareA", "compareZ")`, '"compareA" became "compareZ"'],
    [`text.replace("return 1;", "return -1;")`, '"1" became "-"'],
    [`text.replace("./b.js", "./c.js")`, '"./b.js" became "./c.js"'],
  ])("is refused: %s", async (preprocess, change) => {
    const p = withPlugin(preprocess);
    await expect(p.generate()).rejects.toThrow(
      `it changes a.ts, where ${change}`,
    );
    expect(p.has("generated")).toBe(false);
  });

  test("may still sort imports", async () => {
    const p = withPlugin(
      `text.replace(/^(import .*\\n)(import .*\\n)/m, "$2$1")`,
    );
    await p.generate();
    expect(p.read("generated/a.ts")).toMatch(/b\.js[^]*_runtime\.js/);
  });
});

test("no option of Prettier's counts as a change of meaning", async () => {
  const p = project({
    "schemas/a.json": JSON.stringify({
      enums: {
        Odd: ["it's", '"', "\\", "\n", "\ud800", "😀"],
        Size: [1e21, -0.5, 1],
      },
      types: {
        A: {
          fields: { é: "Odd", "a b": "Size", 1: "bigint" },
          emit: ["sort", "bytes", "table", "orderBy"],
        },
      },
    }),
    ".prettierrc": JSON.stringify({
      printWidth: 20,
      singleQuote: true,
      quoteProps: "consistent",
      semi: false,
      trailingComma: "none",
      arrowParens: "avoid",
      endOfLine: "crlf",
      experimentalTernaries: true,
    }),
  });
  await p.generate({ tests: "node" });
  expect(p.load("generated/a.ts").compareA({ é: "\n" }, { é: "\\" })).toBe(1);
});

test.each([
  [".prettierrc.json", "{ oops", /JSON/],
  [".prettierrc", "tabWidth: wide", /tabWidth/],
  [".prettierrc", "plugins: [./absent.mjs]", /absent\.mjs/],
])(
  "a broken %s holding %j is named, and nothing is written",
  async (name, text, cause) => {
    const p = project({ ...TWO, [name]: text });
    const run = p.generate();
    await expect(run).rejects.toThrow(UsageError);
    await expect(run).rejects.toThrow(
      `the Prettier config ${name} cannot be used`,
    );
    await expect(run).rejects.toThrow(cause);
    expect(p.has("generated")).toBe(false);
  },
);

describe("the formatter", () => {
  const BIOME = { ...TWO, "biome.jsonc": "{}" };

  test("none leaves the text as it is emitted, and checks it so", async () => {
    const p = project({
      ...BIOME,
      ".prettierrc": "{ oops",
      "keygen.config.json": '{ "formatter": "none" }',
    });
    await p.generate();
    const text = p.read("generated/a.ts");
    expect(await prettier.format(text, { parser: "typescript" })).not.toBe(
      text,
    );
    expect(await p.drift()).toEqual([]);
  });

  test("is Biome under a Biome config, and must then be installed", async () => {
    const p = project(BIOME);
    await expect(p.generate()).rejects.toThrow(
      /Biome, which is not installed.*"formatter": "prettier"/s,
    );
    expect(p.has("generated")).toBe(false);
  });

  test.each([
    [".prettierrc", "{}"],
    ["keygen.config.json", '{ "formatter": "prettier" }'],
  ])("is Prettier all the same, given %s", async (name, text) => {
    const [p, plain] = [project({ ...BIOME, [name]: text }), project(TWO)];
    await Promise.all([p.generate(), plain.generate()]);
    expect(p.texts()).toEqual(plain.texts());
  });
});
