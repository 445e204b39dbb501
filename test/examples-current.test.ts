import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { installAdvice } from "../src/cli/install-advice.js";
import { ROOT } from "./support/build.js";

test("generated-examples/ is what schemas/ generates: run `npm run examples` if not", () => {
  const { status, stdout, stderr } = spawnSync(
    "npm run --ignore-scripts examples -- --check",
    {
      cwd: ROOT,
      encoding: "utf8",
      shell: true,
    },
  );
  expect(status, stdout + stderr).toBe(0);
});

test("generating them advises no install, since the package can import itself", () => {
  const outDir = `${ROOT}generated-examples`;
  expect(
    installAdvice({ tests: "vitest", outDir, files: new Map() }),
  ).toBeUndefined();
});
