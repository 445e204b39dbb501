import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { installAdvice } from "../../src/cli/install-advice.js";
import { CHECKOUT, KEYGEN, project, schema } from "./project.js";

const A = { "schemas/a.yaml": schema("A") };

test("a run sums itself up in one line; a check shows the drift and exits 1", async () => {
  const p = project({ ...A, "schemas/b.yaml": schema("B") });
  const first = await p.keygen("schemas/", "--tests", "none");
  const count = p.list().length;
  expect(first).toEqual({
    code: 0,
    stdout: `keygen: 2 types from 2 schemas -> generated/: ${count} files written.\n`,
    stderr: "",
  });
  expect(await p.keygen("--check", "schemas", "--tests=none")).toMatchObject({
    code: 0,
    stdout: `keygen: 2 types from 2 schemas -> generated/: up to date (${count} files).\n`,
  });

  p.write({
    "generated/a.ts": p
      .read("generated/a.ts")
      .replace("label: string", "label: Date"),
  });
  p.move("schemas/b.yaml", "schemas/c.yaml");
  const { code, stdout } = await p.keygen("--check", "--tests=none");
  expect(code).toBe(1);
  expect(stdout).toContain("--- a/generated/a.ts\n+++ b/generated/a.ts\n");
  expect(stdout).toContain(
    "-  readonly label: Date;\n+  readonly label: string;\n",
  );
  expect(stdout).toContain(
    "changed  generated/a.ts\norphaned generated/b.ts\nmissing  generated/c.ts\nkeygen: 3 files out of date.",
  );
});

test("--quiet prints nothing on success, and the last of a repeated flag counts", async () => {
  const p = project({ "-1/a.yaml": schema("A") });
  const outcome = await p.keygen(
    "--quiet",
    "--out",
    "x",
    "--out",
    "007",
    "--",
    "-1",
  );
  expect(outcome).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(p.modules("007")).toEqual(["a.test.ts", "a.ts"]);
});

test("it prints the command that installs what the tests lack", async () => {
  const p = project({
    ...A,
    "pnpm-lock.yaml": "",
    "node_modules/vitest/package.json": "{}",
  });
  expect((await p.keygen()).stdout).toContain(
    "pnpm add --save-dev keygen-ts\n",
  );
  p.write({ "node_modules/keygen-ts/package.json": "{}" });
  expect((await p.keygen()).stdout).not.toContain("pnpm");
});

test.each([
  [{}, "npm install --save-dev jest @jest/globals ts-jest keygen-ts"],
  [
    { "yarn.lock": "", "node_modules/@swc/jest/package.json": "{}" },
    "yarn add --dev jest @jest/globals keygen-ts",
  ],
])("jest also needs a transform: %j", (files, command) => {
  const outDir = project(files).path("src/keys");
  expect(installAdvice({ tests: "jest", outDir, files: new Map() })).toContain(
    command,
  );
});

describe("a mistake exits 2, with no stack trace and no output", () => {
  test.each([
    [["--chek"], "Unknown argument: chek"],
    [["--tests", "mocha"], 'Given: "mocha"'],
    [["--check=yes"], "Argument unexpected for: check"],
    [["--no-out"], "--no- can only come before a switch"],
    [["--help=1"], '--help cannot be "1"'],
    [["--out"], "Not enough arguments following: out"],
    [["--out="], 'bad option "out": the path is empty'],
    [["--check", "--watch"], "cannot be used together"],
    [["--watch", "--out="], "the path is empty"],
    [["init", "now"], "Unknown argument: now"],
    [["absent"], "absent does not exist"],
  ])("%j", async (args, message) => {
    const p = project(A);
    const { code, stdout, stderr } = await p.keygen(...args);
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(p.list(".")).toEqual(["node_modules/.keep", "schemas/a.yaml"]);
  });

  test("every fault of every schema, with its place, line and fix", async () => {
    const p = project({
      ...A,
      "schemas/b.yaml": schema("B", { key: "lable" }),
      "schemas/c.yaml": schema("C", { emit: "srot" }),
    });
    const { code, stderr } = await p.keygen();
    expect(code).toBe(2);
    expect(stderr).toMatch(
      /^schemas\/b\.yaml:4:11: .*\n +key: \[lable\]\n.*\^\n.*did you mean "label"/,
    );
    expect(stderr).toMatch(/^schemas\/c\.yaml:5:12: /m);
    expect(stderr).toMatch(/\nkeygen: 2 errors\. Nothing was written\.\n$/);
    expect(p.has("generated")).toBe(false);
  });
});

test("--help and --version", async () => {
  const p = project();
  const help = await p.keygen("--help");
  expect(help.code).toBe(0);
  for (const word of [
    "init",
    "verify",
    "--out",
    "--check",
    "--watch",
    "--import-extension",
    "Exit codes",
  ]) {
    expect(help.stdout).toContain(word);
  }
  const { version } = JSON.parse(
    readFileSync(path.join(CHECKOUT, "package.json"), "utf8"),
  );
  expect(await p.keygen("--version")).toEqual({
    code: 0,
    stdout: `${version}\n`,
    stderr: "",
  });
});

describe("init", () => {
  test("writes a starter that generates, and overwrites nothing", async () => {
    const p = project();
    expect((await p.keygen("init")).code).toBe(0);
    expect(p.read("schemas/example.yaml")).toContain(
      "$schema=../node_modules/keygen-ts/keygen.schema.json",
    );
    expect(await p.drift()).toContain("missing example.js");

    p.write({ "schemas/example.yaml": "mine" });
    const before = p.stamps();
    expect(await p.keygen("init")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("kept the existing schemas/example.yaml"),
    });
    expect(p.stamps()).toEqual(before);
  });

  test("puts the schema where an existing config looks", async () => {
    const p = project({
      "keygen.config.json": '{ "schemas": ["keys/all.json"] }',
    });
    await p.keygen("init");
    expect(await p.drift()).toContain("missing all.ts");
  });
});

test("heavy packages are loaded only when needed", async () => {
  const p = project({
    ...A,
    "bound/b.yaml": "types:\n  B: { from: ./b.ts#B, emit: [] }\n",
    "bound/b.ts": "export interface B { id: number }\n",
    "tsconfig.json": "{}",
    "register.mjs":
      'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
    "hooks.mjs": `
      import { appendFileSync } from "node:fs";
      export function resolve(specifier, context, next) {
        appendFileSync("loaded.txt", specifier + "\\n");
        return next(specifier, context);
      }`,
  });
  const heavy = ["chokidar", "diff", "jiti", "prettier", "ts-morph", "zod"];
  const loadedBy = async (...args: string[]) => {
    p.write({ "loaded.txt": "" });
    const hooks = ["--import", pathToFileURL(p.path("register.mjs")).href];
    await p.succeed(process.execPath, [
      ...hooks,
      ...KEYGEN,
      "--tests=none",
      ...args,
    ]);
    const loaded = p.read("loaded.txt").split("\n");
    return heavy.filter((name) => loaded.includes(name));
  };
  expect(await loadedBy("--help")).toEqual([]);
  expect(await loadedBy("schemas")).toEqual(["prettier", "zod"]);
  expect(await loadedBy("bound")).toEqual(["prettier", "ts-morph", "zod"]);
});
