import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "generated-examples/**/*.test.ts"],
    exclude: ["**/node_modules/**", "test/fixtures/**"],
    maxWorkers: "100%",
    // Many tests run a compiler or an install. No test measures time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
