/** Runs the samples in docs/schema.md. A sample's first line may give its path. */
import path from "node:path";
import { expect, test } from "vitest";
import { FEATURES } from "../../src/schema/vocabulary.js";
import { formatDiagnostic } from "../../src/schema/diagnostics.js";
import { LIMITS } from "../../src/schema/limits.js";
import { generateInto, withGenerated } from "../support/build.js";
import { readPage } from "../support/manual.js";
import { failure } from "./support.js";

const { text: MANUAL, samples: blocks } = readPage("docs/schema.md");

function samples(language: string): [string, string][] {
  return blocks(language).map((text, index) => [
    /^(?:#|\/\/) (\S+)\n/.exec(text)?.[1] ?? `sample-${index}.${language}`,
    text,
  ]);
}

const { "schemas/mistakes.yaml": mistakes = "", ...sound } = Object.fromEntries(
  samples("yaml"),
);

test("the samples generate code", async () => {
  const files = { ...sound, ...Object.fromEntries(samples("ts")) };
  const modules = await withGenerated(files, ({ model }) => model.modules);
  expect(modules).toHaveLength(6);
});

test("the report is what keygen prints", async () => {
  const { diagnostics, inputs } = await failure(
    generateInto({ "schemas/mistakes.yaml": mistakes }),
  );
  const cwd = path.join(inputs[0] ?? "", "../..");
  const report = diagnostics
    .map((each) => formatDiagnostic(each, cwd))
    .join("\n\n");
  expect(samples("text").map(([, text]) => text.trimEnd())).toEqual([report]);
});

test("every emit entry and limit is listed", () => {
  for (const feature of FEATURES) expect(MANUAL).toContain(`\`${feature}\``);
  const { fileSize, ...counts } = LIMITS;
  expect(MANUAL).toContain(`| ${fileSize / 2 ** 20} MiB`);
  for (const count of Object.values(counts)) {
    expect(MANUAL).toContain(`| ${count.toLocaleString("en")} `);
  }
});
