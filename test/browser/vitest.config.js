import { defineConfig } from "vitest/config";

// Apart from `npm test`, since these need Chromium.
export default defineConfig({
  test: { include: ["test/browser/*.browser.ts"], testTimeout: 300_000 },
});
