import { defineConfig } from "vitest/config";

const SLOW = "test/**/*.slow.test.ts";

const SHARED = {
  // The examples import the package by name.
  alias: { "keygen-ts/testing": `${import.meta.dirname}/src/laws/testing.ts` },
  globalSetup: "test/support/global-setup.ts",
  // Many tests run a compiler or an install. No test measures time.
  testTimeout: 300_000,
  hookTimeout: 300_000,
};

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...SHARED,
          name: "quick",
          include: ["test/**/*.test.ts", "generated-examples/**/*.test.ts"],
          exclude: ["**/node_modules/**", "test/fixtures/**", SLOW],
          // Files share a worker, so that the compilers and Prettier load and warm up once.
          isolate: false,
          unstubEnvs: true,
          unstubGlobals: true,
        },
      },
      { test: { ...SHARED, name: "slow", include: [SLOW] } },
    ],
  },
});
