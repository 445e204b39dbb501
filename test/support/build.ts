/** Generates code into a temporary folder and loads it, for tests that run the output. */
import {
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { EmitOptions } from "../../src/code/options.js";
import { emitModules, emitSupport } from "../../src/output/files.js";
import { loadModel } from "../../src/model/load.js";
import type { Model } from "../../src/ir/types.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** What `optimize` is, unless a test says. The `size` project of vitest.config.js sets it. */
export const OPTIMIZE = process.env.TEST_OPTIMIZE === "size" ? "size" : "speed";

/** The source behind each name by which generated code imports the package. */
export const ENTRIES = {
  "keygen-ts/runtime": path.join(ROOT, "src/runtime/index.ts"),
  "keygen-ts/testing": path.join(ROOT, "src/laws/testing.ts"),
};

/** What a generated module exports is known only once it is generated. */
export type Exports = ReturnType<typeof JSON.parse>;

export interface Generated {
  /** Holds the given files, `generated/` and a link to node_modules. */
  dir: string;
  model: Model;
  /** By path below `generated/`, unformatted. */
  files: Map<string, string>;
}

export function writeFiles(dir: string, files: Iterable<[string, string]>) {
  for (const [name, text] of files) {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), text);
  }
}

/**
 * `input` is one schema, saved as `schema.yaml`, or several files by path. Every
 * `.yaml` among them is a schema. The caller removes `dir`.
 */
export async function generateInto(
  input: string | Record<string, string>,
  options: Partial<EmitOptions> = {},
): Promise<Generated> {
  const sources = typeof input === "string" ? { "schema.yaml": input } : input;
  const dir = mkdtempSync(path.join(tmpdir(), "keygen-test-"));
  try {
    writeFiles(
      dir,
      Object.entries({ "package.json": '{"type":"module"}', ...sources }),
    );
    symlinkSync(
      path.join(ROOT, "node_modules"),
      path.join(dir, "node_modules"),
      "junction",
    );
    const model = await loadModel(
      Object.keys(sources)
        .filter((name) => name.endsWith(".yaml"))
        .map((name) => path.join(dir, name)),
      (file) =>
        path
          .relative(dir, file)
          .replace(/\.\w+$/, "")
          .replaceAll(path.sep, "/"),
      () => options.orm ?? "none",
    );
    const settings: EmitOptions = {
      outDir: path.join(dir, "generated"),
      tests: "none",
      importExtension: "js",
      optimize: OPTIMIZE,
      ...options,
    };
    const emitted = emitModules(model, settings);
    const files = new Map([...emitted.files, ...emitSupport(emitted.support)]);
    writeFiles(settings.outDir, files);
    return { dir, model, files };
  } catch (error) {
    rmSync(dir, { recursive: true });
    throw error;
  }
}

/** Generates, runs `use` on the result, and cleans up. */
export async function withGenerated<T>(
  input: string | Record<string, string>,
  use: (generated: Generated) => T | Promise<T>,
  options: Partial<EmitOptions> = {},
): Promise<T> {
  const generated = await generateInto(input, options);
  try {
    return await use(generated);
  } finally {
    rmSync(generated.dir, { recursive: true });
  }
}

/**
 * Bundles the public modules of all the schemas, and gives their exports together.
 * Unless `cold`, the sort starts as in a process that has sorted much, so that tests reach its tuned path.
 */
export function load({ dir, model }: Generated, cold = false): Exports {
  const contents = model.modules
    .map(
      ({ stem }) =>
        `export * from ${JSON.stringify(`./generated/${stem}.ts`)};`,
    )
    .join("\n");
  return loadSource(contents, dir, cold);
}

/** The exports of a module that would lie in `dir`. */
export function loadSource(
  contents: string,
  dir: string,
  cold = false,
): Exports {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: dir },
    alias: ENTRIES,
    bundle: true,
    write: false,
    format: "cjs",
    target: "es2022",
    keepNames: false,
    logLevel: "silent",
  });
  const module = { exports: {} };
  const warm = 'if (typeof coldRows === "number") coldRows = 0;';
  new Function(
    "module",
    `"use strict";${outputFiles[0]?.text};${cold ? "" : warm}`,
  )(module);
  return { ...module.exports };
}

/** The exports of the code that is generated from `input`. */
export function build(
  input: string | Record<string, string>,
  options: Partial<EmitOptions> = {},
): Promise<Exports> {
  return withGenerated(input, load, options);
}
