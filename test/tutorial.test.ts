import ts from "typescript";
import { expect, test } from "vitest";
import { project } from "./cli/project.js";
import { runInline } from "./generated-tests/run-inline.js";
import { createProgram, describeErrors } from "./support/compile.js";
import { readPage } from "./support/manual.js";

const { samples } = readPage("docs/tutorial.md");

test("the tutorial goes as it says", async () => {
  const [start, usage] = samples("ts");
  const p = project({
    "src/tickets.ts": start,
    "src/main.ts": usage.replace(
      /^(.+); \/\/ (.+)$/m,
      "export const [got, shown] = [$1, $2];",
    ),
    "schemas/tickets.yaml": samples("yaml")[0],
    "keygen.config.json": samples("json")[0],
    "node_modules/vitest/package.json": "{}",
    "node_modules/keygen-ts/package.json": "{}",
  });
  for (const transcript of samples("console")) {
    const [command, ...lines] = transcript.split("\n");
    const { stdout } = await p.keygen(...command.split(" ").slice(3));
    expect(stdout).toBe(lines.join("\n"));
  }
  const program = createProgram([p.path("src/main.ts")], {
    module: ts.ModuleKind.Preserve,
  });
  expect(describeErrors(p.root, program)).toEqual([]);
  const { got, shown } = p.load("src/main.ts");
  expect([got, shown.length]).toEqual([shown, 3]);

  const files = new Map([["../src/keys/tickets.test.ts", ""]]);
  const { passed, failed } = runInline({ dir: p.root, files });
  expect(failed).toEqual({});
  expect(passed.join()).toContain("example");
});
