import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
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
