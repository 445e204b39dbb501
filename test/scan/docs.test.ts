import { expect, test } from "vitest";
import { scan } from "../../src/scan/index.js";
import { formatText } from "../../src/scan/report/text.js";
import { project } from "../cli/project.js";
import { createProgram, describeErrors } from "../support/compile.js";
import { readPage } from "../support/manual.js";
import { findingsIn } from "./support.js";

async function printed(files, suggest) {
  const { root } = project(files);
  const result = await scan({ cwd: root, paths: [], suggest });
  return `${formatText(result, root, suggest)}\n`;
}

test("the README shows what scan prints", async () => {
  const [shown] = readPage("README.md").samples("console");
  const [command, ...output] = shown.split("\n");
  const code = shown.match(/(?<=^ +\d+ \| ).*/gm).join("\n");
  expect(command).toBe("$ npx keygen scan");
  expect(await printed({ "src/tasks.ts": code }, false)).toBe(
    output.join("\n"),
  );
});

test("the page's output is real", async () => {
  const { samples } = readPage("docs/scan.md");
  const files = { "src/tasks.ts": samples("ts")[0] };
  expect(await printed(files, true)).toBe(samples("text")[0]);
});

test("what the page says is not reported, is not", () => {
  const { text } = readPage("docs/scan.md");
  const table = text.slice(
    text.indexOf("| It assumes"),
    text.indexOf("## Measurements"),
  );
  const verdicts = table
    .match(/(?<=\| `)[^`]+(?=` +\|$)/gm)
    .map((code) => findingsIn(`rows.sort((a, b) => ${code})`)[0].verdict);
  expect(verdicts).toEqual([...Array(6).fill("lawful"), "unknown"]);
});

test("the page's TypeScript compiles", () => {
  const samples = readPage("docs/scan.md").samples("ts");
  const app = project({
    "package.json": '{ "type": "module" }',
    ...Object.fromEntries(samples.map((code, i) => [`${i}.ts`, code])),
  });
  const files = samples.map((_, i) => app.path(`${i}.ts`));
  expect(files).not.toEqual([]);
  expect(describeErrors(app.root, createProgram(files, {}))).toEqual([]);
});
