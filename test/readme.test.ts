import { format } from "prettier";
import { expect, test } from "vitest";
import { withGenerated } from "./support/build.js";
import { expectSampleHolds, readPage } from "./support/manual.js";

const { samples } = readPage("README.md");
const [schema = ""] = samples("yaml");
const [output = "", usage = ""] = samples("ts");

test("the README shows what its schema generates", () =>
  withGenerated(schema, async ({ files }) => {
    const code = await format(files.get("schema.ts") ?? "", {
      parser: "typescript",
    });
    expect(output).toContain("function compare");
    expect(code).toContain(output);
  }));

test("the README's program gives the results in its comments", () =>
  expectSampleHolds(schema, usage.replace(/^import .*\n/, "")));
