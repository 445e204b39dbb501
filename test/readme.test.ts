import { format } from "prettier";
import { expect, test } from "vitest";
import { project } from "./cli/project.js";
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

test("the README shows the fix that scan makes", async () => {
  const { text, samples } = readPage("README.md");
  const p = project({ "a.ts": /^ +1 \| (.*)/m.exec(samples("console")[0])[1] });
  await p.keygen("scan", "--fix");
  expect(p.read("a.ts")).toContain(/imports nothing: `(.+)`/.exec(text)[1]);
});
