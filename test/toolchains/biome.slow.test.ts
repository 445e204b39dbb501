import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { project, schema, type Files } from "../cli/project.js";
import { linkPackages } from "../package/install.js";
import { BIOME, generateEverything, tool } from "./set-up.js";

const CI = [
  BIOME,
  "ci",
  "--colors=off",
  "--max-diagnostics=none",
  "--diagnostic-level=warn",
];

async function withBiome(files: Files) {
  const p = project({ "schemas/a.yaml": schema("A"), ...files });
  await linkPackages(p.root, { "@biomejs": tool("@biomejs") });
  return p;
}

test("under a new Biome config, the output passes `biome ci` untouched", async () => {
  const p = await generateEverything({
    type: "module",
    compilerOptions: {},
    ending: ".js",
  });
  onTestFinished(() => p.remove());
  await p.succeed(process.execPath, [BIOME, "init"]);
  const options = { out: "src/keys", tests: "node" } as const;
  await p.generate(options);
  expect((await p.keygen("runtime", "src/keys/all/support.ts")).code).toBe(0);
  const { code, stderr } = await p.run(process.execPath, [...CI, "src/keys"]);
  // The schema has a field that is named __proto__, which earns a warning.
  expect(new Set(stderr.match(/\b(lint|assist)\/\S+/g))).toEqual(
    new Set(["lint/suspicious/noProto"]),
  );
  expect(stderr).toContain(`Checked ${p.list("src/keys").length - 1} files`);
  expect(code, stderr).toBe(0);
  expect(await p.drift(options)).toEqual([]);
});

test("imports are in Biome's order, whatever they are called", async () => {
  const names = ["a10", "a9", "a_b", "a-b", "B", "a.b", "a/z", "ab"];
  const types = ["A10", "A9", "Ab", "AB1", "Z", "Ba", "BB", "Aa"];
  const p = await withBiome({
    "biome.json": "{}",
    "schemas/a.yaml": `imports: [${names.map((name) => `./${name}.yaml`)}]
types:
  T: { fields: { ${types.map((name) => `f${name}: ${name}`).join(", ")} }, emit: [] }
  U: { from: ../zoo.ts#U, key: [{ field: id, via: { function: ../zoo.ts#_twice, type: int } }], emit: [] }
  V: { from: ../zoo.ts#U, doc: Again., key: [{ field: id, via: { function: ../zoo.ts#Half, type: int } }, { field: id, via: { function: ../zoo.ts#_twice, type: int } }], emit: [] }
  ${types.map((name) => `X${name}: { from: ../zoo.ts#${name}, emit: [] }`).join("\n  ")}`,
    "zoo.ts": `export function _twice(n: number) { return 2 * n; }
      export function Half(n: number) { return n / 2; }
      ${["U", ...types].map((name) => `export interface ${name} { id: number }`).join("\n")}`,
    ...Object.fromEntries(
      names.map((name, i) => [`schemas/${name}.yaml`, schema(types[i])]),
    ),
  });
  await p.generate({ tests: "jest", runtime: "@acme/runtime", importAs: "x" });
  await p.succeed(process.execPath, [
    ...CI,
    "--error-on-warnings",
    "generated",
  ]);
});

test("a package's own config, its overrides and a later edit all count", async () => {
  const nested = (semicolons: string) =>
    JSON.stringify({
      extends: "//",
      overrides: [
        { includes: ["keys/a.ts"], javascript: { formatter: { semicolons } } },
      ],
    });
  const p = await withBiome({
    "biome.json":
      '{ "javascript": { "formatter": { "quoteStyle": "single" } } }',
    "app/biome.jsonc": nested("asNeeded"),
  });
  const options = { out: "app/keys" };
  await p.generate(options);
  expect(p.read("app/keys/a.ts")).toContain("from './_runtime.js'\n");
  await p.succeed(process.execPath, [...CI, "app/keys"]);
  p.write({ "app/biome.jsonc": nested("always") });
  expect(await p.drift(options)).toEqual(["changed a.ts"]);
});

test("with Biome's formatter switched off, Prettier lays the files out", async () => {
  const p = await withBiome({
    "biome.json": '{ "formatter": { "enabled": false } }',
  });
  await p.generate();
  expect(await p.drift()).toEqual([]);
  expect(await p.drift({ formatter: "prettier" })).toEqual([]);
});

test("a broken config is reported, and nothing is written", async () => {
  const p = await withBiome({ "biome.json": '{ "formater": {} }' });
  await expect(p.generate()).rejects.toThrow(/Biome cannot format.*formater/s);
  expect(p.has("generated")).toBe(false);
});

describe.each([
  ["1.9", "biome-oldest"],
  ["2.2", "biome-2.2"],
  ["2.5", "biome-2.5"],
  ["at its newest", "@biomejs/biome"],
])("Biome %s", (_, name) => {
  const MARKS = [
    "✔",
    "⚠",
    "ℹ",
    "✖",
    "⚠️",
    "e\u0301",
    "\u0301",
    "नमस्ते",
    "🇸🇪",
    "👩‍💻",
    "\u1161",
    "\u3164",
    "'\"\\",
    "√",
    "!",
  ];

  test("changes no value, name or comment, and then accepts the output", async () => {
    const p = project({
      "biome.json": "{}",
      "schemas/a.json": JSON.stringify({
        enums: { Mark: MARKS },
        types: {
          नाम: {
            doc: "Done ✔, or née\u0301.",
            fields: { "✔": "Mark", नाम: "int" },
            emit: ["sort", "bytes"],
          },
        },
      }),
    });
    mkdirSync(p.path("node_modules/@biomejs"));
    symlinkSync(tool(name), p.path("node_modules/@biomejs/biome"), "junction");
    await p.generate({ tests: "node" });

    const keys = p.load("generated/a.ts");
    const rows = MARKS.map((mark) => ({ "✔": mark, नाम: 1 }));
    expect(keys.sortनाम(rows.toReversed())).toEqual(rows);
    expect(
      rows.map((row) => keys.decodeनामKey(keys.encodeनामKey(row))),
    ).toEqual(rows);
    expect(p.read("generated/a.ts")).toContain("Done ✔, or née\u0301.");
    await p.succeed(process.execPath, [
      tool(`${name}/bin/biome`),
      "format",
      "generated",
    ]);
  });
});
