import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist/", "**/.tmp/", "examples/issues/generated/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": [
        "error",
        { allowExpressions: true },
      ],
    },
  },
  {
    // Users' linters read this code. The slow tests run Biome and oxlint themselves.
    files: ["src/runtime/**/*.ts"],
    rules: {
      "no-self-compare": "error",
      "no-cond-assign": ["error", "always"],
      "no-return-assign": ["error", "always"],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly" } },
  },
);
