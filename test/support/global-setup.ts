/** Strips the types from src/ once a run, so that each process a test starts is plain Node. */
import {
  copyFileSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "esbuild";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** Stands in for dist/, with the rest of the package around it. */
    dist: string;
  }
}

export default async function setUp(project: TestProject) {
  const { root } = project.config;
  const copy = realpathSync(mkdtempSync(path.join(tmpdir(), "keygen-built-")));
  for (const name of ["node_modules", "src", "templates"])
    symlinkSync(path.join(root, name), path.join(copy, name), "junction");
  copyFileSync(
    path.join(root, "package.json"),
    path.join(copy, "package.json"),
  );

  const outdir = path.join(copy, "dist");
  const compile = async () => {
    await build({
      absWorkingDir: root,
      entryPoints: ["src/**/*.ts"],
      outdir,
      target: "es2022",
    });
  };
  await compile();
  project.onTestsRerun(compile);
  project.provide("dist", outdir);
  return () => rmSync(copy, { recursive: true });
}
