import { expect, test } from "vitest";
import { project } from "../cli/project.js";
import { createProgram, describeErrors } from "../support/compile.js";
import { readPage } from "../support/manual.js";
import { findingsIn } from "./support.js";

/** Runs each `$ npx keygen` line of a sample, and gives the sample as it really goes. */
async function replay(sample, code) {
  const app = project({ "src/tasks.ts": code });
  let real = "";
  for (const [line, args] of sample.matchAll(/^\$ npx keygen (.*)\n/gm))
    real += line + (await app.keygen(...args.split(" "))).stdout;
  return real.replace(/ +$/gm, "");
}

test("the README shows what scan prints", async () => {
  const [shown] = readPage("README.md").samples("console");
  const code = shown.match(/(?<=^ +\d+ \| ).*/gm).join("\n");
  expect(await replay(shown, `${code}\n`)).toBe(shown);
});

test("the page's output is real", async () => {
  const { samples } = readPage("docs/scan.md");
  const [shown] = samples("console");
  expect(await replay(shown, samples("ts")[0])).toBe(shown);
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
