/** Builds the benchmark as a user's project is built: generate, then strip types. */
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { transform } from "esbuild";
import { loadModel } from "../src/model/load.js";
import { emitModules, emitSupport } from "../src/output/files.js";

export const ROOT = join(import.meta.dirname, "..");

/** Fills `folder` with plain JavaScript, a module for each module. */
export async function compile(folder: string): Promise<void> {
  const sources = await generate(join(folder, "generated"));
  for (const tree of ["bench", "src/runtime"]) {
    for (const file of await filesUnder(tree, ".ts")) {
      sources.set(relative(ROOT, file), await readFile(file, "utf8"));
    }
  }
  for (const [sourcefile, text] of sources) {
    const options = { loader: "ts", target: "es2022", sourcefile } as const;
    const path = join(folder, sourcefile.replace(/\.ts$/, ".js"));
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, (await transform(text, options)).code);
  }
}

async function generate(outDir: string): Promise<Map<string, string>> {
  const options = { outDir, tests: "none", importExtension: "js" } as const;
  const schemas = await filesUnder("bench/schemas", ".yaml");
  const model = await loadModel(schemas, (file) => basename(file, ".yaml"));
  const emitted = emitModules(model, options);
  const files = [...emitted.files, ...emitSupport(emitted.support)];
  return new Map(files.map(([path, text]) => [join("generated", path), text]));
}

export async function filesUnder(
  tree: string,
  extension: string,
): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(join(ROOT, tree), {
    withFileTypes: true,
  })) {
    const { name } = entry;
    if (name === "node_modules" || name.endsWith(".d.ts")) continue;
    if (entry.isDirectory())
      files.push(...(await filesUnder(join(tree, name), extension)));
    else if (name.endsWith(extension)) files.push(join(ROOT, tree, name));
  }
  return files.sort();
}
