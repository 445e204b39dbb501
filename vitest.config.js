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

const QUICK = {
  ...SHARED,
  exclude: ["**/node_modules/**", "test/fixtures/**", SLOW],
  // Files share a worker, so that the compilers and Prettier load and warm up once.
  isolate: false,
  unstubEnvs: true,
  unstubGlobals: true,
};

/** The tests of what `optimize` changes, which run under both settings. */
const UNDER_SIZE = [
  "test/{containers,differential,forms,generated-tests,sort}/**/*.test.ts",
  "test/emit/{bad-values,compiles,names,order,order-by,sortable,wrong-values}.test.ts",
];

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...QUICK,
          name: "quick",
          include: ["test/**/*.test.ts", "generated-examples/**/*.test.ts"],
        },
      },
      {
        test: {
          ...QUICK,
          name: "size",
          include: UNDER_SIZE,
          // These need speed. libraries/size.test.ts says what happens without it.
          exclude: [
            ...QUICK.exclude,
            "test/containers/libraries/{vue,immer}.test.ts",
          ],
          env: { TEST_OPTIMIZE: "size" },
        },
      },
      { test: { ...SHARED, name: "slow", include: [SLOW] } },
    ],
  },
});
