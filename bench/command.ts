/** Measures the built command in a fresh process. */
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");

/** Makes a process report its own processor time and peak memory as it ends. */
const PROBE = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

export interface Cost {
  seconds: number;
  megabytes: number;
}

/** Builds the package in a folder of its own, leaving dist/ alone. */
export function buildPackage(folder: string): string {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [
    tsc,
    "--project",
    ROOT,
    "--noCheck",
    "--outDir",
    join(folder, "dist"),
  ]);
  for (const name of ["package.json", "src", "templates"]) {
    fs.cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  fs.symlinkSync(
    join(ROOT, "node_modules"),
    join(folder, "node_modules"),
    "junction",
  );
  return join(folder, "dist/cli/main.js");
}

interface Options {
  cwd: string;
  /** Gives processor time in place of elapsed time. */
  cpu: boolean | undefined;
  /** The highest exit code that is no failure. */
  allowed?: number;
}

export function runNode(
  args: string[],
  { cwd, cpu, allowed = 0 }: Options,
): Cost & { stdout: string } {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", PROBE, ...args],
    {
      cwd,
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "inherit", "pipe"],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status === null || status > allowed)
    throw new Error(`${args.join(" ")} exited with ${status}`);
  const usage = JSON.parse(String(output[3])) as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return {
    seconds: cpu ? cpuSeconds : seconds,
    stdout: String(output[1]),
    megabytes: usage.maxRSS / 1024,
  };
}
