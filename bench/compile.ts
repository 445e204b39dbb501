/** Builds the benchmark as a user's project is built: generate, then strip types. */
import { execFileSync } from "node:child_process";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "esbuild";
import type * as Load from "../src/model/load.js";
import type * as Files from "../src/output/files.js";
import type { Build } from "./harness.js";

export const ROOT = join(import.meta.dirname, "..");

/** Fills `folder` with plain JavaScript, a module for each module. `baseline` is a commit. */
export async function compile(
  folder: string,
  baseline: string | undefined,
): Promise<void> {
  const sources = new Map([
    ...(await generate(ROOT, "speed")),
    ...(await generate(ROOT, "size")),
    ...(baseline ? await generate(checkOut(baseline, folder), "baseline") : []),
  ]);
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

/** Gives a folder with the commit's generator. It lies in this checkout, and so finds its packages. */
function checkOut(commit: string, folder: string): string {
  const input = execFileSync(
    "git",
    [
      "archive",
      "--prefix=baseline/",
      commit,
      "package.json",
      "src",
      "templates",
    ],
    { cwd: ROOT, maxBuffer: Infinity },
  );
  execFileSync("tar", ["-x"], { cwd: folder, input });
  return join(folder, "baseline");
}

/** The output of the generator in `root`, by path. */
async function generate(
  root: string,
  build: Build,
): Promise<[string, string][]> {
  const from = (file: string): Promise<unknown> =>
    import(pathToFileURL(join(root, file)).href);
  const { loadModel } = (await from("src/model/load.ts")) as typeof Load;
  const { emitModules, emitSupport } = (await from(
    "src/output/files.ts",
  )) as typeof Files;
  const schemas = await filesUnder("bench/schemas", ".yaml");
  const model = await loadModel(schemas, (file) => basename(file, ".yaml"));
  const emitted = emitModules(model, {
    outDir: join(ROOT, "generated"),
    tests: "none",
    importExtension: "js",
    optimize: build === "size" ? "size" : "speed",
  });
  return [...emitted.files, ...emitSupport(emitted.support)].map(
    ([path, text]) => [join("generated", build, path), text],
  );
}

async function filesUnder(tree: string, extension: string): Promise<string[]> {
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
