/** Runs generated test files in this process, which is far quicker than starting a runner. */
import path from "node:path";
import { buildSync } from "esbuild";
import * as laws from "../../src/laws/testing.js";
import type { Generated } from "../support/build.js";

export interface Results {
  passed: string[];
  /** The message of each failure, by title. */
  failed: Record<string, string>;
  todo: string[];
}

/** Needs tests that were generated for vitest. `only` picks them by title. */
export function runInline({ dir, files }: Generated, only = /./): Results {
  const results: Results = { passed: [], failed: {}, todo: [] };
  let suite = "";
  const it = (name: string, body: () => void) => {
    const title = `${suite} ${name}`;
    // Those of the SQL take a database, and time.
    if (!only.test(title) || name.endsWith("in a database")) return;
    try {
      body();
      results.passed.push(title);
    } catch (error) {
      results.failed[title] = (error as Error).message;
    }
  };
  const vitest = {
    vi: { setConfig: () => undefined },
    it: Object.assign(it, {
      todo: (name: string) => results.todo.push(`${suite} ${name}`),
    }),
    describe(name: string, body: () => void) {
      suite = name;
      body();
    },
  };
  for (const name of files.keys()) {
    if (!name.endsWith(".test.ts")) continue;
    const { outputFiles } = buildSync({
      entryPoints: [path.join(dir, "generated", name)],
      external: ["vitest", "keygen-ts/testing"],
      bundle: true,
      write: false,
      format: "cjs",
      target: "es2022",
    });
    const run = new Function("require", `"use strict";${outputFiles[0].text}`);
    run((id: string) => (id === "vitest" ? vitest : laws));
  }
  return results;
}
